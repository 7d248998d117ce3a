// How a boundary reaches the cells: as a list of points, each within a pixel of the one before.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

#include "pixellipse/simd/inlining.hpp"

namespace pixellipse::detail {

/// Points are whole numbers of *grains*. So the heights of a loop's steps cancel exactly, and sums
/// are the same in any order and for any number of lanes. The number n stands for n + ½, so that no
/// point lies on a pixel's side, and a half turn takes n to its complement.
inline constexpr int grain_bits = 10;
inline constexpr int grains_per_pixel = 1 << grain_bits;

/// Points count from the top left corner of a frame one pixel wide round the window, and one that
/// lies further out is moved onto that frame. A level step along the frame may have any length.
template <std::size_t LaneCount>
struct Steps {
  static constexpr std::size_t capacity = built_for_size && LaneCount == 1 ? 8 : 256;

  static constexpr std::size_t padding = 2 * LaneCount + 2;

  /// Adds a vector of steps that stay at the last point, so that whole vectors can be read.
  void pad() {
    std::fill_n(&x[count], LaneCount, std::max(x[count - 1], ~x[count - 1]));
    std::fill_n(&y[count], LaneCount, y[count - 1]);
  }

  /// For a point that starts a loop, and so ends no step, `x` holds its complement.
  std::array<std::int32_t, capacity + padding> x;
  std::array<std::int32_t, capacity + padding> y;
  std::size_t count = 0;
};

}  // namespace pixellipse::detail
