#include "pixellipse/raster/bounds.hpp"

#include "pixellipse/raster/chords.hpp"
#include "pixellipse/raster/published.hpp"

namespace pixellipse::detail {
namespace {

/// The columns that an outline reaches: those that meet the curve, and those selected by the rows
/// next to its leftmost and rightmost points.
Interval outline_columns(const Conic& conic, Rule rule) {
  Interval columns = conic.columns().empty() ? Interval::none() : conic.columns();
  const Interval rows = conic.rows();
  if (rows.empty()) {
    return columns.empty() ? Interval::around(conic.center_x, half_pixel) : columns;
  }
  const double leftmost_y =
      static_cast<double>(conic.b) / std::sqrt(std::max(static_cast<double>(conic.c), 1.0));
  for (const double offset : {leftmost_y, -leftmost_y}) {
    const int above = floor_pixel(conic.center_y + round_half_away(offset));
    for (int row = above - 1; row <= above + 1; ++row) {
      const auto [low, high] =
          ends_of(Chords::of(conic, rule), std::clamp(row, rows.first, rows.last));
      columns = columns.hull({low, high}).hull({high, low});
    }
  }
  return columns;
}

}  // namespace

Area bounds_of(const Shape& shape) {
  if (is_published(shape)) {
    return published_bounds(shape.ellipse);
  }
  const Conic conic = Conic::of(shape.ellipse);
  if (shape.antialias || shape.style == Style::stroke || shape.style == Style::interior) {
    return rough_bounds(shape, conic);
  }
  return {outline_columns(conic, shape.rule), outline_columns(conic.transposed(), shape.rule)};
}

}  // namespace pixellipse::detail
