#pragma once

#include "pixellipse/figure.hpp"
#include "pixellipse/paint/surface.hpp"

namespace pixellipse::detail {

/// `draw` for a whole outline or fill under `Rule::nearest`, with the same pixels and the least
/// code. It is what `draw_outline` and `draw_fill` call in a build that is optimised for size.
std::size_t draw_compactly(const Surface& surface, const Ellipse& ellipse, bool hollow,
                           Paint paint);

}  // namespace pixellipse::detail
