// A `Point` as a vector in the plane.
#pragma once

#include <cmath>

#include "pixellipse/compiler.hpp"
#include "pixellipse/geometry/units.hpp"

namespace pixellipse::detail {

PIXELLIPSE_COMPACT constexpr Point operator+(Point left, Point right) {
  return {left.x + right.x, left.y + right.y};
}

PIXELLIPSE_COMPACT constexpr Point operator-(Point left, Point right) {
  return {left.x - right.x, left.y - right.y};
}

PIXELLIPSE_COMPACT constexpr Point operator*(Point vector, double factor) {
  return {vector.x * factor, vector.y * factor};
}

PIXELLIPSE_COMPACT constexpr double dot(Point left, Point right) {
  return left.x * right.x + left.y * right.y;
}

/// A quarter turn clockwise. That takes an outward normal to the way that its curve runs.
constexpr Point turned(Point vector) {
  return {-vector.y, vector.x};
}

PIXELLIPSE_COMPACT inline double length_of(Point vector) {
  return std::sqrt(dot(vector, vector));
}

PIXELLIPSE_COMPACT inline Point normalized(Point vector) {
  return vector * (1 / length_of(vector));
}

/// The points on one side of a line.
struct HalfPlane {
  Point through;
  Point inward;  ///< A unit vector.

  /// How far a point lies inside it.
  [[nodiscard]] PIXELLIPSE_COMPACT constexpr double depth(Point point) const {
    return dot(point - through, inward);
  }
};

}  // namespace pixellipse::detail
