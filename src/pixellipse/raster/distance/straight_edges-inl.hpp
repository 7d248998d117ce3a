// The two edges of a pie, or a chord twice: how far points are from them, and which pixels of a
// row lie within some distance of one. Points are in pixels from the ellipse's centre.
#if defined(PIXELLIPSE_DISTANCE_STRAIGHT_EDGES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_DISTANCE_STRAIGHT_EDGES_INL
#undef PIXELLIPSE_DISTANCE_STRAIGHT_EDGES_INL
#else
#define PIXELLIPSE_DISTANCE_STRAIGHT_EDGES_INL
#endif

#include "pixellipse/raster/arc/ends.hpp"
#include "pixellipse/raster/distance/cell-inl.hpp"
#include "pixellipse/raster/local_ellipse.hpp"
#include "pixellipse/simd/intervals-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

template <class Real>
class StraightEdges {
 public:
  using Reals = Lanes<Real>;
  using Index = IndexFor<Real>;

  PIXELLIPSE_NOINLINE explicit StraightEdges(const Shape& shape)
      : ends{ArcEnds::of(shape)}, count{shape.close == Close::pie ? 2U : 1U} {
    if (shape.close == Close::pie) {
      segments_ = {segment({}, ends.start.offset, ends.start.direction),
                   segment({}, ends.end.offset, ends.end.direction)};
    } else {
      segments_.fill(segment(ends.end.offset, ends.start.offset, ends.chord));
    }
  }

  /// From an edge's nearest point.
  struct Away {
    Reals x;
    Reals y;
    Reals distance;
    Mask<Real> at_end;
  };

  [[nodiscard]] PIXELLIPSE_INLINE Away nearest(std::size_t edge, Reals x, Reals y) const {
    const Segment& segment = segments_[edge];
    const Reals along = segment.along(x, y);
    const Reals held = clamp(along, Reals{0}, Reals{segment.length});
    const Reals away_x = x - segment.x - held * segment.unit_x;
    const Reals away_y = y - segment.y - held * segment.unit_y;
    return {away_x, away_y, sqrt(away_x * away_x + away_y * away_y),
            !(along > 0 && along < segment.length)};
  }

  /// The distance to the nearest corner.
  [[nodiscard]] PIXELLIPSE_INLINE Reals to_corners(Reals x, Reals y) const {
    const auto squared = [&](const Segment& segment, Real along) PIXELLIPSE_LAMBDA {
      const Reals away_x = x - (segment.x + along * segment.unit_x);
      const Reals away_y = y - (segment.y + along * segment.unit_y);
      return away_x * away_x + away_y * away_y;
    };
    return sqrt(min(squared(segments_[0], 0), min(squared(segments_[0], segments_[0].length),
                                                  squared(segments_[1], segments_[1].length))));
  }

  [[nodiscard]] PIXELLIPSE_INLINE Mask<Real> behind_apex(Reals x, Reals y) const {
    return segments_[0].along(x, y) < 0 && segments_[1].along(x, y) < 0;
  }

  /// Whether the curve's point whose parameter points toward (p, q) is on the arc.
  [[nodiscard]] PIXELLIPSE_INLINE Mask<Real> on_arc(Reals p, Reals q) const {
    const auto turn = [&](Point from) PIXELLIPSE_LAMBDA {
      return q * static_cast<Real>(from.x) - p * static_cast<Real>(from.y);
    };
    const Mask<Real> after_start = turn(ends.start.parameter) > 0;
    const Mask<Real> before_end = turn(ends.end.parameter) < 0;
    return ends.reflex ? after_start || before_end : after_start && before_end;
  }

  /// The window's pixels within `radius` of an edge, in the rows from `top` on. Each end of a chord
  /// is on the circle round the edge's point whose normal leads to that row, or round its end.
  [[nodiscard]] PIXELLIPSE_FLATTEN LaneIntervals<Index> chords(std::size_t edge, Real radius,
                                                               const LocalEllipse& local,
                                                               int top) const {
    const Segment& segment = segments_[edge];
    const Real rise =
        std::copysign(std::max(std::abs(segment.unit_y), Real{0x1p-40}), segment.unit_y);
    const Reals y = Reals::counting() + (static_cast<Real>(top - local.center().y) - segment.y);
    const Interval columns = local.window.columns;
    const auto end = [&](Real side) PIXELLIPSE_LAMBDA {
      const Real normal_y = side * (rise > 0 ? -segment.unit_x : segment.unit_x);
      const Reals along =
          clamp((y - radius * normal_y) * (1 / rise), Reals{0}, Reals{segment.length});
      const Reals height = y - along * segment.unit_y;
      const Reals x = along * segment.unit_x + (static_cast<Real>(local.center().x) + segment.x) +
                      sqrt(max(Reals{radius * radius} - height * height, Reals{0})) * side;
      return convert<Index>(floor(clamp(x, Reals{static_cast<Real>(columns.first - 1)},
                                        Reals{static_cast<Real>(columns.last + 1)}) *
                                  side) *
                            side);
    };
    const Real drop = segment.length * segment.unit_y;
    const Mask<Real> missed = abs(y - drop / 2) > std::abs(drop) / 2 + radius;
    const LaneIntervals<Index> chord{
        end(-1), end(1) - convert<Index>(select(missed, Reals{1 << 21}, Reals{0})) * 4};
    return chord & LaneIntervals<Index>::of(columns);
  }

  ArcEnds ends;
  std::size_t count;

 private:
  struct Segment {
    Real x;
    Real y;
    Real unit_x;
    Real unit_y;
    Real length;

    [[nodiscard]] PIXELLIPSE_INLINE Reals along(Reals at_x, Reals at_y) const {
      return (at_x - x) * unit_x + (at_y - y) * unit_y;
    }
  };

  static Segment segment(Point from, Point to, Point unit) {
    return {static_cast<Real>(from.x), static_cast<Real>(from.y), static_cast<Real>(unit.x),
            static_cast<Real>(unit.y),
            static_cast<Real>(std::max((to.x - from.x) * unit.x + (to.y - from.y) * unit.y, 0.0))};
  }

  std::array<Segment, 2> segments_;
};

PIXELLIPSE_END_KERNEL
#endif
