#pragma once

#include "pixellipse/geometry/interval.hpp"
#include "pixellipse/raster/probe.hpp"
#include "pixellipse/simd/inlining.hpp"

namespace pixellipse::detail {

/// How far a shape's pixels can be from its ellipse, in units. Not for the paper's own loops.
constexpr std::int64_t reach_of(const Recipe& recipe, ProbeRule rule) {
  if (recipe.in_integers()) {
    return std::max(rule.probe(), half_pixel);
  }
  // An inside stroke's round caps may stick out of the curve, and a closed arc's ends are rounded.
  const Band band = recipe.band();
  const double width = recipe.cap == Cap::round ? std::max(band.outer, -band.inner) : band.outer;
  return one_pixel + (recipe.closed() ? 2 : 0) +
         (recipe.style == Style::stroke ? to_units(width) : 0);
}

/// Half the width and height of the curve, in units and rounded down. An upright ellipse's are its
/// radii, and take no root.
PIXELLIPSE_INLINE FixedPoint half_size_of(const Ellipse& ellipse) {
  const FixedPoint a = ellipse.fixed_a();
  const FixedPoint b = ellipse.fixed_b();
  return {floor_hypot(a.x, b.x), floor_hypot(a.y, b.y)};
}

/// An ellipse against a clip rectangle. Its pixels count from an origin, the last pixel at or
/// before its centre, so that they stay small numbers wherever it lies.
struct LocalEllipse {
  PIXELLIPSE_INLINE LocalEllipse(const Recipe& recipe, const Area& clip)
      : LocalEllipse{recipe, Conic::of(recipe.ellipse()), clip} {}

  /// `half_size` is (⌊√C⌋, ⌊√A⌋). Its pixels lie within `reach` units of the curve.
  PIXELLIPSE_INLINE LocalEllipse(const Conic& placed, FixedPoint half_size, ProbeRule by_rule,
                                 std::int64_t reach, const Area& clip)
      : conic{placed.local()},
        rule{by_rule},
        origin_x{floor_pixel(placed.center_x)},
        origin_y{floor_pixel(placed.center_y)},
        half_width{half_size.x},
        half_height{half_size.y},
        bounds{Interval::around(conic.center_x, half_width + reach),
               Interval::around(conic.center_y, half_height + reach)},
        window{bounds & clip.moved(-origin_x, -origin_y)} {}

  /// The rows that meet the curve: those at an offset t with t² ≤ A, and none if A = 0.
  [[nodiscard]] Interval rows() const {
    return Interval::around(conic.center_y, half_height - (conic.a == 0 ? 1 : 0));
  }

  [[nodiscard]] Interval columns() const {
    return Interval::around(conic.center_x, half_width - (conic.c == 0 ? 1 : 0));
  }

  /// Neither a line nor so narrow that it slips between rows or columns.
  [[nodiscard]] bool has_two_sides() const {
    const auto meets_lines = [](std::int64_t center, std::int64_t half) {
      return half >= half_pixel || !Interval::around(center, half).empty();
    };
    return conic.root_d != 0 && meets_lines(conic.center_x, half_width) &&
           meets_lines(conic.center_y, half_height);
  }

  [[nodiscard]] bool clipped() const { return !window.holds(bounds); }

  /// Whether half a turn about the centre maps the visible pixels to themselves.
  [[nodiscard]] bool symmetric() const { return conic.on_lattice() && !clipped(); }

  /// Half a turn takes (x, y) to (`pivot_x()` − x, `pivot_y()` − y), if it is `symmetric`.
  [[nodiscard]] int pivot_x() const { return conic.center_x != 0 ? 1 : 0; }
  [[nodiscard]] int pivot_y() const { return conic.center_y != 0 ? 1 : 0; }

  /// In pixels from the origin.
  [[nodiscard]] Point center() const {
    return {to_pixels(conic.center_x), to_pixels(conic.center_y)};
  }

  /// The same in units.
  [[nodiscard]] FixedPoint fixed_center() const {
    return {static_cast<int>(conic.center_x), static_cast<int>(conic.center_y)};
  }

  Conic conic;
  ProbeRule rule;
  int origin_x;
  int origin_y;
  std::int64_t half_width;  ///< In units, rounded down.
  std::int64_t half_height;
  Area bounds;  ///< Holds the whole shape.
  Area window;  ///< The part of `bounds` that is worth searching.

 private:
  PIXELLIPSE_INLINE LocalEllipse(const Recipe& recipe, const Conic& placed, const Area& clip)
      : LocalEllipse{placed, half_size_of(recipe.ellipse()), ProbeRule::of(recipe, placed),
                     reach_of(recipe, ProbeRule::of(recipe, placed)), clip} {}
};

/// Holds every pixel of every shape.
inline constexpr Area everywhere{{-far_away / 2, far_away / 2}, {-far_away / 2, far_away / 2}};

}  // namespace pixellipse::detail
