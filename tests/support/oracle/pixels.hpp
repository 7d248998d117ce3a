// The pixels of a shape without antialiasing, asked for one by one.
#pragma once

#include "support/mask.hpp"

namespace pixellipse::testing {

/// How near to an edge of a band, a cut or a cap a pixel may go either way, in pixels.
inline constexpr double edge_freedom = 0.125 + 1e-6;

/// The same for a straight edge of a closed interior, whose ends are rounded to 1/256 pixel.
inline constexpr double straight_edge_freedom = 1.0 / 128;

/// The shape's pixels in the window of `choices`, which settles those that are left free.
///
/// Besides the above, a closed outline is free in how its arc meets its straight edges: it may add
/// the pixels round a corner, and an outline's pixel is sure only if both its direction and its
/// nearest point lie on the arc. That the loop is closed is for the caller to check.
[[nodiscard]] Mask true_pixels(const Shape& shape, const Mask& choices);

}  // namespace pixellipse::testing
