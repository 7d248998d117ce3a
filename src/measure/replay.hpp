#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

namespace pixellipse::measure {

/// Neighbouring pixels of one row, by the index of the first.
struct Segment {
  std::uint32_t offset = 0;
  std::uint32_t length = 0;
};

/// Inks the segments' pixels of `bytes` bytes each, and no others, with this CPU's widest vectors.
/// With `prefetch`, each segment's memory is asked for some segments early.
void replay(std::span<const Segment> segments, std::uint8_t* data, std::size_t bytes,
            bool prefetch);

/// The same pixel by pixel, from the offset of each one's first byte.
void replay(std::span<const std::uint32_t> offsets, std::uint8_t* data, std::size_t bytes,
            bool prefetch);

}  // namespace pixellipse::measure
