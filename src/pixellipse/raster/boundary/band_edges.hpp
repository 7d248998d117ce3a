// The two contours that edge a band, and the loops round the band's parts.
#pragma once

#include "pixellipse/raster/band.hpp"
#include "pixellipse/raster/boundary/loop.hpp"

namespace pixellipse::detail {

/// A band's inner contour stops at the major axis, beyond which the other side of the curve is
/// nearer. So a thick band's hole has a corner on that axis near each tip, and a thicker one has no
/// hole at all.
class BandEdges {
 public:
  BandEdges(const Curve& curve, Band levels)
      : band{levels},
        outer{curve, band.outer},
        inner{curve, band.inner},
        corner{phase_at_depth(curve, -band.inner)} {}

  [[nodiscard]] const Curve& curve() const { return outer.curve; }
  [[nodiscard]] bool is_hollow() const { return corner < 1; }
  [[nodiscard]] bool reaches_axis() const { return corner > 0; }

  /// The outer contour and the hole, each as one half.
  [[nodiscard]] Loop half_of_outer() const {
    const Point flank{0, curve().minor() + band.outer};
    Loop loop;
    loop.add(outer, {-1, flank * -1}, {1, flank});
    loop.is_half = true;
    return loop;
  }

  [[nodiscard]] Loop half_of_hole() const {
    const Point flank{0, curve().minor() + band.inner};
    Loop loop;
    if (is_hollow()) {
      add_hole(loop, {1, flank}, {-1, flank * -1});
    }
    loop.is_half = true;
    return loop;
  }

  /// The whole hole, which runs anticlockwise.
  [[nodiscard]] Loop hole() const {
    Loop loop;
    if (is_hollow()) {
      const ContourPoint start = inner.at(corner);
      add_hole(loop, {corner + 4, start.point}, start);
    }
    return loop;
  }

  /// The band's points whose nearest point lies between two of the curve's, the lesser phase first.
  [[nodiscard]] Loop between(const CurvePoint& from, const CurvePoint& to) const {
    Loop loop;
    loop.add(outer, outer.at(from), outer.at(to));
    if (reaches_axis()) {
      loop.add(floor(to).point);
    }
    add_hole(loop, floor(to), floor(from));
    if (reaches_axis()) {
      loop.add(floor(from).point);
    }
    return loop;
  }

  /// Adds the hole's edge from one point back to another, or the parts of that which it has.
  void add_hole(Loop& loop, ContourPoint from, ContourPoint back_to) const {
    if (!reaches_axis()) {
      loop.add(inner, from, back_to);
      return;
    }
    for (int tip = 2 * round_down(from.phase / 2); tip + 2 > back_to.phase; tip -= 2) {
      const double first = tip + 2 - corner;
      const double last = tip + corner;
      if (std::min(first, from.phase) > std::max(last, back_to.phase)) {
        loop.add(inner, from.phase <= first ? from : inner.at(first),
                 back_to.phase >= last ? back_to : inner.at(last));
      }
    }
  }

  /// The deepest point of the band on one of the curve's normals.
  [[nodiscard]] ContourPoint floor(const CurvePoint& on_curve) const {
    return {on_curve.phase, on_curve.at(std::max(band.inner, -on_curve.depth))};
  }

  /// Where a ray from the centre leaves the band, and where it enters it.
  struct Cut {
    Contour::Crossing outer;
    Contour::Crossing inner;
  };

  /// Both contours are convex and have the curve's symmetry, so the ray meets them in its own
  /// quadrant.
  [[nodiscard]] Cut cut_by(Point ray, int quadrant) const {
    const HalfPlane line{{}, turned(ray)};
    const bool from_tip = quadrant % 2 == 0;
    const CurvePoint tip = curve().at(from_tip ? quadrant : quadrant + 1);
    const CurvePoint flank = curve().at(from_tip ? quadrant + 1 : quadrant);
    Cut cut{outer.crossing(line, outer.at(tip), outer.at(flank)), {{flank.phase, {}}, {}}};
    if (is_hollow()) {
      const ContourPoint end =
          reaches_axis() ? inner.at(tip.phase + (from_tip ? corner : -corner)) : inner.at(tip);
      cut.inner = inner.crossing(line, end, inner.at(flank));
    }
    return cut;
  }

  /// The band between two rays.
  [[nodiscard]] Loop between(const Cut& from, const Cut& to) const {
    Loop loop;
    loop.add(from.outer.on_line);
    loop.add(outer, from.outer.on_contour, to.outer.on_contour);
    loop.add(to.outer.on_line);
    loop.add(to.inner.on_line);
    add_hole(loop, to.inner.on_contour, from.inner.on_contour);
    loop.add(from.inner.on_line);
    return loop;
  }

  Band band;
  Contour outer;
  Contour inner;
  /// The phase from a tip to the hole's corner: 0 if it has none, and 1 if there is no hole.
  double corner;

 private:
  /// The axis is pace·b deep, and the square of the pace is k² + (1 − k²)·sin²t for k = b/a.
  static double phase_at_depth(const Curve& curve, double depth) {
    if (depth >= curve.minor()) {
      return 1;
    }
    if (depth <= curve.tip_radius()) {
      return 0;
    }
    const double pace = depth / curve.minor();
    return phase_of(
        {std::sqrt((1 - pace) * (1 + pace)),
         std::sqrt(std::max((pace - curve.roundness) * (pace + curve.roundness), 0.0))});
  }
};

}  // namespace pixellipse::detail
