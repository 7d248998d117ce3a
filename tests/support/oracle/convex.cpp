#include "support/oracle/convex.hpp"

#include <algorithm>

namespace pixellipse::testing {

DistanceField::Sample Capsule::at(Point point) const {
  const Point run = to - from;
  const double share =
      to == from ? 0 : std::clamp(dot(point - from, run) / dot(run, run), 0.0, 1.0);
  const Point away = point - from - share * run;
  const double distance = norm(away);
  return {distance - radius, distance == 0 ? Point{1, 0} : 1 / distance * away};
}

double area(const Polygon& polygon) {
  double twice = 0;
  for (std::size_t index = 2; index < polygon.size(); ++index) {
    twice += dot(turned(polygon[index - 1] - polygon[0]), polygon[index] - polygon[0]);
  }
  return twice / 2;
}

Polygon cut(const Polygon& polygon, const HalfPlane& half) {
  Polygon kept;
  kept.reserve(polygon.size() + 1);
  for (std::size_t index = 0; index < polygon.size(); ++index) {
    const Point from = polygon[index];
    const Point to = polygon[index + 1 < polygon.size() ? index + 1 : 0];
    const double from_height = half.height(from);
    const double to_height = half.height(to);
    if (from_height <= 0) {
      kept.push_back(from);
    }
    if ((from_height <= 0) != (to_height <= 0)) {
      kept.push_back(from + from_height / (from_height - to_height) * (to - from));
    }
  }
  return kept;
}

// The first `settled` corners are known not to stick out.
Split split(const Polygon& polygon, const ConvexSet& set, double tolerance) {
  Split parts{polygon, {}};
  for (std::size_t settled = 0; settled < parts.inside.size();) {
    const Point corner = parts.inside[settled];
    const auto [excess, normal] = set(corner);
    if (excess <= tolerance) {
      ++settled;
      continue;
    }
    const Point touch = corner - excess * normal;
    const HalfPlane tangent{touch, normal};
    parts.outside.push_back(cut(parts.inside, {touch, -1 * normal}));
    // The corners before the first one that is cut off keep their places.
    const auto lost = std::find_if(parts.inside.begin(), parts.inside.end(),
                                   [&](Point point) { return tangent.height(point) > 0; });
    settled = static_cast<std::size_t>(lost - parts.inside.begin());
    parts.inside = cut(parts.inside, tangent);
  }
  if (parts.inside.empty()) {
    parts.outside = {polygon};
  }
  return parts;
}

}  // namespace pixellipse::testing
