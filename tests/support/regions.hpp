// Questions about the form of a set of pixels.
#pragma once

#include <vector>

#include "support/mask.hpp"

namespace pixellipse::testing {

/// Whether there are pixels, and all are joined through sides or corners.
[[nodiscard]] bool connected(const Mask& mask);

/// The area in pixels of each set of them that is so joined.
[[nodiscard]] std::vector<double> island_areas(Mask mask);

/// The mask's pixels, and the blank ones that a flood through sides cannot reach from the window's
/// top left corner.
[[nodiscard]] Mask enclosed(const Mask& mask);

/// Whether every pixel of `part` is in `whole`.
[[nodiscard]] bool includes(const Mask& whole, const Mask& part);

/// The largest number of separate runs in one row.
[[nodiscard]] int most_runs(const Mask& mask);

/// Whether the pixels look the same mirrored either way within their extent.
[[nodiscard]] bool mirror_symmetric(const Mask& mask);

}  // namespace pixellipse::testing
