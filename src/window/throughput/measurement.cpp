#include "window/throughput/measurement.hpp"

#include <algorithm>
#include <exception>
#include <iterator>
#include <utility>

namespace pixellipse::window {

namespace {

void keep_best(std::vector<measure::Result>& results, const measure::Result& result) {
  const auto known = std::ranges::find(results, result.name, &measure::Result::name);
  if (known == results.end()) {
    results.push_back(result);
  } else if (result.rate.pixels_per_second() > known->rate.pixels_per_second()) {
    *known = result;
  }
}

}  // namespace

std::vector<measure::Trial> table_trials() {
  std::vector<measure::Trial> trials = measure::loop_trials();
  std::ranges::move(measure::kernel_trials(), std::back_inserter(trials));
  return trials;
}

void Measurement::start(std::vector<measure::Trial> trials, measure::Seconds budget) {
  thread_ = {};
  status_ = {.started = true, .running = true};
  thread_ = std::jthread{[this, trials = std::move(trials), budget](const std::stop_token& stop) {
    const auto record = [this, &trials](const measure::Result& result) {
      const std::scoped_lock lock{mutex_};
      keep_best(status_.results, result);
      status_.progress += 1.0 / rounds / static_cast<double>(trials.size());
    };
    std::string failure;
    try {
      for (int round = 0; round < rounds; ++round) {
        run(trials, {.budget = budget, .stop = stop, .on_result = record});
      }
    } catch (const std::exception& error) {
      failure = error.what();
    }
    const std::scoped_lock lock{mutex_};
    status_.failure = failure;
    status_.running = false;
  }};
}

Measurement::Status Measurement::status() const {
  const std::scoped_lock lock{mutex_};
  return status_;
}

bool Measurement::running() const {
  const std::scoped_lock lock{mutex_};
  return status_.running;
}

}  // namespace pixellipse::window
