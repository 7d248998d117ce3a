#pragma once

#include <string>

#include "measure/cases.hpp"
#include "window/throughput/gauges.hpp"
#include "window/throughput/measurement.hpp"

namespace pixellipse::window {

/// Everything that the window measures.
class Meters {
 public:
  /// Call once a frame. `scene_name` goes into the results.
  void follow(const Settings& present, const std::string& scene_name, double seconds);

  /// Measures the selected shape, as it stands now, if that is due: at once after an edit, and
  /// otherwise a few times a second.
  void watch(const std::optional<Figure>& figure);

  /// The long measurements. Each does nothing while any of them runs.
  void measure_loops();
  void measure_race(double time);
  void measure_sweep();
  void cancel();
  [[nodiscard]] bool measuring() const;

  /// Makes every fresh rate the baseline of later ones, or drops the baseline.
  void pin(bool pin);
  [[nodiscard]] bool pinned() const { return pinned_; }

  /// How many ellipses the race drew, and what else a reader must know to trust it.
  [[nodiscard]] std::string race_title() const;
  [[nodiscard]] std::string race_caveat() const;

  [[nodiscard]] std::vector<measure::Result> all_results() const;

  Gauges gauges;
  Measurement shape;  ///< The selected ellipse, loop by loop.
  Measurement loops;
  Measurement race;
  Measurement sweep;

 private:
  measure::Setup setup_;
  double seconds_since_shape_ = 0;
  bool pinned_ = false;
};

}  // namespace pixellipse::window
