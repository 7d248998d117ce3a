#pragma once

#include <cstddef>
#include <mutex>
#include <string>
#include <thread>
#include <vector>

#include "measure/trial.hpp"

namespace pixellipse::window {

/// The paper's twelve loops, and then the kernels on the same ellipses.
[[nodiscard]] std::vector<measure::Trial> table_trials();

/// A list of trials that runs on a thread of its own.
class Measurement {
 public:
  struct Status {
    std::vector<measure::Result> results{};  ///< The best so far of each trial.
    double progress = 0;
    bool started = false;
    bool running = false;
    std::string failure{};
  };

  /// The list is run this many times, so that a busy moment does not decide any trial.
  static constexpr int rounds = 3;

  /// Drops the results of any earlier run. The budget is for one round of one trial.
  void start(std::vector<measure::Trial> trials, measure::Seconds budget);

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
