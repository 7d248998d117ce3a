#include "window/throughput/meters.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

namespace pixellipse::window {

void Meters::follow(Settings present, Moment moment, bool racing, double seconds) {
  live.follow(present, pinned_, moment, seconds);
  present_ = std::move(present);
  present_.workload = workload;
  // A race waits for the last live reading to end.
  race.follow(present_, pinned_, moment.time, racing && !live.running(), seconds);
}

std::vector<measure::Result> Meters::all_results() const {
  std::vector<measure::Result> results = live.headline.reading().results;
  for (const Reading* reading : {&live.reading(), &race.reading()}) {
    std::ranges::copy_if(reading->results, std::back_inserter(results),
                         [](const auto& result) { return result.name != Headline::result_name; });
  }
  return results;
}

}  // namespace pixellipse::window
