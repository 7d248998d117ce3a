// How much of a cell a band covers where its nearest points lie on a `Path`, and under round caps.
//
// The points whose nearest point is a given one lie on its normal, from the major axis outward. On
// either side of that axis, then, the normals at the path's borders cut the plane into strips that
// are kept and dropped by turns. A cell starts from the strip of its own nearest point, and gains
// or loses what lies beyond each normal that crosses it.
//
//          kept    ╲  dropped │   kept   ╱
//        ─ ─ ─ ─ ─ ─●─ ─ ─ ─ ─●─ ─ ─ ─ ─●─ ─ ─ ─   the curve, with three borders
//        ────────────╲────────┴────────╱────────   the major axis
#if defined(PIXELLIPSE_DISTANCE_PATH_CUT_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_DISTANCE_PATH_CUT_INL
#undef PIXELLIPSE_DISTANCE_PATH_CUT_INL
#else
#define PIXELLIPSE_DISTANCE_PATH_CUT_INL
#endif

#include "pixellipse/raster/arc/path-inl.hpp"
#include "pixellipse/raster/distance/quick-inl.hpp"
#include "pixellipse/raster/distance/sector_cut-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

template <class Real>
class PathCut {
 public:
  using Reals = Lanes<Real>;

  PathCut(const Shape& shape, const Band& band, const DistanceField<Real>& field)
      : field_{field},
        path_{shape, band.axes, length_tolerance(band)},
        major_{static_cast<Real>(band.axes.major)},
        minor_{static_cast<Real>(band.axes.minor)},
        middle_{static_cast<Real>((band.outer + band.inner) / 2)},
        radius_{cap_of(shape) == Cap::round ? static_cast<Real>(band.outer - middle_) : 0},
        overhangs_{band.overhang > 0} {
    const double depth = pixel_reach - std::min(band.inner, 0.0);
    least_stretch_ =
        is_dashed(shape) ? static_cast<Real>(std::max(1 - depth / band.tip_radius(), 0.0)) : 0;
  }

  [[nodiscard]] bool empty() const { return path_.empty(); }

  [[nodiscard]] PIXELLIPSE_INLINE Reals length_of(const Foot<Real>& foot) const {
    const auto place =
        path_.place_of({(foot.along - foot.distance * foot.normal_along) * (1 / major_),
                        (foot.across - foot.distance * foot.normal_across) * (1 / minor_)});
    return path_.length_on(place, foot.across);
  }

  /// The quick way, for dashes: near one border the curve is taken for a circle. `band` is the
  /// pixel's share without them, and `length` the `length_of` its foot.
  [[nodiscard]] PIXELLIPSE_INLINE Estimate<Real> measure_quickly(Estimate<Real> band,
                                                                 const Foot<Real>& foot,
                                                                 Reals length,
                                                                 bool antialias) const {
    const auto at = path_.standing_at(length);
    const Real reach = (antialias ? half_diagonal<Real> : 0) + radius_;
    const Real slack = antialias ? Real{0.004F} : Real{0.03F};
    // Lengths are clear of a border when the way there is still out of reach at its shortest.
    const Mask<Real> gentle =
        foot.curvature * (reach + 1) < Real{0.25} && foot.twist * (reach * reach) < Real{0.02F};
    const Reals stretch =
        select(gentle, min(foot.stretch, Reals{1}), Reals{least_stretch_ * Real{0.75}});
    const auto clear = [&](Reals way) PIXELLIPSE_LAMBDA {
      return (abs(way) - foot.slip - Real{0.05F}) * stretch >
             reach * (middle_ < 0 ? Real{1.25} : Real{1.0625});
    };
    const Mask<Real> alone = foot.trusted && clear(at.on_arc) && abs(foot.across) > reach + radius_;
    const Mask<Real> off_arc = at.on_arc < 0;
    const Mask<Real> uncut = clear(at.in_dash);
    const Mask<Real> modelled =
        gentle && clear(at.to_next) && foot.slip < 4 * slack && foot.curvature < 16 * slack &&
        (foot.twist + foot.curvature * foot.curvature * Real{0.25}) * (reach * reach * reach) <
            4 * slack;

    const Reals way = at.in_dash * foot.stretch;
    Reals share = select(way > 0, band.share, Reals{0});
    Mask<Real> crosses = no_lanes<Real>();
    if (radius_ > 0) {
      const Reals outward = foot.distance - middle_;
      const Reals forward =
          with_sign(abs(way) * sqrt(abs(Reals{1} - foot.curvature * outward)), at.from_middle);
      const Reals along = outward * foot.normal_along - forward * foot.normal_across;
      const Reals across = outward * foot.normal_across + forward * foot.normal_along;
      const Reals cap =
          antialias
              ? disc_in_cell(field_.x_of(along, across), field_.y_of(along, across), radius_,
                             Real{1})
                    .area
              : select(along * along + across * across > (radius_ + slack) * (radius_ + slack),
                       Reals{0}, Reals{1});
      share = select(way > 0, band.share, cap);
      if (antialias) {
        crosses =
            radius_ < least_cap_radius
                ? !uncut
                : is_partial(share) && abs(way) < (path_.has_only_dots() ? 0 : half_diagonal<Real>);
      }
    } else if (antialias) {
      const Reals kept = Edge<Real>{field_.x_of(foot.normal_along, foot.normal_across),
                                    field_.y_of(foot.normal_along, foot.normal_across)}
                             .area(way);
      share = band.share * kept;
      crosses = is_partial(band.share) && is_partial(kept);
    } else {
      crosses = abs(way) < slack;
    }
    const Mask<Real> blank = off_arc || (uncut && way < 0);
    const Mask<Real> sure =
        alone && (blank || (!band.doubtful && (uncut || (modelled && !crosses))));
    return {select(blank, Reals{0}, share), overhangs_ ? !(alone && blank) : !sure};
  }

