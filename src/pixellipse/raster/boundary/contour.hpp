// A contour is all the points at one level: one signed distance from a curve. It runs clockwise.
#pragma once

#include "pixellipse/raster/arc/curve.hpp"

namespace pixellipse::detail {

/// The most that a step may move, in pixels. Rounding and its bulge keep it under 1.
inline constexpr double longest_step = 0.98;

/// The most that a curve may sag from a step, in pixels. Steps keep their curve's area, so a pixel
/// loses or gains about an eighth of this.
inline constexpr double deepest_sag = 0.024;

/// A point of a contour.
struct ContourPoint {
  double phase;
  Point point;
};

class Contour {
 public:
  Contour(const Curve& around, double at_level)
      : curve{around},
        level{at_level},
        top_speed_{top_speed(around.roundness)},
        most_steps_{steps_per_phase(0, 1)} {}

  [[nodiscard]] ContourPoint at(const CurvePoint& on_curve) const {
    return {on_curve.phase, on_curve.at(level)};
  }
  [[nodiscard]] ContourPoint at(double phase) const { return at(curve.at(phase)); }

  /// Where it meets a line between two of its points, between which it only nears the line or only
  /// leaves it. Beside a flat ellipse's tip, phases are too coarse to reach the line, so a point on
  /// the line comes too. If it does not cross, that is the nearer of the two.
  struct Crossing {
    ContourPoint on_contour;
    Point on_line;
  };

  /// Newton's method, which halves the bracket instead wherever it would not gain as much.
  [[nodiscard]] PIXELLIPSE_NOINLINE Crossing crossing(const HalfPlane& line, ContourPoint from,
                                                      ContourPoint to) const {
    constexpr double tolerance = 1e-5;  // Pixels.
    constexpr int most_steps = 128;     // Every two halve the bracket or the miss, of 53 bits each.
    const auto share = [&] {
      const double before = line.depth(from.point);
      return before / (before - line.depth(to.point));
    };
    if (line.depth(from.point) * line.depth(to.point) >= 0) {
      const ContourPoint nearer =
          std::abs(line.depth(from.point)) < std::abs(line.depth(to.point)) ? from : to;
      return {nearer, nearer.point};
    }
    double phase = from.phase + (to.phase - from.phase) * share();
    double last_miss = HUGE_VAL;
    for (int step = 0; step < most_steps; ++step) {
      const CurvePoint on_curve = curve.at(phase);
      const ContourPoint on_contour = at(on_curve);
      const double miss = line.depth(on_contour.point);
      if (std::abs(miss) < tolerance) {
        return {on_contour, on_contour.point};
      }
      (miss * line.depth(from.point) > 0 ? from : to) = on_contour;
      const double speed = on_curve.speed + level * on_curve.turning;
      phase -= miss / (speed * dot(on_curve.tangent(), line.inward));
      const bool gains =
          (phase - from.phase) * (to.phase - phase) > 0 && 2 * std::abs(miss) < last_miss;
      phase = gains ? phase : (from.phase + to.phase) / 2;
      last_miss = std::abs(miss);
      if (phase == from.phase || phase == to.phase) {
        break;
      }
    }
    return {from, from.point + (to.point - from.point) * share()};
  }

  /// Some equal steps of phase, which count from a tip and stay within 1 of it.
  struct Steps {
    int tip;
    double from;
    double to;
    int count;
  };

  /// The first steps on the way from one phase to another, which may be less. They depend on those
  /// two alone, and so never on the clip.
  ///
  /// A thin ellipse turns almost wholly within about its roundness of a tip. Equal steps that suit
  /// the tip would be wasted elsewhere, so each range of them is at most four times as far from the
  /// tip at one end as at the other.
  [[nodiscard]] PIXELLIPSE_NOINLINE Steps steps(double from, double to) const {
    constexpr double few_steps = 32;
    const double way = to < from ? -1 : 1;
    const int tip = to < from ? -nearest_tip(-from) : nearest_tip(from);
    const double start = (from - tip) * way;
    double stop = std::min((to - tip) * way, 1.0);
    double rate = most_steps_;
    if (const double reach = 2 * curve.roundness;
        reach < 0.5 && rate * (stop - start) > few_steps) {
      stop = std::min(stop, start < -reach ? start / 4 : std::max(4 * start, reach));
      rate = steps_per_phase(std::max({start, -stop, 0.0}), std::max(-start, stop));
    }
    return {tip, start * way, stop * way, static_cast<int>(rate * (stop - start)) + 1};
  }

  Curve curve;
  double level;

 private:
  /// Over the major radius. With e for the eccentricity and c = cos t, the speed is
  /// (1 + c)·√(1 − e²c²), which is greatest where e²·(2c² + c) = 1, or else at the tip.
  static double top_speed(double roundness) {
    const double e_squared = 1 - roundness * roundness;
    if (3 * e_squared <= 1) {
      return 2 * roundness;
    }
    const double cos = (std::sqrt(1 + 8 / e_squared) - 1) / 4;
    return (1 + cos) * std::sqrt(1 - e_squared * cos * cos);
  }

  /// For phases from `nearest` to `farthest` from a tip. The normal turns fastest at the nearest,
  /// and the curve's pace is greatest at the farthest. A step sags by its length times its turn,
  /// over 8.
  [[nodiscard]] double steps_per_phase(double nearest, double farthest) const {
    const CurvePoint sharpest =
        nearest == 0 ? CurvePoint{0, {}, {}, 0, 2 * curve.minor(), 2 / curve.roundness}
                     : curve.at(nearest);
    const double pace = curve.roundness + 2 * farthest;
    const double added = std::max(level, 0.0) * sharpest.turning;
    const double speed = curve.major * std::min(top_speed_, 2 * pace) + added;
    return std::max(
        speed * (1 / longest_step),
        std::sqrt((sharpest.speed + added) * sharpest.turning * (1 / (8 * deepest_sag))));
  }

  double top_speed_;
  double most_steps_;  // For each unit of phase, anywhere.
};

}  // namespace pixellipse::detail
