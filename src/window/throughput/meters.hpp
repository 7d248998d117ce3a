#pragma once

#include <string>

#include "measure/cases.hpp"
#include "window/throughput/gauges.hpp"
#include "window/throughput/measurement.hpp"

namespace pixellipse::window {

/// Everything that the window measures.
class Meters {
 public:
  /// Call once a frame. `scene_name` goes into the results, and a race draws the scene at `time`.
  void follow(const Settings& present, const std::string& scene_name, double time, double seconds);

  /// Whether the results of `shape` are of other settings, or of other loops than the figure's.
  [[nodiscard]] bool shape_is_outdated(const std::optional<Figure>& figure) const;
  void measure_shape(const std::optional<Figure>& figure);

  /// The long measurements, which never run together. A race waits for its turn.
  void measure_race() { race_is_wanted_ = true; }
  void measure_sweep();
  void cancel();
  [[nodiscard]] bool measuring() const { return race.running() || sweep.running(); }

  /// Makes every fresh rate the baseline of later ones, or drops the baseline.
  void pin(bool pin);
  [[nodiscard]] bool pinned() const { return pinned_; }

  /// Which of the paper and the vector kernel draws the plain outline sooner, and why.
  [[nodiscard]] std::string outline_verdict() const;

  /// How many ellipses the race drew, and what else a reader must know to trust it.
  [[nodiscard]] std::string race_title() const;
  [[nodiscard]] std::string race_caveat() const;

  [[nodiscard]] std::vector<measure::Result> all_results() const;

  Gauges gauges;
  Measurement shape;  ///< The `figure_cases` of the selected ellipse.
  Measurement race;
  Measurement sweep;
  Workload workload = Workload::scene;

 private:
  void start_race(double time);

  measure::Setup setup_;
  std::optional<Figure> timed_figure_;  // As it stood when `shape` last started.
  bool race_is_wanted_ = false;
  bool pinned_ = false;
};

}  // namespace pixellipse::window
