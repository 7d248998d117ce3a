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

#include "pixellipse/raster/distance/stroked_path-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

template <class Real>
class PathCut {
 public:
  using Reals = Lanes<Real>;

  explicit PathCut(const StrokedPath<Real>& stroked) : stroke_{stroked} {}

  [[nodiscard]] PIXELLIPSE_FLATTEN Estimate<Real> measure(const BandCell<Real>& band,
                                                          const Tangent<Real>& tangent,
                                                          Real scale) const {
    const Reals per_support = Reals{1} / tangent.support;
    Cell cell{
        .band = band,
        .tangent = tangent,
        .scale = scale,
        .place = stroke_.path.place_of({tangent.normal_along * stroke_.major * per_support,
                                        tangent.normal_across * stroke_.minor * per_support})};
    const Reals own = with_sign(Reals{1}, tangent.across);
    const auto half = HalfPlane<Real>::of(stroke_.field.x_of(0, -own), stroke_.field.y_of(0, -own),
                                          abs(tangent.across) * scale);
    add_half(cell, {.side = own, .plane = half, .lanes = !no_lanes<Real>(), .far = false});
    const Mask<Real> near_axis =
        abs(tangent.across) <
        stroke_.radius * (stroke_.overhangs ? 2 : 1) + half_diagonal<Real> / scale;
    if (any(near_axis)) {
      add_half(cell, {.side = -own, .plane = half.opposite(), .lanes = near_axis, .far = true});
    }
    cell.share = clamp(cell.share, Reals{0}, band.share());
    return stroke_.radius > 0 ? with_cap(cell) : Estimate<Real>{cell.share, cell.doubtful};
  }

 private:
  /// Where more normals than this cross a cell from one direction, it takes the dashes' mean.
  static constexpr int max_borders = 12;

  /// The most overhanging caps that a cell looks at in one direction.
  static constexpr int max_caps = 128;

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

  /// One half of the curve, as a cell sees it.
  struct Half {
    Reals side;             ///< 1 for the first half, and −1 for the second.
    HalfPlane<Real> plane;  ///< The part of the cell on that side of the major axis.
    Mask<Real> lanes;       ///< Those for which it matters.
    bool far;               ///< Whether the cell's centre is on the other side.
    Reals length = 0;       ///< Of the cell's nearest point there.
    Reals before = 0;       ///< The last border at or before that.
  };

  PIXELLIPSE_FLATTEN void add_half(Cell& cell, Half&& half) const {
    half.length = stroke_.path.length_on(cell.place, half.side);
    half.before = stroke_.path.border_before(half.length);
    if (!stroke_.path.has_only_dots()) {
      add_strips(cell, half);
    }
    for (const Real way : {Real{1}, Real{-1}}) {
      if (stroke_.radius > 0) {
        add_caps(cell, half, way);
      }
    }
  }

  /// The border that comes so many steps after the first one, going one `way` along the curve.
  PIXELLIPSE_INLINE static Reals number_of(const Half& half, Real way, int step) {
    return half.before + (std::max(way, Real{0}) + way * static_cast<Real>(step));
  }

  [[nodiscard]] PIXELLIPSE_INLINE Mask<Real> is_in(const Half& half, Reals length, Real way) const {
    const Real size = stroke_.path.half();
    const Reals limit = select(half.side < 0, Reals{size}, Reals{0}) + (way > 0 ? size : 0);
    return (length - limit) * way < stroke_.path.noise();
  }

  /// Whether the normal at a length may come within `reach` pixels of the cell's centre.
  [[nodiscard]] PIXELLIPSE_INLINE Mask<Real> may_reach(const Half& half, Reals length, Real way,
                                                       Real reach) const {
    return (length - half.length) * (way * stroke_.least_stretch) < reach * Real{1.5} + Real{0.3F};
  }

  /// Adds what the strips of one half keep of the band.
  PIXELLIPSE_INLINE void add_strips(Cell& cell, const Half& half) const {
    const Reals whole = cell.band.within(half.plane);
    Reals share = select(Path<Real>::starts_dash(half.before), whole, Reals{0});
    Mask<Real> crowded = no_lanes<Real>();
    for (const Real way : {Real{1}, Real{-1}}) {
      Mask<Real> cutting = half.lanes && half.plane.area > 0;
      for (int step = 0; step < max_borders && any(cutting); ++step) {
        const Reals number = number_of(half, way, step);
        const auto border = stroke_.path.border(number);
        cutting = cutting && is_in(half, border.length, way) &&
                  may_reach(half, border.length, way, half_diagonal<Real> / cell.scale);
        if (!any(cutting)) {
          break;
        }
        // A border that rounding has put just round the tip cuts this half at the tip.
        const auto [p, q] = stroke_.path.point_at(number, cell.place, cutting);
        const Normal normal =
            normal_at({p, max(q * half.side, Reals{0}) * half.side}, cell.tangent);
        cutting = cutting && reaches(cell, normal, way);
        if (any(cutting)) {
          const Reals gain = select(Path<Real>::starts_dash(number), Reals{way}, Reals{-way});
          share =
              share + select(cutting, gain * beyond(cell, normal, way, half.plane, whole, cutting),
                             Reals{0});
        }
      }
      crowded = crowded || cutting;
    }
    cell.share = cell.share + select(crowded, whole * stroke_.path.duty(), share);
    cell.doubtful = cell.doubtful || (crowded && whole > 0);
  }

