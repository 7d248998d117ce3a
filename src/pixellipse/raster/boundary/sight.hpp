// Finds the parts of a band that a view may show, so that a giant's other dashes cost nothing.
//
// A point of a dash lies on one of that dash's normals. A point of a round cap is drawn by the disc
// whose centre is nearest to it. So it lies on a normal between that disc's two neighbours, though
// perhaps beyond the major axis, or else the path of the discs' centres has a cusp between them.
#pragma once

#include <optional>

#include "pixellipse/raster/arc/curve.hpp"
#include "pixellipse/raster/boundary/view.hpp"
#include "pixellipse/raster/recipe.hpp"

namespace pixellipse::detail {

class Sight {
 public:
  struct Range {
    double from;
    double to;
  };

  /// Searches a range of phases, to about `grain` pixels along the curve.
  Sight(const Recipe& recipe, const Curve& curve, const View& view, Range phases, double grain)
      : curve_{curve},
        view_{view},
        band_{recipe.band()},
        has_discs_{recipe.cap == Cap::round},
        at_{curve.at(phases.from)},
        end_{phases.to},
        grain_{2 * std::max(grain, 8.0)} {}

  /// The next range of phases, in order.
  ///
  /// The stride doubles while it can tell what lies ahead, and halves while it cannot.
  PIXELLIPSE_NOINLINE std::optional<Range> next() {
    std::optional<Range> seen;
    while (at_.phase < end_) {
      const CurvePoint ahead =
          curve_.at(std::min({at_.phase + stride_, round_down(at_.phase) + 1.0, end_}));
      const Point way = ahead.point - at_.point;
      const bool missed = misses(at_, ahead);
      if (!missed && dot(way, way) > grain_ * grain_ &&
          !(view_.holds(at_.point) && view_.holds(ahead.point))) {
        stride_ = (ahead.phase - at_.phase) / 2;
        continue;
      }
      if (!missed) {
        seen = Range{seen ? seen->from : at_.phase, ahead.phase};
      }
      at_ = ahead;
      stride_ *= 2;
      if (missed && seen) {
        break;
      }
    }
    return seen;
  }

 private:
  /// A point of the band is a point of the curve plus a multiple of a normal. Within a quadrant,
  /// each of those strays from the line between its two ends by less than half that line's length
  /// times the turn.
  [[nodiscard]] bool misses(const CurvePoint& from, const CurvePoint& to) const {
    if (has_discs_ && band_.middle() < 0 && has_cusp(from, to)) {
      return false;
    }
    constexpr double slack = 2;  // It holds the outline's pixel that is nearest to a point.
    const double outer = band_.outer;
    const double inner =
        has_discs_ ? band_.inner : std::max(band_.inner, -std::max(from.depth, to.depth));
    const double turn = length_of(to.normal - from.normal);
    const double margin =
        slack + (length_of(to.point - from.point) + std::max(outer, -inner) * turn) * turn / 2;
    const auto apart_along = [&](Point way) {
      const auto [least, most] = std::minmax({dot(from.point, way), dot(to.point, way)});
      const double first = dot(from.normal, way);
      const double last = dot(to.normal, way);
      const auto [back, on] =
          std::minmax({first * outer, first * inner, last * outer, last * inner});
      const double center = dot(view_.center, way);
      return std::max(least + back - center, center - most - on) > view_.reach(way) + margin;
    };
    return apart_along(view_.axis) || apart_along(turned(view_.axis)) || apart_along(from.normal) ||
           apart_along(from.tangent());
  }

  /// Within a quadrant the radius of curvature only grows or only shrinks.
  [[nodiscard]] bool has_cusp(const CurvePoint& from, const CurvePoint& to) const {
    const auto [least, most] =
        std::minmax({from.radius_at(band_.middle()), to.radius_at(band_.middle())});
    return least <= cusp_radius && most >= -cusp_radius;
  }

  const Curve& curve_;
  const View& view_;
  Band band_;
  bool has_discs_;
  CurvePoint at_;
  double end_;
  double grain_;
  double stride_ = 1;
};

}  // namespace pixellipse::detail
