#include "window/model/measurement.hpp"

#include <algorithm>
#include <exception>
#include <iterator>
#include <utility>

namespace pixellipse::window {

std::vector<measure::Trial> table_trials() {
  std::vector<measure::Trial> trials = measure::loop_trials();
  std::ranges::move(measure::kernel_trials(), std::back_inserter(trials));
  return trials;
}

void Measurement::start(std::vector<measure::Trial> trials, measure::Seconds budget) {
  thread_ = {};
  status_ = {.total = trials.size(), .running = true};
  thread_ = std::jthread{[this, trials = std::move(trials), budget](const std::stop_token& stop) {
    const auto record = [this](const measure::Result& result) {
      const std::scoped_lock lock{mutex_};
      status_.results.push_back(result);
    };
    std::string failure;
    try {
      run(trials, {.budget = budget, .stop = stop, .on_result = record});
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
