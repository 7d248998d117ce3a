#include <cmath>

#include "pixellipse/geometry/ellipse.hpp"
#include "pixellipse/raster/distance/field-inl.hpp"

namespace pixellipse {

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
  return std::abs(field.nearest(offset.x, offset.y, precision).distance.raw);
}

}  // namespace pixellipse
