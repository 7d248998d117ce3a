#pragma once

#include <array>
#include <vector>

#include "support/oracle/convex.hpp"
#include "support/oracle/distance.hpp"
#include "support/oracle/sector.hpp"

namespace pixellipse::testing {

/// A range of lengths along a curve, in pixels.
struct Stretch {
  double from = 0;
  double to = 0;
};

/// An ellipse as a path, run clockwise from a tip of its major axis.
///
/// The point at *phase* φ lies major·cos φ along that axis and minor·sin φ across it. Phases and
/// lengths run on past a whole turn, either way. A flat ellipse is the limit of thin ones, so each
/// side of the segment is one half of the path, and a point is the limit of small circles.
class Curve {
 public:
  struct Station {
    Point point;
    Point normal;  ///< Outward, of length 1.
  };

  explicit Curve(const Ellipse& ellipse);

  [[nodiscard]] double perimeter() const { return 4 * knot_lengths_.back(); }
  [[nodiscard]] bool is_point() const;
  [[nodiscard]] Station at_phase(double phase) const;
  [[nodiscard]] Station at_length(double length) const;

  /// Good to 10⁻⁴ pixel at the largest radius.
  [[nodiscard]] double length_to(double phase) const;

  /// The phases of an arc's start and end. The end's is from 0 to a whole turn greater.
  [[nodiscard]] std::array<double, 2> phases_of(const Sector& arc) const;

  /// The part of a polygon in quadrant 0, 1, 2 or 3 of the principal axes. Its nearest points all
  /// lie in that quarter of the path.
  [[nodiscard]] Polygon in_quadrant(const Polygon& polygon, int quadrant) const;

  /// Where the nearest points of such a part lie.
  [[nodiscard]] Stretch nearest_to(const Polygon& part, int quadrant) const;

  /// The distance to the medial axis: the segment whose points have two nearest points.
  [[nodiscard]] double distance_to_ties(Point point) const;

  /// How much longer the major radius is than the minor one.
  [[nodiscard]] double elongation() const { return major_ - minor_; }

 private:
  [[nodiscard]] double phase_toward(const Sector& arc, double degrees) const;
  [[nodiscard]] double length_between(double from_phase, double to_phase) const;
  [[nodiscard]] Point across() const { return turned(axis_); }

  Ellipse ellipse_;
  DistanceField field_;
  double determinant_;    // a × b, which is negative if a·cos t + b·sin t runs anticlockwise.
  double tip_parameter_;  // The t at which that reaches phase 0.
  Point axis_{1, 0};
  double major_;
  double minor_;
  std::vector<double> knot_lengths_;  // A table over the first quarter.
};

}  // namespace pixellipse::testing
