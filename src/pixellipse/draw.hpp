// Drawing one shape. These calls neither throw nor allocate, blend each pixel once (the `published`
// rule aside), and return the number of pixels that they wrote.
#pragma once

#include <cstddef>

#include "pixellipse/kernel.hpp"
#include "pixellipse/paint/paint.hpp"
#include "pixellipse/paint/surface.hpp"
#include "pixellipse/raster/shape.hpp"

namespace pixellipse {

/// Draws any shape, within the surface's clip rectangle.
std::size_t draw(const Surface& surface, const Shape& shape, Paint paint,
                 Kernel kernel = {}) noexcept;

/// Short for `draw` with `Style::outline`. Firmware that draws only with this and `draw_fill` links
/// no code for the other styles.
std::size_t draw_outline(const Surface& surface, const Ellipse& ellipse, Paint paint) noexcept;

/// Short for `draw` with `Style::fill`.
std::size_t draw_fill(const Surface& surface, const Ellipse& ellipse, Paint paint) noexcept;

/// Short for `draw` with `Style::stroke`.
inline std::size_t draw_stroke(const Surface& surface, const Ellipse& ellipse, Thickness thickness,
                               Paint paint) noexcept {
  return draw(surface, {.ellipse = ellipse, .style = Style::stroke, .thickness = thickness}, paint);
}

/// Replaces every pixel of the clip rectangle with `color`.
std::size_t clear(const Surface& surface, Color color) noexcept;

}  // namespace pixellipse
