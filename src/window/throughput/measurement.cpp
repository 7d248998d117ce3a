#include "window/throughput/measurement.hpp"

#include <exception>
#include <utility>

namespace pixellipse::window {

std::vector<measure::Case> table_cases() {
  return measure::standard_cases({&measure::medium, 1});
}

void Measurement::start(std::vector<measure::Case> cases, measure::Schedule schedule) {
  thread_ = {};
  status_ = {.started = true, .running = true};
  thread_ = std::jthread{[this, cases = std::move(cases), schedule](const std::stop_token& stop) {
    std::string failure;
    try {
      measure::Benchmark benchmark;
      benchmark.start(cases, schedule);
      while (!benchmark.finished() && !stop.stop_requested()) {
        benchmark.run_for({});
        const std::scoped_lock lock{mutex_};
        status_.results = benchmark.results();
        status_.progress = benchmark.progress();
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
