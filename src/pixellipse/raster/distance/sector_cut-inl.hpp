// How much of a cell a band covers within a sector, or along a closed arc.
//
// A bare arc is cut by the sector's own boundaries. A closed one's contour at some level is the
// ellipse's, cut by boundaries that are moved out by that level, but for its round corners.
#if defined(PIXELLIPSE_DISTANCE_SECTOR_CUT_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_DISTANCE_SECTOR_CUT_INL
#undef PIXELLIPSE_DISTANCE_SECTOR_CUT_INL
#else
#define PIXELLIPSE_DISTANCE_SECTOR_CUT_INL
#endif

#include "pixellipse/raster/arc/sector-inl.hpp"
#include "pixellipse/raster/distance/band_cell-inl.hpp"
#include "pixellipse/raster/distance/straight_edges-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// A disc as it crosses a cell, whose centre is (x, y) from the disc's. Where
/// `roundness` is 0, it is the disc's tangent instead.
template <class Real>
PIXELLIPSE_INLINE HalfPlane<Real> disc_in_cell(Lanes<Real> x, Lanes<Real> y, Real radius,
                                               Real scale, Lanes<Real> roundness = 1) {
  using Reals = Lanes<Real>;
  const Reals aside = with_sign(abs(x) + Real{0x1p-20}, x);  // The very centre has no normal.
  const Reals distance = sqrt(aside * aside + y * y);
  const Reals inverse = Reals{1} / distance;
  const Edge<Real> edge{aside * inverse, y * inverse};
  const Real cells = radius * scale;
  const Reals to_tangent = (Reals{radius} - distance) * scale;
  const Reals depth =
      to_tangent - edge.sag(to_tangent) * roundness * (1 / std::max(cells, Real{1}));
  return {aside * inverse, y * inverse, depth,
          min(edge.area(depth), Reals{Real{3.1416F} * cells * cells + 1} - roundness)};
}

template <class Real>
class SectorCut {
 public:
  using Reals = Lanes<Real>;

  SectorCut(const Shape& shape, const Band& band, const LaneSector<Real>& sector,
            const StraightEdges<Real>* edges)
      : sector_{sector},
        edges_{edges},
        hollow_{band.hollow},
        major_{static_cast<Real>(band.axes.major)},
        minor_{static_cast<Real>(band.axes.minor)},
        outer_{is_closed(shape) ? static_cast<Real>(band.outer) : 0},
        inner_{is_closed(shape) ? static_cast<Real>(band.inner) : 0} {
    const auto& [first, second] = sector.sides();
    const Real x = first.normal_x + second.normal_x;
    const Real y = first.normal_y + second.normal_y;
    const Real square = std::max(x * x + y * y, Real{0x1p-60});
    acute_ = square < 2;
    straight_ = first.normal_x == second.normal_x && first.normal_y == second.normal_y;
    apex_x_ = -2 * x / square;
    apex_y_ = -2 * y / square;
    const double deep = 1 - (outer_ + 2 * pixel_reach) / band.axes.minor;
    const bool reaches_deep = is_closed(shape) || is_filled(shape);
    deep_level_ = reaches_deep && deep > 0 ? static_cast<Real>(deep * deep) : 0;
  }

  /// The quick way, for pixels so deep in the ellipse that one straight edge alone can cut them.
  /// `level` is Q/D + 1 there, which is the square of a pixel's share of the radius.
  [[nodiscard]] PIXELLIPSE_INLINE Estimate<Real> measure_deep(Reals x, Reals y, Reals level) const {
    const auto& [first, second] = sector_.sides();
    const Reals in_first = first.depth(x, y);
    const Reals in_second = second.depth(x, y);
    const Mask<Real> by_first = in_first < in_second;
    const Edge<Real> edge{select(by_first, Reals{first.normal_x}, Reals{second.normal_x}),
                          select(by_first, Reals{first.normal_y}, Reals{second.normal_y})};
    const Reals depth = min(in_first, in_second) * (sector_.inverted() ? Real{-1} : Real{1});
    const Reals share = edge.area(depth + outer_);
    const Mask<Real> alone =
        max(in_first, in_second) > (straight_ ? Real{-far_away} : outer_ + Real{0.75});
    return {hollow_ ? share - edge.area(depth + inner_) : share, !(alone && level < deep_level_)};
  }

  /// For a cell at (x, y) from the centre.
  [[nodiscard]] PIXELLIPSE_FLATTEN Estimate<Real> measure(const BandCell<Real>& band,
                                                          const Tangent<Real>& tangent, Reals x,
                                                          Reals y, Real scale) const {
    Estimate<Real> whole = cut(band.outer, outer_, x, y, scale);
    if (outer_ > 0) {
      round_corners(whole, band.outer.share, tangent, x, y, scale);
    }
    if (!hollow_) {
      return whole;
    }
    Estimate<Real> hole = cut(band.hole, inner_, x, y, scale);
    if (inner_ < 0 && sector_.inverted()) {
      round_apex(hole, band.hole.share, x, y, scale);
    }
    return {max(whole.share - hole.share, Reals{0}), whole.doubtful || hole.doubtful};
  }

