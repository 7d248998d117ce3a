#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "measure/pass.hpp"

namespace pixellipse::measure {

/// The memory that a pass draws on: `Format::argb32`, starting on a cache line, opaque black.
class Canvas {
 public:
  static constexpr std::uint32_t background = 0xff000000;

  explicit Canvas(Extent extent)
      : extent_{extent}, memory_(area() + cache_line / sizeof(std::uint32_t), background) {}

  [[nodiscard]] std::span<std::uint32_t> pixels() noexcept {
    void* start = memory_.data();
    std::size_t space = std::span{memory_}.size_bytes();
    std::align(cache_line, 0, start, space);
    return {static_cast<std::uint32_t*>(start), area()};
  }

  [[nodiscard]] Surface surface() { return {pixels(), extent_.width, extent_.height}; }

 private:
  static constexpr std::size_t cache_line = 64;

  [[nodiscard]] std::size_t area() const noexcept {
    return static_cast<std::size_t>(extent_.width) * static_cast<std::size_t>(extent_.height);
  }

  Extent extent_;
  std::vector<std::uint32_t> memory_;
};

/// What the passes that write memory themselves store: opaque white.
inline constexpr std::uint32_t ink = 0xffffffff;

/// The first pixel of a canvas's surface.
[[nodiscard]] inline std::uint32_t* words(const Surface& surface) noexcept {
  return reinterpret_cast<std::uint32_t*>(surface.data());
}

}  // namespace pixellipse::measure
