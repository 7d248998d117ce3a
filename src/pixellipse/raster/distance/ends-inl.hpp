// What ends an arc without antialiasing, as convex regions. Each cuts one chord from a row.

#include "pixellipse/raster/arc/curve.hpp"
#include "pixellipse/raster/local_ellipse.hpp"
#include "pixellipse/simd/lanes-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// How far a wedge, and a capsule, reach past their true edges so that they keep the pixels exactly
/// on those. Neither is a whole number of units, at which other pixels would lie.
inline constexpr double tie_margin = 1.0 / 200;
inline constexpr double cap_margin = 1.0 / 60;

/// The last pixel at or before each `x`, or one just outside some columns.
template <class Real>
PIXELLIPSE_INLINE Lanes<IndexFor<Real>> last_pixel(Lanes<Real> x, Interval columns) {
  using Reals = Lanes<Real>;
  const Reals held = clamp(x, Reals{static_cast<Real>(columns.first - 1)},
                           Reals{static_cast<Real>(columns.last + 1)});
  const auto nearest = convert<IndexFor<Real>>(held);
  return nearest -
         convert<IndexFor<Real>>(select(convert<Real>(nearest) > held, Reals{1}, Reals{0}));
}

/// The window's pixels between two ends.
template <class Real>
PIXELLIPSE_INLINE LaneIntervals<IndexFor<Real>> pixels_between(Lanes<Real> left, Lanes<Real> right,
                                                               Interval columns) {
  using Intervals = LaneIntervals<IndexFor<Real>>;
  return Intervals{-last_pixel(-left, columns.negated()), last_pixel(right, columns)} &
         Intervals::of(columns);
}

/// All within a radius of a segment: a closed stroke's edge, or a round cap. Its points are in
/// pixels from the origin of a `LocalEllipse`.
template <class Real>
class Capsule {
 public:
  using Reals = Lanes<Real>;

  Capsule() = default;

  /// `way` is the unit vector from one end toward the other, even if they coincide.
  PIXELLIPSE_INLINE Capsule(Point from, Point to, Point way, double radius)
      : x_{static_cast<Real>(from.x)},
        y_{static_cast<Real>(from.y)},
        way_x_{static_cast<Real>(way.x)},
        way_y_{static_cast<Real>(std::copysign(std::max(std::abs(way.y), 0x1p-40), way.y))},
        length_{static_cast<Real>(std::max(dot(to - from, way), 0.0))},
        radius_{static_cast<Real>(radius)} {}

  /// Each end of a chord is on the circle round the segment's point whose normal leads to that row,
  /// or round its end.
  [[nodiscard]] PIXELLIPSE_FLATTEN LaneIntervals<IndexFor<Real>> chords(int top,
                                                                        Interval columns) const {
    const Reals y = Reals::counting() + (static_cast<Real>(top) - y_);
    const Real drop = length_ * way_y_;
    const Mask<Real> missed = abs(y - drop / 2) > std::abs(drop) / 2 + radius_;
    const auto end = [&](Real side) PIXELLIPSE_LAMBDA {
      const Real normal_y = side * (way_y_ > 0 ? -way_x_ : way_x_);
      const Reals along = clamp((y - radius_ * normal_y) * (1 / way_y_), Reals{0}, Reals{length_});
      const Reals height = y - along * way_y_;
      const Reals width = sqrt(max(Reals{radius_ * radius_} - height * height, Reals{0}));
      return along * way_x_ + x_ + select(missed, Reals{-far_away}, width) * side;
    };
    return pixels_between(end(-1), end(1), columns);
  }

 private:
  Real x_;
  Real y_;
  Real way_x_;
  Real way_y_;  // Never 0.
  Real length_;
  Real radius_;
};

/// The pixels in four half-planes: those whose nearest point lies on one half's part of an arc.
///
/// A line is always given by the same numbers, whichever side of it is kept and whichever point of
/// it is named. Two wedges that share one therefore share no pixel, and leave none out.
template <class Real>
class Wedge {
 public:
  using Reals = Lanes<Real>;

  Wedge() = default;

  /// The sides are a `CurvePart::region`. The normal at its end is moved outward by `end_margin`,
  /// and the others by `margin`.
  PIXELLIPSE_NOINLINE Wedge(const std::array<HalfPlane, 4>& sides, const PrincipalAxes& axes,
                            Point center, double margin, double end_margin) {
    for (std::size_t index = 0; index < sides.size(); ++index) {
      const Point inward = axes.to_screen(sides[index].inward);
      const double offset =
          dot(sides[index].through, sides[index].inward) - (index == 1 ? end_margin : margin);
      const Point through = center + inward * offset;
      // A level side is tilted by a hair.
      const double across = std::copysign(std::max(std::abs(inward.x), 0x1p-70), inward.x);
      sides_[index] = {static_cast<Real>(through.x), static_cast<Real>(through.y),
                       static_cast<Real>(-inward.y / across), across > 0};
    }
  }

  [[nodiscard]] PIXELLIPSE_FLATTEN LaneIntervals<IndexFor<Real>> chords(int top,
                                                                        Interval columns) const {
    Reals left = -far_away;
    Reals right = far_away;
    for (const Side& side : sides_) {
      const Reals x = (Reals::counting() + static_cast<Real>(top) - side.y) * side.slope + side.x;
      (side.is_left ? left : right) = side.is_left ? max(left, x) : min(right, x);
    }
    using Intervals = LaneIntervals<IndexFor<Real>>;
    return Intervals{last_pixel(left, columns) + 1, last_pixel(right, columns)} &
           Intervals::of(columns);
  }

 private:
  struct Side {
    Real x;
    Real y;
    Real slope;  ///< Columns for each row.
    bool is_left;
  };

  std::array<Side, 4> sides_;
};

PIXELLIPSE_END_KERNEL