 private:
  // In cells:
  static constexpr Real apex_reach = 1.5F;
  static constexpr Real least_corner_radius = 4;

  /// Away from the apex a cell misses one of the four angles between the boundaries' lines, so its
  /// share of the wedge follows from its shares of the two half-planes.
  [[nodiscard]] PIXELLIPSE_FLATTEN Estimate<Real> cut(const Enclosed<Real>& part, Real level,
                                                      Reals x, Reals y, Real scale) const {
    const Real growth = sector_.inverted() ? -level : level;
    const auto plane = [&](const auto& side) PIXELLIPSE_LAMBDA {
      return HalfPlane<Real>::of(-side.normal_x, -side.normal_y,
                                 (side.depth(x, y) + growth) * scale);
    };
    const HalfPlane<Real> first = plane(sector_.sides()[0]);
    Estimate<Real> wedge{part.within(first), no_lanes<Real>()};
    if (!straight_) {
      const HalfPlane<Real> second = plane(sector_.sides()[1]);
      const Reals in_second = part.within(second);
      const Reals from_x = (x - apex_x_ * growth) * scale;
      const Reals from_y = (y - apex_y_ * growth) * scale;
      const Mask<Real> at_apex = from_x * from_x + from_y * from_y < apex_reach * apex_reach;
      wedge = {acute_ ? max(wedge.share + in_second - part.share, Reals{0})
                      : min(wedge.share, in_second),
               at_apex && is_partial(part.share)};
      if (any(at_apex)) {
        wedge.share = select(at_apex, part.share * shared_area(first, second), wedge.share);
      }
    }
    return {sector_.inverted() ? part.share - wedge.share : wedge.share, wedge.doubtful};
  }

  /// Outside the region and away from its arc, the contour is an edge's own, with its round ends.
  /// That differs from the boundaries' at a corner, and anywhere in a reflex pie's gap.
  PIXELLIPSE_INLINE void round_corners(Estimate<Real>& estimate, Reals uncut,
                                       const Tangent<Real>& tangent, Reals x, Reals y,
                                       Real scale) const {
    // A line has no inside, though it is given some width.
    const auto skin = static_cast<Real>(sector_.inverted() ? 0 : -2 * Band::least_radius);
    const auto first = edges_->nearest(0, x, y);
    const auto second = edges_->nearest(1, x, y);
    const Mask<Real> to_first = first.distance < second.distance;
    const Mask<Real> at_corner = (to_first && first.at_end) || (!to_first && second.at_end);
    const Mask<Real> off_arc =
        max(tangent.distance, -sector_.depth(x, y)) > skin &&
        !(tangent.distance > skin &&
          edges_->on_arc(tangent.normal_along * major_, tangent.normal_across * minor_));
    const Mask<Real> apart = sector_.inverted() ? off_arc : off_arc && at_corner;
    if (any(apart)) {
      const auto contour_of = [&](const auto& away) PIXELLIPSE_LAMBDA {
        return disc_in_cell(away.x, away.y, outer_, scale, select(away.at_end, Reals{1}, Reals{0}));
      };
      const HalfPlane<Real> one = contour_of(first);
      const HalfPlane<Real> other = contour_of(second);
      const Reals share = sector_.inverted() ? one.area + other.area - shared_area(one, other)
                                             : select(to_first, one.area, other.area);
      estimate.share = select(apart, min(share, uncut), estimate.share);
    }
    if (outer_ * scale < least_corner_radius) {
      estimate.doubtful = estimate.doubtful || abs(edges_->to_corners(x, y) - outer_) < 1 / scale;
    }
  }

  /// Behind a reflex pie's apex, its hole ends in a circle.
  PIXELLIPSE_INLINE void round_apex(Estimate<Real>& estimate, Reals uncut, Reals x, Reals y,
                                    Real scale) const {
    const Mask<Real> behind = edges_->behind_apex(x, y);
    const Reals round = Reals{1} - disc_in_cell(x, y, -inner_, scale).area;
    estimate.share = select(behind, min(round, uncut), estimate.share);
    const Mask<Real> on_circle = abs(sqrt(x * x + y * y) + inner_) < 1 / scale;
    estimate.doubtful =
        estimate.doubtful ||
        (-inner_ * scale < least_corner_radius ? on_circle
                                               : behind && is_partial(round) && is_partial(uncut));
  }

  const LaneSector<Real>& sector_;
  const StraightEdges<Real>* edges_;  // Of a closed arc that has corners to round.
  bool hollow_;
  bool acute_;
  bool straight_;  // Whether the two boundaries are one.
  Real major_;
  Real minor_;
  Real outer_;  // How far each contour's boundaries are moved out.
  Real inner_;
  Real deep_level_;
  Real apex_x_;  // Where the wedge's apex goes when both of its sides are moved out by 1.
  Real apex_y_;
};

PIXELLIPSE_END_KERNEL
#endif
