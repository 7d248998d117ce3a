#pragma once

#include <functional>
#include <string>
#include <vector>

#include "window/base/worker.hpp"
#include "window/throughput/reading.hpp"

namespace pixellipse::window {

/// A benchmark that runs in the background, a round at a time, and its latest reading.
class Meter {
 public:
  /// Called in the background, since listing a crowd takes time.
  using Cases = std::function<std::vector<measure::Case>()>;

  /// Runs the first round of a new reading. With `same_job`, the last reading was of these cases,
  /// or of what they were a moment ago. Neither this nor `go_on` may be called while a round runs.
  void start(Cases cases, measure::Schedule schedule, Settings settings, bool same_job);

  /// Runs the next round, if one is `unfinished`.
  void go_on() { run_round(); }

  /// Call once a frame. Returns whether there is a new reading. That is after each round, except
  /// that a whole reading of the same job stays until the next is whole.
  bool follow(const Settings& present, double seconds);

  /// Returns at once; the reading stays.
  void cancel();

  [[nodiscard]] const Reading& reading() const { return reading_; }
  [[nodiscard]] bool is_whole() const { return whole_; }  ///< Of the reading.
  [[nodiscard]] bool running() const { return worker_.busy(); }
  [[nodiscard]] bool unfinished() const { return unfinished_; }
  [[nodiscard]] bool has_thread() const { return worker_.has_thread(); }
  [[nodiscard]] double progress() const { return progress_; }
  [[nodiscard]] const std::string& failure() const { return failure_; }

  /// The seconds since the last round ended, and those that it worked for. Neither may be asked
  /// during a round.
  [[nodiscard]] double age() const { return age_; }
  [[nodiscard]] double cost() const { return cost_.count(); }

 private:
  void run_round(std::function<void()> first = {});

  measure::Benchmark benchmark_;
  Settings running_on_;
  Reading reading_;
  bool same_job_ = false;
  bool whole_ = false;
  bool unfinished_ = false;
  double progress_ = 0;
  double age_ = 0;
  measure::Seconds cost_{};
  std::string failure_;
  Worker worker_;  // Last, so that it ends first.
};

}  // namespace pixellipse::window
