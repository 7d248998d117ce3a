#include "pixellipse/dispatch/bounds.hpp"

#include "pixellipse/raster/walk/published.hpp"

namespace pixellipse::detail {
namespace {

/// The columns that an outline reaches, in a frame whose `rows` and `columns` meet the curve.
/// Beyond those, a row may select one more on either side, and then the rows beside the outermost
/// point do.
Interval outline_columns(const Conic& conic, ProbeRule rule, Interval rows, Interval columns) {
  if (rows.empty()) {
    return columns.empty() ? Interval::around(conic.center_x, half_pixel) : columns;
  }
  const double leftmost_y =
      static_cast<double>(conic.b) / std::sqrt(static_cast<double>(conic.c | 1));
  const auto selects = [&](const Conic& frame, int column, double outermost_y) {
    const std::int64_t x = column * one_pixel + rule.probe() - frame.center_x;
    const int above = floor_pixel(frame.center_y + static_cast<std::int64_t>(outermost_y));
    const auto in_row = [&](int row) {
      const std::int64_t y = std::clamp(row, rows.first, rows.last) * one_pixel - frame.center_y;
      // Where a chord is a point midway between two pixels, its high end selects the left one.
      const Int128 tie = rule.rounding == Rounding::nearest ? 1 : 0;
      return frame.slope(x, y) + tie > 0 ||
             frame.level(x, y) + Int128{frame.a} * (rule.bias * half_pixel * half_pixel) < 0;
    };
    return in_row(above) || in_row(above + 1);
  };
  return {columns.first - (selects(conic, columns.first - 1, leftmost_y) ? 1 : 0),
          columns.last + (selects(conic.mirrored(), -columns.last - 1, -leftmost_y) ? 1 : 0)};
}

}  // namespace

Area visible_bounds(const Shape& shape, const Area& clip) {
  const Recipe recipe{shape};
  if (recipe.kind == Kind::published) {
    return clip & published_bounds(shape.ellipse);
  }
  const LocalEllipse local{recipe, clip};
  const bool whole = recipe.whole() || local.window.empty();
  return (whole ? local.window : Sector{recipe}.narrowed(recipe, local))
      .moved(local.origin_x, local.origin_y);
}

Area bounds_of(const Shape& shape) {
  const Recipe recipe{shape};
  if (recipe.kind == Kind::published) {
    return published_bounds(shape.ellipse);
  }
  if (!recipe.in_integers() || recipe.style == Style::interior) {
    return rough_bounds(shape);
  }
  const LocalEllipse local{recipe, everywhere};
  return Area{outline_columns(local.conic, local.rule, local.rows(), local.columns()),
              outline_columns(local.conic.transposed(), local.rule, local.columns(), local.rows())}
      .moved(local.origin_x, local.origin_y);
}

}  // namespace pixellipse::detail
