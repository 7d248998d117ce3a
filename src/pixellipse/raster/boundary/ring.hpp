// A band round a whole curve, and the loops round its parts.
#pragma once

#include "pixellipse/raster/band.hpp"
#include "pixellipse/raster/boundary/loop.hpp"

namespace pixellipse::detail {

/// A band's inner contour stops at the major axis, beyond which the other side of the curve is
/// nearer. So a thick band's hole has a corner on that axis near each tip, and a thicker one has no
/// hole at all.
class Ring {
 public:
  Ring(const Curve& curve, Band levels);

  [[nodiscard]] const Curve& curve() const { return outer.curve; }
  [[nodiscard]] bool is_hollow() const { return corner < 1; }
  [[nodiscard]] bool reaches_axis() const { return corner > 0; }

  /// The outer contour and the hole, each as one half.
  [[nodiscard]] Loop half_of_outer() const;
  [[nodiscard]] Loop half_of_hole() const;

  /// The whole hole, which runs anticlockwise.
  [[nodiscard]] Loop hole() const;

  /// The band's points whose nearest point lies between two stations, the lesser phase first.
  [[nodiscard]] Loop between(const Station& from, const Station& to) const;

  /// Adds the hole's edge from one spot back to another, or the parts of that which it has.
  void add_hole(Loop& loop, Spot from, Spot back_to) const;

  /// The deepest point of the band on a station's normal.
  [[nodiscard]] Spot floor(const Station& station) const {
    return {station.phase, station.at(std::max(band.inner, -station.depth))};
  }

  /// Where a ray from the centre leaves the band, and where it enters it.
  struct Cut {
    Contour::Crossing outer;
    Contour::Crossing inner;
  };
  [[nodiscard]] Cut cut_by(Point ray, int quadrant) const;

  /// The band between two rays.
  [[nodiscard]] Loop between(const Cut& from, const Cut& to) const;

  Band band;
  Contour outer;
  Contour inner;
  double
      corner;  ///< The phase from a tip to the hole's corner: 0 if it has none, and 1 if no hole.
};

}  // namespace pixellipse::detail
