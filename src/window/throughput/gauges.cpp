#include "window/throughput/gauges.hpp"

#include <algorithm>
#include <utility>
#include <vector>

namespace pixellipse::window {

void Gauges::add_picture(const measure::Rate& rate, const Settings& settings, Method method) {
  if (settings != freshness.measured()) {
    next_sample_ = {.edit = rate_.passes > 0 ? cause : ""};
    samples_since_edit_ = 0;
    rate_ = rate;
    spread_.reset();
    freshness.measured_on(settings);
  }
  next_sample_.rate += rate;
  next_sample_.method = method;
  repeated_ = rate.passes > 1;
}

void Gauges::add_frame(measure::Seconds upload, measure::Seconds work, measure::Seconds elapsed) {
  sample_age_ += elapsed;
  if (sample_age_ >= sample_time && next_sample_.rate.passes > 0) {
    history_.push_back(std::exchange(next_sample_, {}));
    sample_age_ = {};
    ++samples_since_edit_;
    if (history_.size() > history_length) {
      history_.pop_front();
    }
  }

  next_frames_ = {next_frames_.count + 1, next_frames_.upload + upload, next_frames_.work + work,
                  next_frames_.elapsed + elapsed};
  if (frames_.count == 0) {
    frames_ = next_frames_;
  }
  if (next_frames_.elapsed >= reading_time) {
    frames_ = std::exchange(next_frames_, {});
    take_reading();
  }
}

void Gauges::take_reading() {
  measure::Rate sum;
  std::vector<double> rates;
  for (auto sample = history_.rbegin();
       rates.size() < std::min(samples_since_edit_, reading_samples); ++sample) {
    sum += sample->rate;
    rates.push_back(sample->rate.pixels_per_second());
  }
  if (!rates.empty()) {
    rate_ = sum;
  }
  if (rates.size() > 1 && sum.pixels > 0) {
    const auto [least, most] = std::ranges::minmax(rates);
    spread_ = (most - least) / 2 / sum.pixels_per_second();
  }
}

}  // namespace pixellipse::window
