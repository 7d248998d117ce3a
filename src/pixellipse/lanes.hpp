// A recording of the order in which a kernel walks an outline, for a program that shows it. These
// names are in `detail`: they and the order may change in any release.
#pragma once

#include <concepts>

#include "pixellipse/method.hpp"

namespace pixellipse::detail {

/// A pixel of the surface, and when and where the walk found it.
struct LanePixel {
  int x = 0;
  int y = 0;
  int step = 0;  ///< From 0, through all the quarters. In one step, every lane takes one pixel.
  int lane = 0;
  bool reflected = false;  ///< It is the opposite of the pixel that this lane took in this step.
};

/// Both are 0 for a shape that is not walked in lanes.
struct LaneWalk {
  int lanes = 0;
  int steps = 0;  ///< With those in which no lane had a pixel to write.
};

using LaneVisitor = void(void* context, const LanePixel& pixel);
LaneWalk for_each_lane_pixel(const Surface& surface, const Shape& shape, Kernel kernel,
                             LaneVisitor* call, void* context);

/// If `draw` would take `Method::half_walk`, `walk` or `wide_walk`, runs that kernel's own walk,
/// and calls `visit` once with each pixel that `draw` would write, step by step. It writes nothing.
template <std::invocable<const LanePixel&> Visit>
LaneWalk for_each_lane_pixel(const Surface& surface, const Shape& shape, Kernel kernel,
                             Visit visit) {
  const auto call = [](void* context, const LanePixel& pixel) {
    (*static_cast<Visit*>(context))(pixel);
  };
  return for_each_lane_pixel(surface, shape, kernel, call, &visit);
}

}  // namespace pixellipse::detail
