// A stroke without antialiasing: all between two contours, and the outline.
#if defined(PIXELLIPSE_STROKE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_STROKE_INL
#undef PIXELLIPSE_STROKE_INL
#else
#define PIXELLIPSE_STROKE_INL
#endif

#include "pixellipse/raster/contour-inl.hpp"
#include "pixellipse/raster/interval_set.hpp"

PIXELLIPSE_BEGIN_KERNEL

template <class Real>
void scan_stroke(const Shape& shape, const PrincipalAxes& axes, const Area& window, RunSink& sink) {
  constexpr double tolerance = 0.1;  // Of the ⅛ pixel that is free; rounding takes under 0.01.
  const double reach = shape.thickness.pixels() / 2;
  const DistanceField<Real> field{axes};
  const Contour<Real> outer{axes, shape.ellipse.fixed_center(), reach, tolerance};
  const Contour<Real> inner{axes, shape.ellipse.fixed_center(), -reach, tolerance};

  // An outline's pixels are within 1 of the curve, and under `nearest` within √½ even for a speck.
  std::optional<RowScanner> outline;
  if (reach < (shape.rule == Rule::nearest ? 0.75 : 1.125)) {
    outline.emplace(shape, window.columns);
  }

  RunBuffer runs{sink};
  for (const Interval block : Blocks{window.rows}) {
    RowBlock extents;
    RowBlock holes;
    outer.find(field, block, extents);
    inner.find(field, block, holes);
    if (!outline) {
      for (int y = block.first; y <= block.last; ++y) {
        const auto row = static_cast<std::size_t>(y - block.first);
        runs.add_ring(y, extents[row] & window.columns, holes[row]);
      }
      continue;
    }
    RowBlock outline_extents;
    RowBlock outline_holes;
    outline->scan(block, outline_extents, &outline_holes);
    for (int y = block.first; y <= block.last; ++y) {
      const auto row = static_cast<std::size_t>(y - block.first);
      IntervalSet both;
      both.add_ring(extents[row] & window.columns, holes[row]);
      both.add_ring(outline_extents[row] & window.columns, outline_holes[row]);
      for (const Interval part : both) {
        runs.add(y, part);
      }
    }
  }
  runs.flush();
}

PIXELLIPSE_END_KERNEL
#endif
