// An ellipse as a path, in its *own frame*: from its centre, with x along the major axis. A point
// on it is named by a phase, as phase-inl.hpp defines that.
#pragma once

#include <array>

#include "pixellipse/raster/arc/ends.hpp"
#include "pixellipse/simd/inlining.hpp"

namespace pixellipse::detail {

/// A point of a curve.
struct CurvePoint {
  double phase;
  Point point;
  Point normal;  ///< Outward, of length 1.
  double depth;  ///< How far down the normal the major axis is. Beyond it the other side is nearer.
  double speed;  ///< In pixels for each unit of phase.
  double turning;  ///< The normal's, in radians for each unit of phase.

  [[nodiscard]] PIXELLIPSE_COMPACT Point at(double level) const { return point + normal * level; }
  [[nodiscard]] Point tangent() const { return turned(normal); }

  /// The radius of curvature of the contour at a level. Where it is negative the contour runs
  /// backward, between two cusps.
  [[nodiscard]] double radius_at(double level) const { return speed / turning + level; }
};

/// Where a contour's radius of curvature is less than this, it counts as standing still.
inline constexpr double cusp_radius = 1e-3;

/// A phase, rounded so that adding a few whole turns to it is exact.
constexpr double on_every_turn(double phase) {
  return phase + 16 - 16;
}

/// Of two that are equally near, the greater.
constexpr int nearest_tip(double phase) {
  return 2 * round_down(phase / 2 + 0.5);
}

/// The phase, from 0 to 4, at which (cos t, sin t) has the direction of a vector.
double phase_of(Point vector);

struct Curve {
  /// A flat ellipse becomes a very thin one, and a point a very small circle.
  static Curve of(const PrincipalAxes& axes);

  /// Phase 0 lies toward the unit vector `heading`.
  static Curve circle(Point center, double radius, Point heading = {1, 0}) {
    return {radius, 1, center, heading};
  }

  [[nodiscard]] CurvePoint at(double phase) const;

  /// The point alone, which is quicker.
  [[nodiscard]] Point point_at(double phase) const;

  [[nodiscard]] double minor() const { return major * roundness; }

  /// The least radius of curvature, which is also the least `depth`.
  [[nodiscard]] double tip_radius() const { return minor() * roundness; }

  double major;
  double roundness;  ///< The minor radius over the major one.
  Point center{};
  Point heading{1, 0};
};

/// The part of its curve that a shape's arc keeps.
struct CurvePart {
  CurvePart(const Curve& curve, const PrincipalAxes& axes, const ArcEnds& on_screen);

  /// The points whose nearest point lies on the part, as up to three convex regions: one for each
  /// half of the curve that it enters. `visit` is given the four sides of each.
  template <class Visit>
  void for_each_region(const Curve& curve, Visit visit) const {
    for (int half = round_down(start.phase / 2);; ++half) {
      const bool last = end.phase <= 2 * half + 2;
      visit(region(start.phase < 2 * half ? curve.at(2 * half) : start,
                   last ? end : curve.at(2 * half + 2), half));
      if (last) {
        return;
      }
    }
  }

  /// One such region, between two points of a half. Its second side is the normal at `to`.
  static std::array<HalfPlane, 4> region(const CurvePoint& from, const CurvePoint& to, int half);

  ArcEnds ends;  ///< In the own frame.
  CurvePoint start;
  CurvePoint end;                ///< Its phase is from 0 to 4 greater.
  std::array<int, 2> quadrants;  ///< Of the two ends' rays. On a flat ellipse, no phase can tell.
};

}  // namespace pixellipse::detail
