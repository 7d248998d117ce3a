// Drawing work with all its inputs made beforehand, so that a clock sees the drawing alone.
#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "measure/workload.hpp"
#include "pixellipse/batch.hpp"
#include "pixellipse/paper/loop.hpp"

namespace pixellipse::measure {

/// Some consecutive ellipses of a pass.
struct Range {
  std::size_t first = 0;
  std::size_t count = 0;

  template <class Item>
  [[nodiscard]] std::span<const Item> of(const std::vector<Item>& items) const {
    return std::span{items}.subspan(first, count);
  }
};

struct Pass {
  Extent extent;  ///< Of the unpadded, unclipped surface that `draw` needs.
  std::size_t ellipses = 0;
  std::function<std::size_t(const Surface&, Range)> draw;  ///< Returns the pixels written.
  std::string note{};
  Format format = Format::argb32;
  bool divisible = true;  ///< Unless it is one call, such as a batch. It then gets no part to draw.

  std::size_t draw_all(const Surface& surface) const { return draw(surface, {0, ellipses}); }
};

/// Whether painting a whole pixel is a plain store.
[[nodiscard]] constexpr bool is_opaque(const Paint& paint) noexcept {
  return paint.color.alpha == 255 && (paint.blend == Blend::over || paint.blend == Blend::copy);
}

/// Whether a figure is what the paper's loops draw: a whole, solid, hard and opaque outline.
[[nodiscard]] bool is_plain_outline(const Figure& figure);

/// One call of `pixellipse::draw` for each figure.
[[nodiscard]] Pass call_pass(std::span<const Figure> figures, Extent extent,
                             Format format = Format::argb32, Kernel kernel = {});

/// One call of `draw_batch`.
[[nodiscard]] Pass batch_pass(std::span<const Figure> figures, Extent extent,
                              Format format = Format::argb32, BatchOptions options = {});

/// The paper's loops around a plain store. They clip only if some pixel would miss the surface.
[[nodiscard]] Pass paper_pass(std::span<const Figure> figures, Extent extent);

/// The same for one loop, on those figures that use it.
[[nodiscard]] Pass paper_pass(std::span<const Figure> figures, Extent extent, paper::Loop loop);

/// Several replays of the figures' pixels, of which the quickest is the store limit. Each one's
/// note says how it stores them. There are none for a 1-bit format.
[[nodiscard]] std::vector<Pass> store_limit_passes(std::span<const Figure> figures, Extent extent,
                                                   Format format = Format::argb32);

}  // namespace pixellipse::measure
