// The band round a closed arc.
#pragma once

#include "pixellipse/raster/boundary/band_edges.hpp"
#include "pixellipse/raster/boundary/pen.hpp"

namespace pixellipse::detail {

/// Draws the band round a pie or a chord: all within its outer level of that region, less the hole.
void trace_closed(const BandEdges& edges, const CurvePart& part, Ending ending, Pen& pen);

}  // namespace pixellipse::detail
