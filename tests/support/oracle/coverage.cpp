#include "support/oracle/coverage.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

namespace pixellipse::testing {
namespace {

constexpr double tolerance = 1e-4;
constexpr double half_diagonal = 0.7072;

struct Corner {
  Point point;           // From the pixel's centre.
  bool settled = false;  // Known not to stick out.
};

using Polygon = std::vector<Corner>;

double dot(Point left, Point right) {
  return left.x * right.x + left.y * right.y;
}

/// The part of a convex polygon where normal·point ≤ limit.
Polygon cut(const Polygon& polygon, Point normal, double limit) {
  Polygon kept;
  kept.reserve(polygon.size() + 1);
  for (std::size_t index = 0; index < polygon.size(); ++index) {
    const Point from = polygon[index].point;
    const Point to = polygon[(index + 1) % polygon.size()].point;
    const double from_height = dot(normal, from) - limit;
    const double to_height = dot(normal, to) - limit;
    if (from_height <= 0) {
      kept.push_back(polygon[index]);
    }
    if ((from_height <= 0) != (to_height <= 0)) {
      const double share = from_height / (from_height - to_height);
      kept.push_back({{std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share)}});
    }
  }
  return kept;
}

double area(const Polygon& polygon) {
  double twice = 0;
  for (std::size_t index = 0; index < polygon.size(); ++index) {
    const Point from = polygon[index].point;
    const Point to = polygon[(index + 1) % polygon.size()].point;
    twice += from.x * to.y - from.y * to.x;
  }
  return twice / 2;
}

/// The polygon's area inside a sector, taken as three wedges so that each is convex.
double area_in_sector(const Polygon& polygon, const Sector& sector, Point apex) {
  if (sector.sweep() == 360) {
    return area(polygon);
  }
  double sum = 0;
  for (int wedge = 0; wedge < 3; ++wedge) {
    const Point first = sector.ray(sector.start() + sector.sweep() * wedge / 3);
    const Point last = sector.ray(sector.start() + sector.sweep() * (wedge + 1) / 3);
    const Point back{first.y, -first.x};
    const Point ahead{-last.y, last.x};
    sum += area(cut(cut(polygon, back, dot(back, apex)), ahead, dot(ahead, apex)));
  }
  return sum;
}

}  // namespace

TrueCoverage::TrueCoverage(const Shape& shape)
    : shape_{shape}, field_{shape.ellipse}, sector_{shape} {}

double TrueCoverage::at(int x, int y) const {
  const Point pixel{static_cast<double>(x), static_cast<double>(y)};
  const double distance = field_.at(pixel).distance;
  const auto within = [&](double level) { return area_within(level, pixel, distance); };
  if (shape_.style == Style::interior || shape_.style == Style::fill) {
    return within(shape_.style == Style::fill ? 0.5 : 0);
  }
  const double reach = shape_.style == Style::stroke ? shape_.thickness.pixels() / 2 : 0.5;
  return within(reach) - within(-reach);
}

double TrueCoverage::area_within(double level, Point pixel, double pixel_distance) const {
  if (pixel_distance > level + half_diagonal) {
    return 0;
  }
  const bool deep = pixel_distance < level - half_diagonal;
  Polygon polygon{
      {{-0.5, -0.5}, deep}, {{0.5, -0.5}, deep}, {{0.5, 0.5}, deep}, {{-0.5, 0.5}, deep}};
  const auto unsettled = [&] {
    return std::find_if(polygon.begin(), polygon.end(), [](const Corner& c) { return !c.settled; });
  };
  for (auto corner = unsettled(); corner != polygon.end(); corner = unsettled()) {
    const auto sample = field_.at({pixel.x + corner->point.x, pixel.y + corner->point.y});
    const double excess = sample.distance - level;
    if (excess <= tolerance) {
      corner->settled = true;
    } else {
      polygon = cut(polygon, sample.normal, dot(sample.normal, corner->point) - excess);
    }
  }
  const Point center = shape_.ellipse.center();
  return area_in_sector(polygon, sector_, {center.x - pixel.x, center.y - pixel.y});
}

}  // namespace pixellipse::testing
