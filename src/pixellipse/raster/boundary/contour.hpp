// A contour is all the points at one level: one signed distance from a curve. It runs clockwise.
#pragma once

#include "pixellipse/raster/arc/curve.hpp"

namespace pixellipse::detail {

/// The most that a step may move, in pixels. Rounding and its bulge keep it under 1.
inline constexpr double longest_step = 0.98;

/// The most that a curve may sag from a step, in pixels. Steps keep their curve's area, so a pixel
/// loses or gains about an eighth of this.
inline constexpr double deepest_sag = 0.024;

/// A point of a contour.
struct Spot {
  double phase;
  Point point;
};

class Contour {
 public:
  Contour(const Curve& around, double at_level);

  [[nodiscard]] Spot at(const Station& station) const { return {station.phase, station.at(level)}; }
  [[nodiscard]] Spot at(double phase) const { return at(curve.at(phase)); }

  /// Where it meets a line between two spots, between which it only nears the line or only leaves
  /// it. Beside a flat ellipse's tip, phases are too coarse to reach the line, so a point on the
  /// line comes too. If it does not cross, that is the nearer spot.
  struct Crossing {
    Spot spot;
    Point on_line;
  };
  [[nodiscard]] Crossing crossing(const HalfPlane& line, Spot from, Spot to) const;

  /// Some equal steps of phase, which count from a tip and stay within 1 of it.
  struct Steps {
    int tip;
    double from;
    double to;
    int count;
  };

  /// The first steps on the way from one phase to another, which may be less. They depend on those
  /// two alone, and so never on the clip.
  [[nodiscard]] Steps steps(double from, double to) const;

  Curve curve;
  double level;

 private:
  [[nodiscard]] double steps_per_phase(double nearest, double farthest) const;

  double top_speed_;
  double most_steps_;  // For each unit of phase, anywhere.
};

}  // namespace pixellipse::detail
