// Painting one pixel at a time, in any format: the scalar kernel's way, and every kernel's for
// bits.
#pragma once

#include "pixellipse/paint/codecs.hpp"
#include "pixellipse/simd/inlining.hpp"

namespace pixellipse::detail {

/// A surface and a paint, made ready. Loops take a copy, since a store of bytes might alias it.
struct Target {
  Memory memory;
  Brush brush;
  Format format;
  int clip_end;  ///< The first column to the right of the clip rectangle.

  PIXELLIPSE_INLINE static Target of(const Surface& surface, const Paint& paint) {
    return {.memory = {surface.data(), surface.stride()},
            .brush = Brush::of(surface.format(), paint),
            .format = surface.format(),
            .clip_end = surface.clip().x + surface.clip().width};
  }
};

/// The three forms of `PixelSink`, as functions that return the number of pixels written.
struct Painter {
  std::size_t (*runs)(const Target& target, std::span<const Run> runs,
                      std::span<const Share> shares);
  std::size_t (*pixels)(const Target& target, Address origin, std::span<const Offset> pixels,
                        Repeats repeats);
  std::size_t (*masks)(const Target& target, const Area& area, const std::uint32_t* rows,
                       std::ptrdiff_t pitch);
};

/// It takes no masks.
extern const Painter plain_painter;

}  // namespace pixellipse::detail
