#pragma once

#include <cstddef>
#include <span>

#include "pixellipse/batch.hpp"

namespace pixellipse {

/// Paints figures as one, so that neighbours meet without a seam. In each pixel it sums coverage
/// times premultiplied colour, divides by the total coverage where that exceeds 1, and blends the
/// result `over` once. Returns the number of pixels written. May throw `std::bad_alloc`.
std::size_t draw_group(const Surface& surface, std::span<const Figure> figures, Kernel kernel = {});

}  // namespace pixellipse