  /// On its own side, a cell's nearest caps are the first that are clear of it each way, which may
  /// be round the tip. From the far side the search goes on while they come nearer. Overhanging
  /// caps may lie in any order, so then it takes all whose borders are near enough.
  PIXELLIPSE_INLINE void add_caps(Cell& cell, const Half& half, Real way) const {
    const Real reach = stroke_.radius + half_diagonal<Real> / cell.scale;
    Mask<Real> going = half.lanes;
    Reals last_distance = far_away;
    for (int step = 0; step < (stroke_.overhangs ? max_caps : max_borders); ++step) {
      const Reals number = number_of(half, way, step);
      const auto border = stroke_.path.border(number);
      going = going && (half.far || step > 0 ? is_in(half, border.length, way)
                                             : may_reach(half, border.length, way, reach));
      if (!any(going)) {
        return;
      }
      const Normal normal =
          normal_at(stroke_.path.point_at(number, cell.place, going), cell.tangent);
      Reals distance = add_cap(cell, normal, going);
      if (stroke_.overhangs) {
        distance = sqrt(normal.outward * normal.outward + normal.forward * normal.forward);
        last_distance = max(last_distance, Reals{stroke_.radius + reach});
      }
      going = going &&
              (half.far || stroke_.overhangs ? distance < last_distance + Real{0x1p-10}
                                             : (border.length - half.length) * way < Real{0.25});
      last_distance = distance;
    }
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
    const Reals length = sqrt(point.p * point.p * (stroke_.minor * stroke_.minor) +
                              point.q * point.q * (stroke_.major * stroke_.major));
    const Reals inverse = Reals{1} / max(length, Reals{Real{0x1p-40}});
    const Reals along = point.p * stroke_.minor * inverse;
    const Reals across = point.q * stroke_.major * inverse;
    const Reals u = tangent.along - point.p * stroke_.major;
    const Reals v = tangent.across - point.q * stroke_.minor;
    return {along, across, u * along + v * across, v * along - u * across,
            length * (-stroke_.minor / stroke_.major)};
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
    const auto cut = HalfPlane<Real>::of(stroke_.field.x_of(back_along, back_across),
                                         stroke_.field.y_of(back_along, back_across),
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
    const Reals outward = normal.outward - stroke_.middle;
    const Reals along = outward * normal.along - normal.forward * normal.across;
    const Reals across = outward * normal.across + normal.forward * normal.along;
    const Reals distance = sqrt(along * along + across * across);
    const Real reach = half_diagonal<Real> / cell.scale;
    cell.doubtful = cell.doubtful || (lanes && abs(distance - stroke_.radius) < reach &&
                                      abs(cell.cap_distance - stroke_.radius) < reach &&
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
    const HalfPlane<Real> cap = disc_in_cell(stroke_.field.x_of(cell.cap_along, cell.cap_across),
                                             stroke_.field.y_of(cell.cap_along, cell.cap_across),
                                             stroke_.radius, cell.scale);
    const Reals band = cell.band.share();
    const Reals kept = cell.share / max(band, Reals{Real{0x1p-20}});
    Mask<Real> mixed =
        kept > Real{0.001F} && (stroke_.overhangs ? cell.share : kept) < Real{0.999F};
    const Real cells = stroke_.radius * cell.scale;
    if (cells >= Real{2.5} && !stroke_.overhangs) {
      const Reals facing =
          cell.cap_along * cell.tangent.normal_along + cell.cap_across * cell.tangent.normal_across;
      mixed = mixed && !(band < 1 && abs(facing) > cell.cap_distance * Real{0.9F});
    }
    const Mask<Real> near =
        abs(cell.cap_distance - stroke_.radius) < half_diagonal<Real> / cell.scale;
    const Reals under_cap = stroke_.overhangs ? cell.band.within(cap) : cap.area;
    return {cap.area + max(band - under_cap, Reals{0}) * kept,
            cell.doubtful || (cells < stroke_.least_cap_radius ? near : near && mixed)};
  }

  const StrokedPath<Real>& stroke_;
};

PIXELLIPSE_END_KERNEL
#endif
