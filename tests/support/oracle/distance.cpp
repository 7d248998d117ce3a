#include "support/oracle/distance.hpp"

#include <cmath>

namespace pixellipse::testing {

// The radii are the singular values of the matrix whose columns are a and b.
DistanceField::DistanceField(const Ellipse& ellipse) : center_{ellipse.center()} {
  const Point a = ellipse.a();
  const Point b = ellipse.b();
  const double turning = std::hypot(a.x + b.y, a.y - b.x) / 2;
  const double mirroring = std::hypot(a.x - b.y, a.y + b.x) / 2;
  const double angle = (std::atan2(a.y - b.x, a.x + b.y) + std::atan2(a.y + b.x, a.x - b.y)) / 2;
  axis_ = {std::cos(angle), std::sin(angle)};
  major_ = turning + mirroring;
  minor_ = std::abs(turning - mirroring);
}

DistanceField::Sample DistanceField::at(Point point) const {
  const Point offset{point.x - center_.x, point.y - center_.y};
  const double along = offset.x * axis_.x + offset.y * axis_.y;
  const double across = offset.y * axis_.x - offset.x * axis_.y;
  const double x = std::abs(along);
  const double y = std::abs(across);

  // The tangent with normal (u, v) is u·x + v·y = reach(u, v). As the normal turns through the
  // point's quadrant, the point's height over the tangent rises and then falls: bisect on that.
  const auto reach = [&](double u, double v) {
    return std::sqrt(major_ * major_ * u * u + minor_ * minor_ * v * v + 1e-30);
  };
  double v = 0.5;
  for (double step = 0.25; step > 1e-15; step /= 2) {
    const double u = 1 - v;
    const double rise =
        (y * u - x * v) * reach(u, v) + (major_ - minor_) * (major_ + minor_) * u * v;
    v += std::copysign(step, rise);
  }
  const double length = std::sqrt((1 - v) * (1 - v) + v * v);
  const Point normal{std::copysign((1 - v) / length, along), std::copysign(v / length, across)};
  return {normal.x * along + normal.y * across - reach(normal.x, normal.y),
          {normal.x * axis_.x - normal.y * axis_.y, normal.x * axis_.y + normal.y * axis_.x}};
}

}  // namespace pixellipse::testing
