#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "measure/benchmark.hpp"
#include "window/base/worker.hpp"
#include "window/throughput/settings.hpp"

namespace pixellipse::window {

/// A benchmark that runs in the background, with its latest results and their baseline.
class Measurement {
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
  [[nodiscard]] const Freshness& freshness() const { return freshness_; }
  [[nodiscard]] const std::string& failure() const { return failure_; }
  [[nodiscard]] std::span<const measure::Result> results() const { return results_; }

  /// Null if there is no result of that name.
  [[nodiscard]] const measure::Result* find(std::string_view name) const;

  /// Makes the results the baseline, unless they are stale, or drops it.
  void pin(bool pin);
  [[nodiscard]] bool pinned() const { return !baseline_.empty(); }

  /// A result's rate over the baseline's of the same name, if there is one.
  [[nodiscard]] std::optional<double> ratio(const measure::Result& result) const;

 private:
  void run_a_while();

  Cases cases_;  // Until the first step has started the benchmark with them.
  measure::Schedule schedule_;
  measure::Benchmark benchmark_;
  Settings running_on_;
  bool cancelled_ = false;
  double progress_ = 0;
  Freshness freshness_;
  std::string failure_;
  std::vector<measure::Result> results_;
  std::vector<measure::Result> baseline_;
  Worker worker_;  // Last, so that it ends first.
};

}  // namespace pixellipse::window
