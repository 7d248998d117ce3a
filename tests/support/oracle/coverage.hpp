#pragma once

#include "support/oracle/distance.hpp"
#include "support/oracle/sector.hpp"

namespace pixellipse::testing {

/// The share of each pixel's square that an antialiased shape truly covers.
///
/// Every style is the points within one signed distance of the curve, less those within another.
/// Both sets are convex, so the square is cut with their tangents until no corner sticks out by
/// more than 10⁻⁴ pixel. What is left is too large by at most that times its perimeter: 0.1/255.
class TrueCoverage {
 public:
  explicit TrueCoverage(const Shape& shape);

  /// From 0 to 1.
  [[nodiscard]] double at(int x, int y) const;

 private:
  [[nodiscard]] double area_within(double level, Point pixel, double pixel_distance) const;

  Shape shape_;
  DistanceField field_;
  Sector sector_;
};

}  // namespace pixellipse::testing
