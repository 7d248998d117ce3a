#pragma once

#include "pixellipse/raster/local_ellipse.hpp"

namespace pixellipse::detail {

/// Holds every pixel of a shape other than a `published` outline, with a pixel or so to spare.
inline Area rough_bounds(const Shape& shape) {
  const LocalEllipse local{Recipe{shape}, everywhere};
  return local.bounds.moved(local.origin_x, local.origin_y);
}

/// Holds every pixel of any shape within `clip`, and little of what its arc leaves out.
Area visible_bounds(const Shape& shape, const Area& clip);

/// Holds every pixel of any shape, and is the smallest such area for a whole outline or fill.
Area bounds_of(const Shape& shape);

}  // namespace pixellipse::detail