  [[nodiscard]] PIXELLIPSE_FLATTEN Estimate<Real> measure(const BandCell<Real>& band,
                                                          const Tangent<Real>& tangent,
                                                          Real scale) const {
    const Reals per_support = Reals{1} / tangent.support;
    Cell cell{.band = band,
              .tangent = tangent,
              .scale = scale,
              .place = path_.place_of({tangent.normal_along * major_ * per_support,
                                       tangent.normal_across * minor_ * per_support})};
    const Reals own = with_sign(Reals{1}, tangent.across);
    const auto half = HalfPlane<Real>::of(field_.x_of(0, -own), field_.y_of(0, -own),
                                          abs(tangent.across) * scale);
    add_half(cell, own, half, !no_lanes<Real>(), false);
    const Mask<Real> near_axis = abs(tangent.across) < 2 * radius_ + half_diagonal<Real> / scale;
    if (any(near_axis)) {
      add_half(cell, -own, half.opposite(), near_axis, true);
    }
    cell.share = clamp(cell.share, Reals{0}, band.share());
    return radius_ > 0 ? with_cap(cell) : Estimate<Real>{cell.share, cell.doubtful};
  }

 private:
  /// Where more normals than this cross a cell from one direction, it takes the dashes' mean.
  static constexpr int max_borders = 12;

  /// The most overhanging caps that a cell looks at in one direction.
  static constexpr int max_caps = 128;

  /// The smallest cap, in cells, whose edge the sag can follow.
  static constexpr Real least_cap_radius = 1.5F;

  struct Cell {
    const BandCell<Real>& band;
    const Tangent<Real>& tangent;
    Real scale;
    typename Path<Real>::Place place;
    Reals share = 0;
    Mask<Real> doubtful = no_lanes<Real>();
    Reals cap_along = far_away;  ///< The cell, from the nearest cap's centre.
    Reals cap_across = 0;
    Reals cap_distance = far_away;
  };

  /// Outside a sharp tip, an error along the curve swings a normal a long way.
  static double length_tolerance(const Band& band) {
    return std::max(0.003 / (1 + (band.outer - band.inner) / band.tip_radius()),
                    sizeof(Real) == sizeof(float) ? 0.0003 : 0.00002);
  }

