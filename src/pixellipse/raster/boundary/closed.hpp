#pragma once

#include "pixellipse/raster/boundary/pen.hpp"
#include "pixellipse/raster/boundary/ring.hpp"

namespace pixellipse::detail {

/// An arc's straight edges, in the ellipse's own frame.
struct Edges {
  Point start;
  Point end;
  Point to_start;  ///< These three are unit vectors.
  Point to_end;
  Point chord;  ///< From the end toward the start.
  bool reflex;  ///< Whether the arc runs through more than half a turn.
};

/// Draws the band round a pie or a chord: all within its outer level of that region, less the hole.
void trace_closed(const Ring& ring, const CurvePart& part, const Edges& edges, Close close,
                  Pen& pen);

}  // namespace pixellipse::detail
