// How long drawing will take, judged without drawing. Whatever plans, slices or warns of work asks
// here, so that there is one table of prices.
#pragma once

#include "pixellipse/raster/shape.hpp"

namespace pixellipse {

/// A rough time for `draw` to paint the shape inside `clip`. On one core of a desktop computer,
/// with the fastest kernel and opaque paint, it is right within a factor of 10. It reads no clock,
/// so it gives the same figure on every machine.
[[nodiscard]] double estimated_seconds(const Shape& shape, const Rect& clip) noexcept;

}  // namespace pixellipse
