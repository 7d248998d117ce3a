// The paper's loops as a source of pixels: clipped, but with their own order, gaps and repeats.
#pragma once

#include "pixellipse/raster/shape.hpp"
#include "pixellipse/sink.hpp"

namespace pixellipse::detail {

constexpr bool is_published(const Shape& shape) {
  return shape.rule == Rule::published && shape.style == Style::outline && !shape.antialias;
}

/// Walks the whole curve, whatever the window. Each run is one pixel.
void walk_published(const Ellipse& ellipse, const Area& window, RunSink& sink);

/// The same, at the loops' own speed.
void walk_published(const Ellipse& ellipse, const Area& window, PixelSink& sink);

/// Walks the curve too, since the loops may overshoot a thin tip by any distance.
Area published_bounds(const Ellipse& ellipse);

}  // namespace pixellipse::detail
