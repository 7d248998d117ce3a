#pragma once

#include <cstdint>

#include "pixellipse/geometry/ellipse.hpp"
#include "pixellipse/geometry/fixed.hpp"

namespace pixellipse::detail {

/// An ellipse as the zero set of Q(x, y) = A·x² + 2B·x·y + C·y² − D, with x and y measured from the
/// centre in units of 1/256 pixel. These are the paper's letters, less a common factor |a|²|b|².
///
/// Within the limits A, |B|, C < 2⁵⁷ and D < 2¹¹⁴, so Q fits 128 bits while |x|, |y| < 2³³.
struct Conic {
  std::int64_t a;
  std::int64_t b;
  std::int64_t c;
  std::int64_t root_d;  ///< √D: the product of the two radii.
  std::int64_t center_x;
  std::int64_t center_y;

  static constexpr Conic of(const Ellipse& ellipse) {
    return of(ellipse.fixed_center(), ellipse.fixed_a(), ellipse.fixed_b());
  }

  static constexpr Conic of(FixedPoint center, FixedPoint axis_a, FixedPoint axis_b) {
    const std::int64_t ax = axis_a.x;
    const std::int64_t ay = axis_a.y;
    const std::int64_t bx = axis_b.x;
    const std::int64_t by = axis_b.y;
    const std::int64_t cross = ax * by - ay * bx;
    return {ay * ay + by * by, -(ax * ay + bx * by),
            ax * ax + bx * bx, cross < 0 ? -cross : cross,
            center.x,          center.y};
  }

  /// With x and y exchanged, so that columns become rows.
  [[nodiscard]] constexpr Conic transposed() const { return {c, b, a, root_d, center_y, center_x}; }

  /// With x negated, so that the high end of a row becomes its low end.
  [[nodiscard]] constexpr Conic mirrored() const { return {a, -b, c, root_d, -center_x, center_y}; }

  /// Moved by whole pixels, so that its centre is in [0, 1) × [0, 1).
  [[nodiscard]] constexpr Conic local() const {
    return {a, b, c, root_d, center_x & (one_pixel - 1), center_y & (one_pixel - 1)};
  }

  /// Moved by some units.
  [[nodiscard]] constexpr Conic moved(std::int64_t x, std::int64_t y) const {
    return {a, b, c, root_d, center_x + x, center_y + y};
  }

  /// Whether the centre is on a whole or half pixel, so that half a turn maps pixels to pixels.
  [[nodiscard]] constexpr bool on_lattice() const {
    return (center_x | center_y) % half_pixel == 0;
  }

  /// G = A·x + B·y, half of ∂Q/∂x: negative left of a row's midpoint, positive right of it.
  [[nodiscard]] constexpr Int128 slope(std::int64_t x, std::int64_t y) const {
    return Int128{a} * x + Int128{b} * y;
  }

  /// Q.
  [[nodiscard]] constexpr Int128 level(std::int64_t x, std::int64_t y) const {
    return slope(x, y) * x + transposed().slope(y, x) * y - Int128{root_d} * root_d;
  }
};

}  // namespace pixellipse::detail
