#pragma once

#include <cstddef>
#include <mutex>
#include <string>
#include <thread>
#include <vector>

#include "measure/cases.hpp"

namespace pixellipse::window {

/// The paper's twelve loops, and then the kernels on the same ellipses.
[[nodiscard]] std::vector<measure::Case> table_cases();

/// A benchmark that runs on a thread of its own.
class Measurement {
 public:
  struct Status {
    std::vector<measure::Result> results{};
    double progress = 0;
    bool started = false;
    bool running = false;
    std::string failure{};
  };

  /// Drops the results of any earlier run.
  void start(std::vector<measure::Case> cases, measure::Schedule schedule = {});

  /// Returns at once; the results so far stay.
  void cancel() { thread_.request_stop(); }

  [[nodiscard]] Status status() const;
  [[nodiscard]] bool running() const;

 private:
  mutable std::mutex mutex_;
  Status status_;
  std::jthread thread_;  // Last, so that it ends first.
};

}  // namespace pixellipse::window
