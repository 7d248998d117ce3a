// Seeded shapes that are aligned, capped, dashed or closed.
#pragma once

#include "support/generators.hpp"

namespace pixellipse::testing {

enum class Finish : std::uint8_t { align, cap, dash, close };

/// The shortest period that the oracles can judge quickly on a shape. If it is `crowded`, hundreds
/// of dashes may meet in a pixel, and they take longer.
[[nodiscard]] double shortest_period(const Shape& shape, bool crowded);

/// Dashes, dots or hairs for a shape, as fine as `Dash` and the oracles allow.
[[nodiscard]] Dash random_dash(Random& random, const Shape& shape);

/// A shape without antialiasing on which `finish` has an effect. A cap may come with an alignment,
/// and dashes with both.
[[nodiscard]] Shape random_finished_shape(Random& random, Radii radii, Finish finish);

/// The shape with any alignment, cap, closure and dashes, whether they apply to it or not.
[[nodiscard]] Shape with_any_finish(Random& random, Shape shape);

/// The shape moved so that a cut, a cap's rim, a straight edge or a corner lies on a surface up to
/// `side` pixels wide and high. It aims by the oracles, so the move may differ between platforms.
[[nodiscard]] Trial close_up_on_finish(Random& random, const Shape& shape, int side);

}  // namespace pixellipse::testing
