#pragma once

#include "pixellipse/raster/chords.hpp"

namespace pixellipse::detail {

/// An ellipse against a clip rectangle. Its pixels count from an origin, the last pixel at or
/// before its centre, so that they stay small numbers wherever it lies.
struct Placed {
  [[gnu::always_inline]] Placed(const Ellipse& ellipse, Rule by_rule, const Area& clip)
      : conic{Conic::of(ellipse).local()},
        rule{by_rule},
        origin_x{floor_pixel(ellipse.fixed_center().x)},
        origin_y{floor_pixel(ellipse.fixed_center().y)} {
    const std::int64_t half_width = floor_sqrt(conic.c);
    const std::int64_t half_height = floor_sqrt(conic.a);
    const std::int64_t reach = chords().probe;
    meeting = {Interval::around(conic.center_x, half_width),
               Interval::around(conic.center_y, half_height)};
    bounds = {Interval::around(conic.center_x, half_width + reach),
              Interval::around(conic.center_y, half_height + reach)};
    window = bounds & Area{clip.columns.moved(-origin_x), clip.rows.moved(-origin_y)};
  }

  [[nodiscard]] Chords chords() const { return Chords::of(conic, rule); }

  /// Neither a line nor so narrow that it slips between rows or columns.
  [[nodiscard]] bool ordinary() const { return conic.root_d != 0 && !meeting.empty(); }

  [[nodiscard]] bool clipped() const { return !window.holds(bounds); }

  /// Whether half a turn about the centre maps the visible pixels to themselves.
  [[nodiscard]] bool symmetric() const { return conic.on_lattice() && !clipped(); }

  Conic conic;
  Rule rule;
  int origin_x;
  int origin_y;
  Area meeting;  ///< The columns and rows that meet the curve, if it is `ordinary`.
  Area bounds;   ///< Holds the outline.
  Area window;   ///< The visible part of `bounds`.
};

}  // namespace pixellipse::detail
