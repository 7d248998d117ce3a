#pragma once

#include <cstdint>

#include "pixellipse/paint/paint.hpp"
#include "pixellipse/paint/surface.hpp"

namespace pixellipse::testing {

[[nodiscard]] int bits_per_pixel(Format format);

/// How many rows lie between one stride and the next: 8 for a paged format, and otherwise 1.
[[nodiscard]] int rows_per_line(Format format);

/// Blends pixel `x` of a row, one channel at a time, as `Blend` and `Format` define it. In a page,
/// `x` counts down each column in turn.
void blend_pixel(std::uint8_t* row, int x, Format format, Paint paint, int coverage);

}  // namespace pixellipse::testing
