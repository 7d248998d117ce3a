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

/// The share of a cell inside a circle, where the cell's centre is (x, y) from the circle's.
template <class Real>
PIXELLIPSE_INLINE Lanes<Real> disc_share(Lanes<Real> x, Lanes<Real> y, Real radius, Real scale) {
  using Reals = Lanes<Real>;
  const Reals aside = with_sign(abs(x) + Real{0x1p-20}, x);  // The very centre has no normal.
  const Reals distance = sqrt(aside * aside + y * y);
  const Reals inverse = Reals{1} / distance;
  const Edge<Real> edge{aside * inverse, y * inverse};
  const Reals depth = (Reals{radius} - distance) * scale;
  const Real cells = radius * scale;
  return min(edge.area(depth - edge.sag(depth) * (1 / std::max(cells, Real{1}))),
             Reals{Real{3.1416F} * cells * cells});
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

  /// Where a point outside the region is nearest to a corner, the contour is a circle round that.
  /// Across a reflex pie's gap, the nearer edge may also be the one whose line is further away.
  PIXELLIPSE_INLINE void round_corners(Estimate<Real>& estimate, Reals uncut,
                                       const Tangent<Real>& tangent, Reals x, Reals y,
                                       Real scale) const {
    const auto first = edges_->nearest(0, x, y);
    const auto second = edges_->nearest(1, x, y);
    const Mask<Real> to_first = first.distance < second.distance;
    const Reals distance = min(first.distance, second.distance);
    const Mask<Real> at_corner = (to_first && first.at_end) || (!to_first && second.at_end);
    const Reals outside = max(tangent.distance, -sector_.depth(x, y));
    const Mask<Real> nearer_to_arc =
        tangent.distance > 0 &&
        edges_->on_arc(tangent.normal_along * major_, tangent.normal_across * minor_);
    const Mask<Real> apart =
        outside > 0 && !nearer_to_arc &&
        (sector_.inverted() ? at_corner || distance > outside + Real{0.01F} : at_corner);
    if (any(apart)) {
      const Reals away_x = select(to_first, first.x, second.x);
      const Reals away_y = select(to_first, first.y, second.y);
      const Reals inverse = Reals{1} / max(distance, Reals{Real{0x1p-20}});
      const Reals straight =
          Edge<Real>{select(distance > 0, away_x * inverse, Reals{1}), away_y * inverse}.area(
              (Reals{outer_} - distance) * scale);
      const Reals round = select(at_corner, disc_share(away_x, away_y, outer_, scale), straight);
      estimate.share = select(apart, min(round, uncut), estimate.share);
    }

    const Reals reach = 1 / scale;
    if (outer_ * scale < least_corner_radius) {
      estimate.doubtful = estimate.doubtful || abs(edges_->to_corners(x, y) - outer_) < reach;
    }
    if (sector_.inverted()) {  // One side's corner may meet the other side.
      const Mask<Real> both_near =
          max(first.distance, second.distance) < reach + outer_ && distance > Reals{outer_} - reach;
      estimate.doubtful =
          estimate.doubtful || (both_near && edges_->past_an_end(x, y, reach) && outside > -reach);
    }
  }

  /// Behind a reflex pie's apex, its hole ends in a circle.
  PIXELLIPSE_INLINE void round_apex(Estimate<Real>& estimate, Reals uncut, Reals x, Reals y,
                                    Real scale) const {
    const Mask<Real> behind = edges_->behind_apex(x, y);
    const Reals round = Reals{1} - disc_share(x, y, -inner_, scale);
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
