#pragma once

#include <cstdint>
#include <span>

namespace pixellipse::measure {

/// Neighbouring pixels of one row, by the index of the first.
struct Run {
  std::uint32_t offset = 0;
  std::uint32_t length = 0;
};

/// Stores `color` to the runs' pixels, and to no others, with this CPU's widest vectors.
void replay(std::span<const Run> runs, std::uint32_t* pixels, std::uint32_t color);

}  // namespace pixellipse::measure
