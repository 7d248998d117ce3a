#include "pixellipse/raster/wide.hpp"

#include "pixellipse/raster/rows/block-inl.hpp"
#include "pixellipse/raster/walk/list_plotter-inl.hpp"
#include "pixellipse/raster/walk/walk-inl.hpp"

namespace pixellipse::detail {

void write_wide_rows(const LocalEllipse& local, Interval rows, const RowCursor& to) {
  scalar::with_rounding(local.rule.rounding, [&](auto rounding) {
    scalar::write_rows<scalar::Wide, rounding>(local, rows, to);
  });
}

void walk_wide(const LocalEllipse& local, OffsetSink& sink) {
  scalar::walk_visible<scalar::Wide, scalar::ListPlotter>(local, sink);
}

}  // namespace pixellipse::detail
