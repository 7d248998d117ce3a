#pragma once

#include <cstddef>
#include <span>

#include "pixellipse/draw.hpp"
#include "pixellipse/figure.hpp"

namespace pixellipse {

/// How a batch runs. No choice changes a byte of the picture.
struct BatchOptions {
  int threads = 0;  ///< At most this many; 0 or less means `max_threads()`.
  Kernel kernel{};
};

/// Gives the same bytes as drawing the figures one by one. It starts threads where the work repays
/// them, and ends them before it returns the number of pixels written. It needs 160 KiB of stack,
/// and allocates working memory, so may throw `std::bad_alloc`.
std::size_t draw_batch(const Surface& surface, std::span<const Figure> figures,
                       BatchOptions options = {});

/// The most threads that a batch uses: one for each core that the calling thread may use now, or 1
/// in a build without threads.
[[nodiscard]] int max_threads() noexcept;

}  // namespace pixellipse
