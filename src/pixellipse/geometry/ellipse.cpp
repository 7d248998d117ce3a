#include "pixellipse/geometry/ellipse.hpp"

#include <cmath>

#include "pixellipse/geometry/angle.hpp"
#include "pixellipse/geometry/checks.hpp"
#include "pixellipse/geometry/conic.hpp"
#include "pixellipse/geometry/distance-inl.hpp"

namespace pixellipse {
namespace {

using detail::require_range;
using detail::to_units;

FixedPoint checked(std::string_view x_name, std::string_view y_name, Point point) {
  require_range(x_name, point.x, -max_coordinate, max_coordinate);
  require_range(y_name, point.y, -max_coordinate, max_coordinate);
  return {to_units(point.x), to_units(point.y)};
}

}  // namespace

Ellipse Ellipse::from_axes(Point center, Point a, Point b) {
  return {checked("center x", "center y", center), checked("axis a's x", "axis a's y", a),
          checked("axis b's x", "axis b's y", b)};
}

Ellipse Ellipse::from_radii(Point center, double radius_x, double radius_y, Degrees angle) {
  require_range("radius x", radius_x, 0, max_coordinate);
  require_range("radius y", radius_y, 0, max_coordinate);
  detail::require_finite("angle", angle);
  const auto [cos, sin] = detail::direction(detail::to_picodegrees(angle));
  return from_axes(center, {radius_x * cos, radius_x * sin}, {-radius_y * sin, radius_y * cos});
}

Ellipse Ellipse::from_box(double x, double y, double width, double height) {
  require_range("box width", width, 1, 2 * max_coordinate + 1);
  require_range("box height", height, 1, 2 * max_coordinate + 1);
  const Point radii{(width - 1) / 2, (height - 1) / 2};
  const Point center{x + radii.x, y + radii.y};
  return {checked("the box's center x", "the box's center y", center),
          {to_units(radii.x), 0},
          {0, to_units(radii.y)}};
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

double Ellipse::distance(Point point) const noexcept {
  constexpr double precision = 1e-9;  // Pixels.
  constexpr double so_far_that_the_ellipse_is_a_point = 1e30;
  const Point offset{point.x - center().x, point.y - center().y};
  const double from_center = std::hypot(offset.x, offset.y);
  if (std::isnan(from_center) || from_center > so_far_that_the_ellipse_is_a_point) {
    return from_center;
  }
  const detail::scalar::DistanceField<double> field{
      detail::PrincipalAxes::of(detail::Conic::of(*this), precision)};
  return std::abs(field.finish(field.begin(offset.x, offset.y), precision).distance.raw);
}

}  // namespace pixellipse
