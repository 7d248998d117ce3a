#pragma once

#include "pixellipse/raster/local_ellipse.hpp"

namespace pixellipse::detail {

/// The part of any rectangle that a shape could reach. Sums of its coordinates cannot overflow.
constexpr Area reachable(const Rect& clip) {
  return Area::of(clip.intersection({-far_away / 2, -far_away / 2, far_away, far_away}));
}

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
