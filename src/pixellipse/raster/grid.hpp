#pragma once

#include "pixellipse/raster/local_ellipse.hpp"
#include "pixellipse/sink.hpp"

namespace pixellipse::detail {

/// Where a walk's pixels are in a sink's memory. Offsets count from the window's first pixel, and
/// wrap for pixels far outside it.
struct Grid {
  PIXELLIPSE_INLINE Grid(const LocalEllipse& local, const OffsetSink& sink)
      : step_x{static_cast<Offset>(sink.step_x())},
        step_y{static_cast<Offset>(sink.step_y())},
        corner{(local.origin_x + local.window.columns.first) * sink.step_x() +
               (local.origin_y + local.window.rows.first) * sink.step_y()},
        origin{static_cast<Offset>(-std::int64_t{local.window.columns.first} * step_x -
                                   std::int64_t{local.window.rows.first} * step_y)} {}

  /// Whether the offsets of a window's pixels, and their sums, fit an `Offset`.
  static constexpr bool fits(Interval rows, Address step_y) {
    constexpr Address limit = Address{1} << 30;
    const Address pitch = step_y < 0 ? -step_y : step_y;
    return pitch < limit && std::int64_t{pitch} * rows.size() <= limit;
  }

  Offset step_x;
  Offset step_y;
  Address corner;
  Offset origin;  ///< Of local pixel (0, 0).
};

}  // namespace pixellipse::detail
