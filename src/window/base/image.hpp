#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "pixellipse/paint/paint.hpp"
#include "pixellipse/paint/surface.hpp"
#include "window/base/point.hpp"

namespace pixellipse::window {

/// Owned `Format::argb32` pixels in unpadded rows.
struct Image {
  Size size{};
  std::vector<std::uint32_t> pixels{};

  /// Leaves the pixels' values unspecified.
  void resize(Size to) {
    pixels.resize(static_cast<std::size_t>(to.width) * static_cast<std::size_t>(to.height));
    size = to;
  }

  [[nodiscard]] Surface surface() { return {std::span{pixels}, size.width, size.height}; }
  [[nodiscard]] std::uint32_t* row(int y) { return pixels.data() + std::ptrdiff_t{y} * size.width; }
  [[nodiscard]] const std::uint32_t* row(int y) const {
    return pixels.data() + std::ptrdiff_t{y} * size.width;
  }
};

/// An opaque pixel.
constexpr std::uint32_t opaque(unsigned red, unsigned green, unsigned blue) {
  return 0xff000000 | red << 16 | green << 8 | blue;
}

constexpr std::uint32_t opaque(Color color) {
  return opaque(color.red, color.green, color.blue);
}

/// An opaque pixel with `share`/256 of a colour's light.
constexpr std::uint32_t dimmed(Color color, unsigned share) {
  return opaque(color.red * share / 256, color.green * share / 256, color.blue * share / 256);
}

/// Shrinks by a factor under 1. Every source pixel counts, so thin outlines fade but stay whole.
void shrink(const Image& source, double factor, Image& result);

/// Shows a surface of any format as an image; a mask appears as grey.
void decode(const Surface& source, Image& result);

}  // namespace pixellipse::window
