#include "support/oracle/coverage.hpp"

#include <algorithm>
#include <cmath>

namespace pixellipse::testing {
namespace {

constexpr double half_diagonal = 0.7072;

/// How far a polygon's corner may stick out of a band, and out of a capsule, in pixels.
constexpr double band_tolerance = 1e-4;
constexpr double capsule_tolerance = 1e-3;

Polygon square(Point center) {
  return {center + Point{-0.5, -0.5}, center + Point{0.5, -0.5}, center + Point{0.5, 0.5},
          center + Point{-0.5, 0.5}};
}

/// The area of some polygons that none of the capsules covers.
double area_outside(std::vector<Polygon> pieces, const std::vector<Capsule>& capsules) {
  for (const Capsule& capsule : capsules) {
    const ConvexSet set = [&](Point point) { return capsule.at(point); };
    std::vector<Polygon> left;
    for (const Polygon& piece : pieces) {
      for (Polygon& part : split(piece, set, capsule_tolerance).outside) {
        left.push_back(std::move(part));
      }
    }
    pieces = std::move(left);
  }
  double sum = 0;
  for (const Polygon& piece : pieces) {
    sum += area(piece);
  }
  return sum;
}

}  // namespace

TrueCoverage::TrueCoverage(const Shape& shape, const Rect& window)
    : shape_{as_defined(shape)}, field_{shape.ellipse}, sector_{shape} {
  if (sector_.sweep() > 0 && follows_path(shape_)) {
    caps_ = path_.emplace(shape_).caps(window);
  }
}

TrueCoverage::Range TrueCoverage::range(int x, int y) const {
  if (sector_.sweep() == 0) {
    return {};
  }
  const Point pixel{static_cast<double>(x), static_cast<double>(y)};
  const double distance = field_.at(pixel).distance;
  const double least = covered({pixel, distance, Answer::yes, {}});
  return {least, path_ ? covered({pixel, distance, Answer::maybe, {}}) : least};
}

double TrueCoverage::at(int x, int y) const {
  const auto [least, most] = range(x, y);
  return (least + most) / 2;
}

bool TrueCoverage::on_crossing_cap(int x, int y) const {
  return std::ranges::any_of(caps_, [&](const Path::Disc& cap) {
    const Point pixel{1.0 * x, 1.0 * y};
    return cap.most.at(pixel).distance < half_diagonal &&
           cap.least.at(pixel).distance > -half_diagonal &&
           path_->curve().distance_to_ties(cap.most.from) < cap.most.radius;
  });
}

// Each end gives two cuts, one on either side of its freedom.
int TrueCoverage::dash_ends_in(int x, int y) const {
  std::size_t cuts = 0;
  for (int quadrant = 0; path_ && quadrant < 4; ++quadrant) {
    const Curve& curve = path_->curve();
    const Polygon part = curve.in_quadrant(square({1.0 * x, 1.0 * y}), quadrant);
    cuts += part.empty() ? 0 : path_->cuts(curve.nearest_to(part, quadrant)).size();
  }
  return static_cast<int>(cuts / 2);
}

// The capsules count first, and all else only outside them. A point that is near a closed path is
// either near a straight edge, or has its nearest point on the arc.
double TrueCoverage::covered(Probe probe) const {
  const Band band = band_of(shape_);
  const Point pixel = probe.center;
  if (path_) {
    probe.capsules = path_->edges(band.outer);
  }
  for (const Path::Disc& cap : caps_) {
    probe.capsules.push_back(probe.enough == Answer::yes ? cap.least : cap.most);
  }
  std::erase_if(probe.capsules, [&](const Capsule& capsule) {
    return capsule.radius <= 0 || capsule.at(pixel).distance > half_diagonal;
  });
  std::stable_sort(probe.capsules.begin(), probe.capsules.end(),
                   [&](const Capsule& left, const Capsule& right) {
                     return left.at(pixel).distance < right.at(pixel).distance;
                   });  // Only for speed: the first ones leave the least to cut.

  const double in_capsules = 1 - area_outside({square(pixel)}, probe.capsules);
  if (probe.distance < band.inner - half_diagonal) {
    return in_capsules;
  }
  const double to_outer_edge = in_capsules + kept_area(within(band.outer, probe), probe);
  if (shape_.close == Close::open || std::isfinite(band.inner)) {
    return to_outer_edge - kept_area(within(band.inner, probe), probe);
  }
  // Inside the curve, a closed region is cut by its straight edges instead.
  const Polygon inside = within(0, probe);
  const std::vector<Polygon> region = shape_.close == Close::pie
                                          ? in_sector(inside)
                                          : std::vector<Polygon>{cut(inside, path_->chord())};
  return to_outer_edge - kept_area(inside, probe) + area_outside(region, probe.capsules);
}

// The part of a pixel's square whose signed distance is at most `level`.
Polygon TrueCoverage::within(double level, const Probe& probe) const {
  const auto beyond = [&](Point point) {
    const auto [distance, normal] = field_.at(point);
    return DistanceField::Sample{distance - level, normal};
  };
  if (std::abs(probe.distance - level) > half_diagonal) {
    return probe.distance < level ? square(probe.center) : Polygon{};
  }
  return split(square(probe.center), beyond, band_tolerance).inside;
}

// The sector is taken as three wedges, so that each is convex.
std::vector<Polygon> TrueCoverage::in_sector(const Polygon& polygon) const {
  if (sector_.sweep() == 360) {
    return {polygon};
  }
  const Point apex = shape_.ellipse.center();
  const auto ahead = [&](int thirds) {
    return turned(sector_.ray(sector_.start() + sector_.sweep() * thirds / 3));
  };
  std::vector<Polygon> wedges;
  for (const int wedge : {0, 1, 2}) {
    wedges.push_back(cut(cut(polygon, {apex, -1 * ahead(wedge)}), {apex, ahead(wedge + 1)}));
  }
  return wedges;
}

// Within a quadrant the curve's normals do not cross, so those at the cuts slice a polygon into
// cells that are each kept or dropped whole.
std::vector<Polygon> TrueCoverage::nearest_to_path(const Polygon& polygon,
                                                   const Probe& probe) const {
  const Curve& curve = path_->curve();
  std::vector<Polygon> cells;
  for (const int quadrant : {0, 1, 2, 3}) {
    Polygon rest = curve.in_quadrant(polygon, quadrant);
    if (rest.empty()) {
      continue;
    }
    const Stretch stretch = curve.nearest_to(rest, quadrant);
    std::vector<double> cuts = path_->cuts(stretch);
    if (may_tie(probe.center)) {
      const double turn = curve.perimeter();
      for (const double mirrored : path_->cuts({turn - stretch.to, turn - stretch.from})) {
        cuts.push_back(turn - mirrored);
      }
    }
    std::sort(cuts.begin(), cuts.end());
    double from = stretch.from;
    for (const double to : cuts) {
      const auto [point, normal] = curve.at_length(to);
      if (holds((from + to) / 2, probe.center) >= probe.enough) {
        cells.push_back(cut(rest, {point, turned(normal)}));
      }
      rest = cut(rest, {point, -1 * turned(normal)});
      from = to;
    }
    if (holds((from + stretch.to) / 2, probe.center) >= probe.enough) {
      cells.push_back(rest);
    }
  }
  return cells;
}

// A closed shape has no cut inside it, so it is the same whichever nearest point decides.
bool TrueCoverage::may_tie(Point pixel) const {
  return shape_.close == Close::open && path_->curve().distance_to_ties(pixel) <= half_diagonal;
}

// Where the two sides of the curve disagree, a tie may go by either. At a circle's centre, all of
// the curve ties.
Answer TrueCoverage::holds(double length, Point pixel) const {
  const Answer own = path_->holds({length, length});
  if (!may_tie(pixel)) {
    return own;
  }
  const double turn = path_->curve().perimeter();
  const Stretch rivals = path_->curve().elongation() < 0.125
                             ? Stretch{0, turn}
                             : Stretch{turn - length, turn - length};
  return path_->holds(rivals) == own ? own : Answer::maybe;
}

double TrueCoverage::kept_area(const Polygon& polygon, const Probe& probe) const {
  if (polygon.empty()) {
    return 0;
  }
  double sum = 0;
  for (const Polygon& part :
       cut_by_rays(shape_) ? in_sector(polygon) : std::vector<Polygon>{polygon}) {
    sum += area_outside(path_ ? nearest_to_path(part, probe) : std::vector<Polygon>{part},
                        probe.capsules);
  }
  return sum;
}

}  // namespace pixellipse::testing
