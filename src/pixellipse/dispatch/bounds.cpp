#include "pixellipse/dispatch/bounds.hpp"

#include "pixellipse/raster/rows/block-inl.hpp"
#include "pixellipse/raster/walk/published.hpp"

namespace pixellipse::detail {
namespace {

/// The columns that an outline reaches: those that meet the curve, and those of the rows next to
/// its leftmost and rightmost points.
Interval outline_columns(const Conic& conic, Rule rule) {
  const LocalEllipse local{conic, ProbeRule::for_outline(rule, conic), one_pixel, everywhere};
  Interval columns = local.columns().empty() ? Interval::none() : local.columns();
  const double leftmost_y =
      static_cast<double>(conic.b) / std::sqrt(std::max(static_cast<double>(conic.c), 1.0));
  for (const double offset : {leftmost_y, -leftmost_y}) {
    const int above = floor_pixel(local.conic.center_y + round_half_away(offset));
    scalar::RowBlock block;
    block.find(local, {above - 1, above + 1});
    for (int y = above - 1; y <= above + 1; ++y) {
      const auto [first, last] = block.at<int>(y).extent;
      const Interval extent{first.raw, last.raw};
      columns = extent.empty() ? columns : columns.hull(extent);
    }
  }
  return columns.moved(local.origin_x);
}

}  // namespace

Area visible_bounds(const Shape& shape, const Area& clip) {
  if (is_published(shape)) {
    return clip & published_bounds(shape.ellipse);
  }
  const LocalEllipse local{shape, clip};
  const bool whole = shape.arc.whole() || local.window.empty();
  return (whole ? local.window : Sector{shape}.narrowed(shape, local))
      .moved(local.origin_x, local.origin_y);
}

Area bounds_of(const Shape& shape) {
  if (is_published(shape)) {
    return published_bounds(shape.ellipse);
  }
  if (!is_integer_only(shape) || shape.style == Style::interior) {
    return rough_bounds(shape);
  }
  const Conic conic = Conic::of(shape.ellipse);
  return {outline_columns(conic, shape.rule), outline_columns(conic.transposed(), shape.rule)};
}

}  // namespace pixellipse::detail
