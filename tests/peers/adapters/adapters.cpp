#include "peers/adapters/adapters.hpp"

#include <algorithm>
#include <cmath>
#include <initializer_list>

namespace pixellipse::peers {

const bool all_peers_built = PIXELLIPSE_ALL_PEERS;

std::vector<Adapter> built_peers() {
  std::vector<Adapter> all;
  for (const auto& more : std::initializer_list<std::vector<Adapter>>{PIXELLIPSE_PEER_CALLS}) {
    all.insert(all.end(), more.begin(), more.end());
  }
  return all;
}

Curve curve_of(const Placement& placement, const Shape& shape) {
  const auto moved = [&shape](int radius) {
    const double shift = shape.thickness.pixels() / (shape.align == Align::inside ? -2 : 2);
    return shape.align == Align::center ? radius : std::max(0.25, radius + shift);
  };
  Curve curve{{moved(placement.radius_x), moved(placement.radius_y)}};
  const auto parameter = [&placement](Degrees direction) {
    const double angle = std::atan2(placement.radius_x * std::sin(radians(direction)),
                                    placement.radius_y * std::cos(radians(direction)));
    // A direction and its parameter lie in the same quadrant.
    return direction.value + std::remainder(angle * 180 / std::numbers::pi - direction.value, 360);
  };
  if (!shape.arc.whole()) {
    curve.from = parameter(shape.arc.from());
    curve.to = parameter(shape.arc.to());
  }
  return curve;
}

Corner nearest_pixel(Point point) {
  return {static_cast<int>(std::lround(point.x)), static_cast<int>(std::lround(point.y))};
}

std::vector<Corner> polygon(const Placement& placement) {
  const Ellipse ellipse = placement.ellipse();
  const double radius = std::max(placement.radius_x, placement.radius_y);
  const double widest_step = 2 * std::acos(1 - 0.25 / radius);
  const int count = 4 * static_cast<int>(std::ceil(std::numbers::pi / 2 / widest_step));
  std::vector<Corner> corners;
  for (int index = 0; index < count; ++index) {
    const double cosine = std::cos(2 * std::numbers::pi * index / count);
    const double sine = std::sin(2 * std::numbers::pi * index / count);
    corners.push_back(
        nearest_pixel({ellipse.center().x + ellipse.a().x * cosine + ellipse.b().x * sine,
                       ellipse.center().y + ellipse.a().y * cosine + ellipse.b().y * sine}));
  }
  return corners;
}

}  // namespace pixellipse::peers
