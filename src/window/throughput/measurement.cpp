#include "window/throughput/measurement.hpp"

#include <exception>
#include <utility>

namespace pixellipse::window {
namespace {

using measure::Result;

/// The benchmark stops this often, so that its results can be read without a lock.
constexpr measure::Seconds report_time{0.25};

const Result* named(std::span<const Result> results, std::string_view name) {
  const auto found = std::ranges::find(results, name, &Result::name);
  return found == results.end() ? nullptr : &*found;
}

}  // namespace

void Measurement::start(Cases cases, measure::Schedule schedule) {
  if (!running()) {
    cases_ = std::move(cases);
    schedule_ = schedule;
    running_on_ = freshness_.present();
    cancelled_ = false;
    progress_ = 0;
    failure_.clear();
    run_a_while();
  }
}

void Measurement::run_a_while() {
  worker_.start([this, end = measure::Clock::now() + report_time](bool stop) {
    if (cases_) {
      benchmark_.start(std::exchange(cases_, nullptr)(), schedule_);
    } else if (!stop) {
      benchmark_.run_for({});
    }
    return benchmark_.finished() || measure::Clock::now() > end ? 1.0 : 0.0;
  });
}

void Measurement::follow(Settings present, double seconds) {
  try {
    if (worker_.finish()) {
      progress_ = benchmark_.progress();
      if (!benchmark_.results().empty() || benchmark_.finished()) {
        results_ = benchmark_.results();
        freshness_.measured_on(running_on_);
      }
      if (!benchmark_.finished() && !cancelled_) {
        run_a_while();
      }
    }
  } catch (const std::exception& error) {
    failure_ = error.what();
  }
  freshness_.follow(std::move(present), seconds);
}

void Measurement::cancel() {
  cancelled_ = true;
  worker_.cancel();
}

const Result* Measurement::find(std::string_view name) const {
  return named(results_, name);
}

void Measurement::pin(bool pin) {
  baseline_ = pin && !freshness_.stale() ? results_ : std::vector<Result>{};
}

std::optional<double> Measurement::ratio(const Result& result) const {
  const Result* base = named(baseline_, result.name);
  if (base == nullptr || base->rate.pixels == 0) {
    return std::nullopt;
  }
  return result.rate.pixels_per_second() / base->rate.pixels_per_second();
}

}  // namespace pixellipse::window
