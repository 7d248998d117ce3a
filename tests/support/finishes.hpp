// Seeded shapes that are aligned, capped, dashed or closed.
#pragma once

#include "support/generators.hpp"

namespace pixellipse::testing {

enum class Finish : std::uint8_t { align, cap, dash, close };

/// Dashes, dots or hairs for a band of that thickness: as fine as `Dash` allows, but no more than
/// 16 to the thickness, since the oracles look at each one.
[[nodiscard]] Dash random_dash(Random& random, double thickness);

/// A shape without antialiasing on which `finish` has an effect. A cap may come with an alignment,
/// and dashes with both.
[[nodiscard]] Shape random_finished_shape(Random& random, Radii radii, Finish finish);

/// The shape with any alignment, cap, closure and dashes, whether they apply to it or not.
[[nodiscard]] Shape with_any_finish(Random& random, Shape shape);

/// The shape moved so that a cut, a cap's rim, a straight edge or a corner lies on a surface up to
/// `side` pixels wide and high. It aims by the oracles, so the move may differ between platforms.
[[nodiscard]] Trial close_up_on_finish(Random& random, const Shape& shape, int side);

}  // namespace pixellipse::testing
