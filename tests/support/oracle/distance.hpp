#pragma once

#include "pixellipse/geometry/ellipse.hpp"

namespace pixellipse::testing {

/// The signed distance from an ellipse's curve, in pixels: negative inside.
///
/// Of all the tangents, it takes the one that the point is farthest beyond. The distance is thus a
/// convex function, and that tangent bounds every curve of constant distance, inside or outside.
class DistanceField {
 public:
  struct Sample {
    double distance;  ///< Good to 10⁻⁷ pixel.
    Point normal;     ///< The tangent's outward unit normal.
  };

  explicit DistanceField(const Ellipse& ellipse);

  [[nodiscard]] Sample at(Point point) const;

 private:
  Point center_;
  Point axis_;  // The major axis, as a unit vector.
  double major_;
  double minor_;
};

}  // namespace pixellipse::testing
