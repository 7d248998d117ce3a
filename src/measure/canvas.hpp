#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "measure/workload.hpp"

namespace pixellipse::measure {

/// 0 for the formats that pack several pixels into a byte.
[[nodiscard]] constexpr int bytes_per_pixel(Format format) noexcept {
  switch (format) {
    case Format::mono1:
    case Format::mono1_pages:
      return 0;
    case Format::gray8:
    case Format::alpha8:
      return 1;
    case Format::rgb565_le:
    case Format::rgb565_be:
      return 2;
    case Format::bgr24:
    case Format::rgb24:
      return 3;
    default:
      return 4;
  }
}

/// The memory that passes draw on. It starts on a cache line, and its rows have no padding.
class Canvas {
 public:
  /// The memory grows as needed, which ends earlier surfaces. It starts as opaque black words.
  [[nodiscard]] Surface surface(Extent extent, Format format = Format::argb32) {
    const std::size_t words = extent.area() + cache_line / sizeof(std::uint32_t);
    if (memory_.size() < words) {
      memory_.assign(words, 0xff000000);
    }
    void* start = memory_.data();
    std::size_t space = cache_line;
    std::align(cache_line, 0, start, space);
    const int bytes = bytes_per_pixel(format);
    const int stride = format == Format::mono1 ? (extent.width + 7) / 8 : extent.width;
    return {start, extent.width, extent.height, stride * (bytes > 0 ? bytes : 1), format};
  }

 private:
  static constexpr std::size_t cache_line = 64;

  std::vector<std::uint32_t> memory_;
};

/// The first pixel of a canvas's 32-bit surface.
[[nodiscard]] inline std::uint32_t* words(const Surface& surface) noexcept {
  return reinterpret_cast<std::uint32_t*>(surface.data());
}

/// What the passes that write memory themselves store: opaque white, in every format.
inline constexpr std::uint32_t ink = 0xffffffff;

}  // namespace pixellipse::measure
