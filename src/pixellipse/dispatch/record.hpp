// Each kernel's walk, for `for_each_lane_pixel`. It is in no `KernelTable`, so that a program that
// only draws does not link it.
#pragma once

#include "pixellipse/dispatch/table.hpp"
#include "pixellipse/raster/local_ellipse.hpp"

namespace pixellipse::detail {

/// Runs `half_walk`, `walk` or `wide_walk`. The sink gets each step as a list with one entry for
/// each lane, and from the half walk a second list with their opposites.
using RecordWalk = void(const LocalEllipse& local, Method method, OffsetSink& sink);

/// The entry of a lane whose pixel is out of view, or comes at another time.
inline constexpr Offset idle_lane = -1;

/// In the order of `vector_kernels`. Only in a build with Highway.
std::array<RecordWalk*, max_vector_kernels> vector_recordings();

}  // namespace pixellipse::detail
