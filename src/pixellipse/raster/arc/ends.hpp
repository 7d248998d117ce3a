// Where an arc starts and ends: as rays from the centre, and as points of the curve.
#pragma once

#include "pixellipse/geometry/angle.hpp"
#include "pixellipse/geometry/principal_axes.hpp"
#include "pixellipse/geometry/vectors.hpp"
#include "pixellipse/raster/recipe.hpp"

namespace pixellipse::detail {

/// A direction in integers, which neighbouring slices share.
struct Ray {
  Int128 x;  ///< Up to 82 bits, which leaves room for a product with a pixel's offset.
  Int128 y;
  Point unit;
  bool before_zero;  ///< Whether axis a is less than half a turn clockwise of it.

  /// At an angle from axis a.
  static Ray of(const Ellipse& ellipse, Picodegrees angle);

  [[nodiscard]] Ray reversed() const { return {-x, -y, {-unit.x, -unit.y}, !before_zero}; }
};

/// How far an arc that is not whole runs, from 0 up to a full turn.
constexpr Picodegrees sweep_between(Picodegrees start, Picodegrees end) {
  return end - start + (end < start ? full_turn : 0);
}

/// Radii that are 0 are given just enough length to have a direction.
inline PrincipalAxes true_axes(const Ellipse& ellipse) {
  return PrincipalAxes::of(Conic::of(ellipse), 0x1p-30);
}

/// One end of an arc. A flat ellipse counts as the limit of thin ones, and a point of circles.
struct ArcEnd {
  Point parameter;  ///< (cos t, sin t), with t from the major axis.
  Point offset;     ///< From the centre, in pixels.
  Point direction;  ///< The unit vector toward it.

  [[nodiscard]] FixedPoint fixed_offset() const { return {to_units(offset.x), to_units(offset.y)}; }
};

struct ArcEnds {
  ArcEnd start;
  ArcEnd end;
  Point chord;  ///< The unit vector from the end toward the start, even if they coincide.
  Picodegrees sweep;

  /// A whole arc ends where it starts. `axes` are the `true_axes`.
  static ArcEnds of(const Recipe& recipe, const PrincipalAxes& axes);
};

}  // namespace pixellipse::detail
