#pragma once

#include <functional>
#include <string>
#include <vector>

#include "window/base/worker.hpp"
#include "window/throughput/readings.hpp"

namespace pixellipse::window {

/// A benchmark that runs in the background. The times of its loops add up to that of the whole
/// walk, and each spread covers the run before, if that had the same settings.
class Measurement : public Readings {
 public:
  /// Called in the background, since listing a crowd takes time.
  using Cases = std::function<std::vector<measure::Case>()>;

  /// Measures on the present settings, unless a run is in progress. The old results stay until
  /// there are new ones.
  void start(Cases cases, measure::Schedule schedule);

  /// Call once a frame: takes the results so far, and notes what the settings now are.
  void follow(Settings present, double seconds);

  /// Returns at once; the results so far stay.
  void cancel();

  [[nodiscard]] bool running() const { return worker_.busy(); }
  [[nodiscard]] bool has_thread() const { return worker_.has_thread(); }
  [[nodiscard]] double progress() const { return progress_; }
  [[nodiscard]] const std::string& failure() const { return failure_; }

  /// The seconds since the last run ended, and those that it worked for. Neither may be asked
  /// during a run.
  [[nodiscard]] double age() const { return age_; }
  [[nodiscard]] double cost() const { return cost_.count(); }

 private:
  void run_a_while();
  void take_results();

  Cases cases_;  // Until the first step has started the benchmark with them.
  measure::Schedule schedule_;
  measure::Benchmark benchmark_;
  Settings running_on_;
  bool cancelled_ = false;
  double progress_ = 0;
  double age_ = 0;
  measure::Seconds cost_{};
  std::string failure_;
  Worker worker_;  // Last, so that it ends first.
};

}  // namespace pixellipse::window
