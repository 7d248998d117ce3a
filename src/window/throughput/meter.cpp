#include "window/throughput/meter.hpp"

#include <exception>
#include <utility>

namespace pixellipse::window {

void Meter::start(Cases cases, measure::Schedule schedule, Settings settings, bool same_job) {
  running_on_ = std::move(settings);
  same_job_ = same_job;
  unfinished_ = true;
  progress_ = 0;
  failure_.clear();
  run_round([this, cases = std::move(cases), schedule, same_job] {
    same_job ? benchmark_.start_again(cases()) : benchmark_.start(cases(), schedule);
  });
}

/// The worker stops after each round, so that the results can be read without a lock.
void Meter::run_round(std::function<void()> first) {
  cost_ = {};
  worker_.start([this, first = std::move(first)](bool stop) mutable {
    if (stop) {
      return 0.0;
    }
    const measure::Seconds begun = measure::now();
    if (first) {
      std::exchange(first, nullptr)();
    }
    const bool round_ended = benchmark_.step();
    cost_ += measure::now() - begun;
    return round_ended ? 1 : benchmark_.progress();
  });
}

bool Meter::follow(const Settings& present, double seconds) {
  age_ = running() ? 0 : age_ + seconds;
  if (const double done = worker_.progress(); running() && done < 1) {
    progress_ = std::max(progress_, done);
  }
  bool renewed = false;
  try {
    if (worker_.finish() && worker_.progress() == 1) {
      unfinished_ = unfinished_ && !benchmark_.finished();
      renewed = benchmark_.finished() || !same_job_ || !whole_;
    }
  } catch (const std::exception& error) {
    failure_ = error.what();
    unfinished_ = false;
  }
  if (renewed) {
    reading_ = {benchmark_.results(), running_on_};
    whole_ = benchmark_.finished();
  }
  reading_.follow(present, seconds);
  return renewed;
}

void Meter::cancel() {
  unfinished_ = false;
  worker_.cancel();
}

}  // namespace pixellipse::window
