// The methods for an ellipse that outgrows 64 bits. They are the same code as the others, over one
// integer of 128 bits in place of a vector, so every kernel shares them.
#pragma once

#include "pixellipse/raster/local_ellipse.hpp"
#include "pixellipse/sink.hpp"

namespace pixellipse::detail {

/// Where a row's extent and hole go. The next row's follow each of them in memory.
struct RowCursor {
  std::int32_t* first;
  std::int32_t* last;
  std::int32_t* hole_first;
  std::int32_t* hole_last;
};

void write_wide_rows(const LocalEllipse& local, Interval rows, const RowCursor& to);

void walk_wide(const LocalEllipse& local, OffsetSink& sink);

}  // namespace pixellipse::detail
