// A stroke without antialiasing: all between two contours, and the outline.
#if defined(PIXELLIPSE_STROKE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_STROKE_INL
#undef PIXELLIPSE_STROKE_INL
#else
#define PIXELLIPSE_STROKE_INL
#endif

#include "pixellipse/raster/contour-inl.hpp"
#include "pixellipse/raster/interval_set.hpp"
#include "pixellipse/raster/rows.hpp"

PIXELLIPSE_BEGIN_KERNEL

template <class Real>
PIXELLIPSE_FLATTEN void scan_stroke(const Shape& shape, const PrincipalAxes& axes,
                                    const Area& window, RunSink& sink) {
  constexpr double tolerance = 0.1;  // Of the ⅛ pixel that is free; rounding takes under 0.01.
  const double reach = shape.thickness.pixels() / 2;
  const DistanceField<Real> field{axes};
  const std::array contours{Contour<Real>{axes, shape.ellipse.fixed_center(), reach, tolerance},
                            Contour<Real>{axes, shape.ellipse.fixed_center(), -reach, tolerance}};

  // An outline's pixels are within 1 of the curve, and under `nearest` within √½ even for a speck.
  std::optional<RowScanner> outline;
  if (reach < (shape.rule == Rule::nearest ? 0.75 : 1.125)) {
    outline.emplace(shape, window.columns);
  }

  RunBuffer runs{sink};
  for (const Interval block : Blocks{window.rows}) {
    RowBlock extents;
    RowBlock holes;
    if (outline) {
      outline->scan(block, extents, &holes);
    }
    for (int top = block.first; top <= block.last; top += Borders<Real, 2>::rows) {
      const Borders<Real, 2> band{field, contours.data(), top, window.columns};
      for (int y = top; y <= std::min(top + band.rows - 1, block.last); ++y) {
        if (!outline) {
          runs.add(y, band.after(0, y - top));
          runs.add(y, band.after(2, y - top));
          continue;
        }
        const auto row = static_cast<std::size_t>(y - block.first);
        IntervalSet both;
        both.add(band.after(0, y - top));
        both.add(band.after(2, y - top));
        both.add_ring(extents[row] & window.columns, holes[row]);
        for (const Interval part : both) {
          runs.add(y, part);
        }
      }
    }
  }
  runs.flush();
}

PIXELLIPSE_END_KERNEL
#endif
