#pragma once

#include <algorithm>
#include <cmath>

#include "pixellipse/compiler.hpp"
#include "pixellipse/geometry/conic.hpp"

namespace pixellipse::detail {

/// An ellipse's longest and shortest radius, in pixels, and the direction of the longest.
struct PrincipalAxes {
  double major;
  double minor;
  double cos;
  double sin;

  /// The radii are at least `least`, so that a line or a point still has a normal everywhere.
  static PrincipalAxes of(const Conic& conic, double least) {
    // The larger eigenvalue of [C −B; −B A] and its vector, by sums that do not cancel.
    const double half_difference = static_cast<double>(conic.c - conic.a) / 2;
    const auto across = static_cast<double>(-conic.b);
    const double spread = std::sqrt(half_difference * half_difference + across * across);
    const double major = std::sqrt(static_cast<double>(conic.a + conic.c) / 2 + spread);
    const double minor = static_cast<double>(conic.root_d) / std::max(major, 1.0);
    const double along = spread > 0 ? spread + std::abs(half_difference) : 1;
    const double scale = 1 / std::sqrt(along * along + across * across);
    const bool wide = half_difference >= 0;
    return {std::max(major / units_per_pixel, least),
            std::max(std::min(minor, major) / units_per_pixel, least),
            (wide ? along : across) * scale, (wide ? across : along) * scale};
  }

  /// From components along the major axis and across it, and back.
  [[nodiscard]] PIXELLIPSE_COMPACT Point to_screen(Point vector) const {
    return {vector.x * cos - vector.y * sin, vector.x * sin + vector.y * cos};
  }
  [[nodiscard]] PIXELLIPSE_COMPACT Point from_screen(Point vector) const {
    return {vector.x * cos + vector.y * sin, vector.y * cos - vector.x * sin};
  }
};

}  // namespace pixellipse::detail
