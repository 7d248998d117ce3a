// Finds the parts of a ring that a view may show, so that a giant's other dashes cost nothing.
#pragma once

#include <optional>

#include "pixellipse/raster/boundary/band_edges.hpp"
#include "pixellipse/raster/boundary/pen.hpp"

namespace pixellipse::detail {

class Sight {
 public:
  struct Range {
    double from;
    double to;
  };

  /// Searches between two phases, to about `grain` pixels along the curve. If caps `stray` across
  /// the major axis, all within the band's width of it counts as a part of it.
  ///
  /// The margin of 2 holds the pixel that a short dash keeps, and a mask's overlaps.
  Sight(const BandEdges& edges, const View& view, double from, double to, double grain, bool stray)
      : edges_{edges},
        view_{view},
        at_{edges.curve().at(from)},
        end_{to},
        grain_{2 * std::max(grain, 8.0)},
        margin_{2 + (stray ? 2 * edges.band.radius() : 0)} {}

  /// The next range of phases, in order.
  ///
  /// The stride doubles while it can tell what lies ahead, and halves while it cannot.
  PIXELLIPSE_NOINLINE std::optional<Range> next() {
    std::optional<Range> seen;
    while (at_.phase < end_) {
      const CurvePoint ahead =
          edges_.curve().at(std::min({at_.phase + stride_, round_down(at_.phase) + 1.0, end_}));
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
    const double outer = edges_.band.outer;
    const double inner = std::max(edges_.band.inner, -std::max(from.depth, to.depth));
    const double turn = length_of(to.normal - from.normal);
    const double margin =
        margin_ + (length_of(to.point - from.point) + std::max(outer, -inner) * turn) * turn / 2;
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

  const BandEdges& edges_;
  const View& view_;
  CurvePoint at_;
  double end_;
  double grain_;
  double margin_;
  double stride_ = 1;
};

}  // namespace pixellipse::detail
