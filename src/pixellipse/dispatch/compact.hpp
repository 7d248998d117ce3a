#pragma once

#include "pixellipse/figure.hpp"
#include "pixellipse/method.hpp"
#include "pixellipse/raster/local_ellipse.hpp"

namespace pixellipse::detail {
namespace scalar {
class Writer;
}

/// Any of the walks, for a whole outline that `fits_narrow`, with the least code.
void walk_compactly(const LocalEllipse& local, Method method, scalar::Writer& writer);

/// `draw` for a whole outline or fill under `Rule::nearest`, with the same pixels and the least
/// code. It is what `draw_outline` and `draw_fill` call in a build that is optimised for size.
std::size_t draw_compactly(const Surface& surface, const Ellipse& ellipse, bool hollow,
                           Paint paint);

}  // namespace pixellipse::detail
