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

struct Pass {
  Extent extent;  ///< Of the unpadded, unclipped `Format::argb32` surface that `draw` needs.
  std::size_t ellipses = 0;
  std::function<std::size_t(const Surface&)> draw;  ///< Returns the number of pixels written.
  std::string note{};
};

/// Whether painting a whole pixel is a plain store.
[[nodiscard]] constexpr bool is_opaque(const Paint& paint) noexcept {
  return paint.color.alpha == 255 && paint.blend != Blend::exclusive_or;
}

/// One call of `pixellipse::draw` for each figure.
[[nodiscard]] Pass call_pass(std::vector<Figure> figures, Extent extent, Kernel kernel = {});

/// One call of `draw_batch`.
[[nodiscard]] Pass batch_pass(std::vector<Figure> figures, Extent extent, int threads);

/// The paper's loops around a plain store. They clip only if some pixel would miss the surface.
[[nodiscard]] Pass paper_pass(std::span<const Figure> figures, Extent extent);

/// The same for one loop, on those figures that use it.
[[nodiscard]] Pass paper_pass(std::span<const Figure> figures, Extent extent, paper::Loop loop);

/// The store limit: replays the figures' pixel offsets, or for styles other than the outline their
/// spans, with the widest vector stores.
[[nodiscard]] Pass store_limit_pass(std::span<const Figure> figures, Extent extent);

}  // namespace pixellipse::measure
