#include "window/throughput/measurement.hpp"

#include <algorithm>
#include <exception>
#include <utility>

#include "measure/cases.hpp"

namespace pixellipse::window {
namespace {

using measure::Clock;

/// The benchmark stops this often, so that its results can be read without a lock.
constexpr measure::Seconds report_time{0.25};

}  // namespace

void Measurement::start(Cases cases, measure::Schedule schedule) {
  if (!running()) {
    cases_ = std::move(cases);
    schedule_ = schedule;
    running_on_ = present();
    cancelled_ = false;
    progress_ = 0;
    cost_ = {};
    failure_.clear();
    run_a_while();
  }
}

void Measurement::run_a_while() {
  worker_.start([this, end = Clock::now() + report_time](bool stop) {
    const measure::Seconds begun = Clock::now();
    if (cases_) {
      benchmark_.start(std::exchange(cases_, nullptr)(), schedule_);
    } else if (!stop) {
      benchmark_.run_for({});
    }
    cost_ += Clock::now() - begun;
    return benchmark_.finished() || Clock::now() > end ? 1.0 : 0.0;
  });
}

void Measurement::follow(Settings present, double seconds) {
  age_ = running() ? 0 : age_ + seconds;
  try {
    if (worker_.finish()) {
      progress_ = benchmark_.progress();
      if (!benchmark_.results().empty() || benchmark_.finished()) {
        take_results();
      }
      if (!benchmark_.finished() && !cancelled_) {
        run_a_while();
      }
    }
  } catch (const std::exception& error) {
    failure_ = error.what();
  }
  Readings::follow(std::move(present), seconds);
}

void Measurement::take_results() {
  std::vector<measure::Result> results = benchmark_.results();
  apportion_loops(results);
  for (measure::Result& result : results) {
    const double rate = result.rate.pixels_per_second();
    if (const auto* before = find(result.name);
        before != nullptr && running_on_ == measured() && rate > 0) {
      result.spread =
          std::max(result.spread, std::abs(before->rate.pixels_per_second() / rate - 1) / 2);
    }
  }
  show(std::move(results), running_on_);
}

void Measurement::cancel() {
  cancelled_ = true;
  worker_.cancel();
}

}  // namespace pixellipse::window
