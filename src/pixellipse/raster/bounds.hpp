#pragma once

#include "pixellipse/geometry/conic.hpp"
#include "pixellipse/raster/shape.hpp"

namespace pixellipse::detail {

/// Holds every pixel of a shape other than a `published` outline, with a pixel or so to spare.
inline Area rough_bounds(const Shape& shape, const Conic& conic) {
  std::int64_t reach = shape.rule == Rule::nearest ? half_pixel : one_pixel;
  if (shape.style == Style::stroke) {
    reach = one_pixel + to_units(shape.thickness.pixels()) / 2;
  } else if (shape.antialias) {
    reach = one_pixel;
  }
  return {Interval::around(conic.center_x, floor_sqrt(conic.c) + reach),
          Interval::around(conic.center_y, floor_sqrt(conic.a) + reach)};
}

/// Holds every pixel of any shape, and is the smallest such area for a plain outline or fill.
Area bounds_of(const Shape& shape);

}  // namespace pixellipse::detail