  /// Adds what is kept on one side of the major axis. `far` is the side that the centre is not on.
  PIXELLIPSE_FLATTEN void add_half(Cell& cell, Reals side, const HalfPlane<Real>& half,
                                   Mask<Real> lanes, bool far) const {
    const Reals length = path_.length_on(cell.place, side);
    const Reals before = path_.border_before(length);
    const Reals whole = cell.band.within(half);
    Reals share =
        path_.has_only_dots() ? 0 : select(Path<Real>::starts_dash(before), whole, Reals{0});
    const Real reach = half_diagonal<Real> / cell.scale;
    Mask<Real> crowded = no_lanes<Real>();
    for (const Real way : {Real{1}, Real{-1}}) {
      const Reals limit =
          select(side < 0, Reals{path_.half()}, Reals{0}) + (way > 0 ? path_.half() : 0);
      Reals number = way > 0 ? before + 1 : before;
      Reals last_distance = far_away;
      Mask<Real> cutting = path_.has_only_dots() ? no_lanes<Real>() : lanes && half.area > 0;
      Mask<Real> capping = radius_ > 0 ? lanes : no_lanes<Real>();
      for (int step = 0; step < (overhangs_ ? max_caps : max_borders);
           ++step, number = number + way) {
        const auto border = path_.border(number);
        const Mask<Real> in_half = (border.length - limit) * way < path_.noise();
        const Reals apart = (border.length - length) * (way * least_stretch_) - Real{0.3F};
        cutting = cutting && in_half && apart < reach * Real{1.5};
        if (far || step > 0) {
          capping = capping && in_half;
        } else {  // The next cap may be round the tip.
          capping = capping && apart < (radius_ + reach) * Real{1.5};
        }
        if (!any(cutting || capping)) {
          break;
        }
        const auto point = path_.point_at(border, cell.place, cutting || capping);
        // A border that rounding has put just round the tip cuts this half at the tip.
        const Normal normal =
            normal_at({point.p, max(point.q * side, Reals{0}) * side}, cell.tangent);
        cutting = cutting && reaches(cell, normal, way);
        if (any(cutting)) {
          const Reals gain = select(Path<Real>::starts_dash(number), Reals{way}, Reals{-way});
          share = share +
                  select(cutting, gain * beyond(cell, normal, way, half, whole, cutting), Reals{0});
        }
        if (radius_ > 0) {
          // On its own side a cell's nearest caps are the first clear of it each way. From the far
          // side the search goes on while they come nearer; overhanging caps may lie in any order.
          const Normal own = any(point.q * side < 0) ? normal_at(point, cell.tangent) : normal;
          const Reals to_cap = add_cap(cell, own, capping);
          const Reals distance =
              overhangs_ ? sqrt(own.outward * own.outward + own.forward * own.forward) : to_cap;
          const Reals bound =
              overhangs_ ? max(last_distance, Reals{2 * radius_ + reach}) : last_distance;
          capping = capping && (far || overhangs_ ? distance < bound + Real{0x1p-10}
                                                  : (border.length - length) * way < Real{0.25});
          last_distance = distance;
        }
        if (step + 1 == max_borders) {
          crowded = crowded || cutting;
          cutting = no_lanes<Real>();
        }
      }
    }
    cell.share = cell.share + select(crowded, whole * path_.duty(), share);
    cell.doubtful = cell.doubtful || (crowded && whole > 0);
  }

  /// The normal at a border, and the cell as seen from its foot.
  struct Normal {
    Reals along;
    Reals across;
    Reals outward;
    Reals forward;
    Reals inner_end;  ///< Where it meets the major axis, as a distance from the curve.
  };

  [[nodiscard]] PIXELLIPSE_INLINE Normal normal_at(typename Path<Real>::Parameter point,
                                                   const Tangent<Real>& tangent) const {
    const Reals length =
        sqrt(point.p * point.p * (minor_ * minor_) + point.q * point.q * (major_ * major_));
    const Reals inverse = Reals{1} / max(length, Reals{Real{0x1p-40}});
    const Reals along = point.p * minor_ * inverse;
    const Reals across = point.q * major_ * inverse;
    const Reals u = tangent.along - point.p * major_;
    const Reals v = tangent.across - point.q * minor_;
    return {along, across, u * along + v * across, v * along - u * across,
            length * (-minor_ / major_)};
  }

