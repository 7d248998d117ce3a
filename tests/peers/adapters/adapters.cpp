#include "peers/adapters/adapters.hpp"

#include <algorithm>
#include <cmath>
#include <initializer_list>

namespace pixellipse::peers {

const bool all_peers_built = PIXELLIPSE_ALL_PEERS;

std::vector<Entrant> built_peers() {
  std::vector<Entrant> all;
  for (const auto& more : std::initializer_list<std::vector<Entrant>>{PIXELLIPSE_PEER_CALLS}) {
    all.insert(all.end(), more.begin(), more.end());
  }
  return all;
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
