#include "pixellipse/geometry/ellipse.hpp"

#include <cmath>

#include "pixellipse/geometry/angle.hpp"
#include "pixellipse/geometry/checks.hpp"
#include "pixellipse/geometry/conic.hpp"
#include "pixellipse/geometry/gauss_means.hpp"
#include "pixellipse/geometry/principal_axes.hpp"

namespace pixellipse {
namespace {

using detail::refuse;
using detail::require_range;
using detail::to_units;

bool require_point(const char* x_name, const char* y_name, Point point) {
  return require_range(x_name, point.x, -max_coordinate, max_coordinate) &&
         require_range(y_name, point.y, -max_coordinate, max_coordinate);
}

bool require_size(const char* name, double value) {
  return (value >= 0 && std::isfinite(value)) || refuse(name, value, "finite and not negative");
}

FixedPoint rounded(Point point) {
  return {to_units(point.x), to_units(point.y)};
}

/// A circle's axis is never shorter than its radius, or turning the circle would drop the pixels
/// that lie exactly on it. If rounding would shorten it, it is rounded away from zero instead.
Point circle_axis(double radius, Point heading) {
  const std::int64_t units = to_units(radius);
  const Point axis{radius * heading.x, radius * heading.y};
  const auto [x, y] = rounded(axis);
  if (std::int64_t{x} * x + std::int64_t{y} * y >= units * units) {
    return axis;
  }
  const auto lengthened = [units](double part) {
    const int whole = -detail::round_down(-std::abs(part) * static_cast<double>(units));
    return std::copysign(detail::to_pixels(whole), part);
  };
  return {lengthened(heading.x), lengthened(heading.y)};
}

/// From two radii and the unit vector along the first.
Ellipse headed(Point center, double radius_x, double radius_y, Point heading) {
  const auto [cos, sin] = heading;
  if (radius_x == radius_y) {
    const Point a = circle_axis(radius_x, heading);
    return Ellipse::from_axes(center, a, {-a.y, a.x});
  }
  return Ellipse::from_axes(center, {radius_x * cos, radius_x * sin},
                            {-radius_y * sin, radius_y * cos});
}

}  // namespace

Ellipse Ellipse::from_axes(Point center, Point a, Point b) {
  const bool valid = require_point("center x", "center y", center) &&
                     require_point("axis a's x", "axis a's y", a) &&
                     require_point("axis b's x", "axis b's y", b);
  return valid ? Ellipse{rounded(center), rounded(a), rounded(b)} : unseen();
}

Ellipse Ellipse::from_radii(Point center, double radius_x, double radius_y, Degrees angle) {
  const bool valid = require_range("radius x", radius_x, 0, max_coordinate) &&
                     require_range("radius y", radius_y, 0, max_coordinate) &&
                     detail::require_finite("angle", angle);
  return valid
             ? headed(center, radius_x, radius_y, detail::direction(detail::to_picodegrees(angle)))
             : unseen();
}

Ellipse Ellipse::from_box(double x, double y, double width, double height) {
  const Point radii{(width - 1) / 2, (height - 1) / 2};
  const Point center{x + radii.x, y + radii.y};
  const bool valid = require_range("box width", width, 1, 2 * max_coordinate + 1) &&
                     require_range("box height", height, 1, 2 * max_coordinate + 1) &&
                     require_point("the box's center x", "the box's center y", center);
  return valid ? Ellipse{rounded(center), rounded({radii.x, 0}), rounded({0, radii.y})} : unseen();
}

Ellipse Ellipse::from_covariance(Point center, double xx, double xy, double yy, double sigmas) {
  constexpr double slack = 1 + 1e-6;  // A singular matrix that was computed in floats may need it.
  if (!require_size("variance xx", xx) || !require_size("variance yy", yy) ||
      !require_size("sigmas", sigmas)) {
    return unseen();
  }
  // Scaled so that no square overflows or vanishes.
  const double scale = xx + yy > 0 ? std::max(xx, yy) : 1;
  const Point variance{xx / scale, yy / scale};
  const double across = xy / scale;
  if (const bool possible = std::abs(across) <= std::sqrt(variance.x * variance.y) * slack;
      !possible) {
    refuse("covariance xy", xy, "no larger in magnitude than the root of xx times yy");
    return unseen();
  }
  // The eigenvalues. The smaller comes from the determinant, since mean − spread would cancel.
  const double half_difference = (variance.x - variance.y) / 2;
  const double spread = std::sqrt(half_difference * half_difference + across * across);
  const double larger = (variance.x + variance.y) / 2 + spread;
  const double smaller =
      std::max(variance.x * variance.y - across * across, 0.0) / std::max(larger, 1.0);
  const double major = std::sqrt(larger) * std::sqrt(scale) * sigmas;
  const double minor = std::sqrt(smaller) * std::sqrt(scale) * sigmas;
  return require_range("the longer radius", major, 0, max_coordinate)
             ? headed(center, major, minor,
                      detail::direction(detail::angle_of({half_difference, across}) / 2))
             : unseen();
}

Ellipse::Radii Ellipse::radii() const noexcept {
  const auto axes = detail::PrincipalAxes::of(detail::Conic::of(*this), 0);
  return {axes.major, axes.minor};
}

Degrees Ellipse::angle() const noexcept {
  const auto axes = detail::PrincipalAxes::of(detail::Conic::of(*this), 0);
  return detail::to_degrees(detail::angle_of({axes.cos, axes.sin}) % detail::half_turn);
}

double Ellipse::perimeter() const noexcept {
  const auto [longer, shorter] = radii();
  return longer > 0 ? 4 * detail::GaussMeans{longer, shorter, longer * 1e-12}.quarter : 0;
}

double Ellipse::level(Point point) const noexcept {
  constexpr double units_per_pixel4 = 0x1p32;
  constexpr double exact_reach = 0x1p24;  // Pixels; beyond it Q is positive and may pass 128 bits.
  const auto conic = detail::Conic::of(*this);
  if (std::abs(point.x) < exact_reach && std::abs(point.y) < exact_reach) {
    const auto x = detail::round_half_away(point.x * units_per_pixel) - conic.center_x;
    const auto y = detail::round_half_away(point.y * units_per_pixel) - conic.center_y;
    return static_cast<double>(conic.level(x, y)) / units_per_pixel4;
  }
  const auto cross = [](Point u, Point v) { return u.x * v.y - u.y * v.x; };
  const Point offset{point.x - center().x, point.y - center().y};
  return std::pow(cross(offset, a()), 2) + std::pow(cross(offset, b()), 2) -
         std::pow(cross(a(), b()), 2);
}

}  // namespace pixellipse
