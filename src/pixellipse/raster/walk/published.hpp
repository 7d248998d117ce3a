// The paper's loops as a source of pixels: clipped, but with their own order, gaps and repeats.
// They walk the whole curve, whatever the clip. `sector` is null for a whole outline.
#pragma once

#include "pixellipse/raster/arc/sector.hpp"
#include "pixellipse/sink.hpp"

namespace pixellipse::detail {

/// Each run is one pixel.
void walk_published(const Ellipse& ellipse, const Area& clip, const Sector* sector, RunSink& sink);

/// The same, at the loops' own speed.
void walk_published(const Ellipse& ellipse, const Area& clip, const Sector* sector,
                    PixelSink& sink);

/// Walks the curve too, since the loops may overshoot a thin tip by any distance.
Area published_bounds(const Ellipse& ellipse);

}  // namespace pixellipse::detail
