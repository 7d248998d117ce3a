#pragma once

#include "pixellipse/paint/paint.hpp"
#include "pixellipse/raster/shape.hpp"

namespace pixellipse {

/// A shape and its paint: one entry of a batch or a group.
struct Figure {
  Shape shape{};
  Paint paint{};
  friend bool operator==(const Figure&, const Figure&) = default;
};

}  // namespace pixellipse