  /// Whether any of the cell lies beyond a normal, going one `way` along the curve.
  PIXELLIPSE_INLINE static Mask<Real> reaches(const Cell& cell, const Normal& normal, Real way) {
    return normal.forward * (way * cell.scale) > -half_diagonal<Real> &&
           (normal.outward - normal.inner_end) * cell.scale > -half_diagonal<Real>;
  }

  /// How much of the band lies there, within one half. `whole` is all that lies in that half.
  PIXELLIPSE_INLINE Reals beyond(Cell& cell, const Normal& normal, Real way,
                                 const HalfPlane<Real>& half, Reals whole, Mask<Real> lanes) const {
    const Reals back_along = normal.across * way;
    const Reals back_across = normal.along * -way;
    const auto cut = HalfPlane<Real>::of(field_.x_of(back_along, back_across),
                                         field_.y_of(back_along, back_across),
                                         normal.forward * (way * cell.scale));
    const Reals plain = cell.band.within(cut) * half.area;
    const Mask<Real> split = is_partial(half.area);
    if (!any(split)) {
      return plain;
    }
    const Mask<Real> both = split && is_partial(cut.area);
    cell.doubtful = cell.doubtful || (lanes && both && is_partial(cell.band.share()));
    return select(both, cell.band.share() * shared_area(cut, half),
                  select(split, whole * cut.area, plain));
  }

  /// Keeps the nearer of this cap and the nearest so far, and returns the distance to this one. A
  /// cell that both of their circles cross, at an angle, is doubtful.
  PIXELLIPSE_INLINE Reals add_cap(Cell& cell, const Normal& normal, Mask<Real> lanes) const {
    const Reals outward = normal.outward - middle_;
    const Reals along = outward * normal.along - normal.forward * normal.across;
    const Reals across = outward * normal.across + normal.forward * normal.along;
    const Reals distance = sqrt(along * along + across * across);
    const Real reach = half_diagonal<Real> / cell.scale;
    cell.doubtful = cell.doubtful || (lanes && abs(distance - radius_) < reach &&
                                      abs(cell.cap_distance - radius_) < reach &&
                                      along * cell.cap_along + across * cell.cap_across <
                                          distance * cell.cap_distance * Real{0.995F});
    const Mask<Real> nearer = lanes && distance < cell.cap_distance;
    cell.cap_along = select(nearer, along, cell.cap_along);
    cell.cap_across = select(nearer, across, cell.cap_across);
    cell.cap_distance = select(nearer, distance, cell.cap_distance);
    return distance;
  }

  /// A cap touches both edges of the band at its own border. There the sliver between them is kept
  /// as the rest of the band is; any other meeting of a cap and a cut is doubtful.
  [[nodiscard]] PIXELLIPSE_INLINE Estimate<Real> with_cap(const Cell& cell) const {
    const HalfPlane<Real> cap =
        disc_in_cell(field_.x_of(cell.cap_along, cell.cap_across),
                     field_.y_of(cell.cap_along, cell.cap_across), radius_, cell.scale);
    const Reals band = cell.band.share();
    const Reals kept = cell.share / max(band, Reals{Real{0x1p-20}});
    Mask<Real> mixed = kept > Real{0.001F} && (overhangs_ ? cell.share : kept) < Real{0.999F};
    const Real cells = radius_ * cell.scale;
    if (cells >= Real{2.5} && !overhangs_) {
      const Reals facing =
          cell.cap_along * cell.tangent.normal_along + cell.cap_across * cell.tangent.normal_across;
      mixed = mixed && !(band < 1 && abs(facing) > cell.cap_distance * Real{0.9F});
    }
    const Mask<Real> near = abs(cell.cap_distance - radius_) < half_diagonal<Real> / cell.scale;
    const Reals under_cap = overhangs_ ? cell.band.within(cap) : cap.area;
    return {cap.area + max(band - under_cap, Reals{0}) * kept,
            cell.doubtful || (cells < least_cap_radius ? near : near && mixed)};
  }

  const DistanceField<Real>& field_;
  Path<Real> path_;
  Real major_;
  Real minor_;
  Real middle_;  // The level of the caps' centres,
  Real radius_;  // and their radius: 0 unless they are round.
  bool overhangs_;
  Real least_stretch_;  // Of lengths in the band, over those along the curve; 0 if unknown.
};

PIXELLIPSE_END_KERNEL
#endif
