// A `Path` with the band and the caps that follow it, and the quick way to measure its dashes.
// The careful way is in path_cut-inl.hpp.
#if defined(PIXELLIPSE_DISTANCE_STROKED_PATH_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_DISTANCE_STROKED_PATH_INL
#undef PIXELLIPSE_DISTANCE_STROKED_PATH_INL
#else
#define PIXELLIPSE_DISTANCE_STROKED_PATH_INL
#endif

#include "pixellipse/raster/arc/path-inl.hpp"
#include "pixellipse/raster/distance/quick-inl.hpp"
#include "pixellipse/raster/distance/sector_cut-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

template <class Real>
struct StrokedPath {
  using Reals = Lanes<Real>;

  /// The smallest cap, in cells, whose edge the sag can follow.
  static constexpr Real least_cap_radius = 1.5F;

  StrokedPath(const Shape& shape, const Band& band, const DistanceField<Real>& distances)
      : field{distances},
        path{shape, band.axes, length_tolerance(band)},
        major{static_cast<Real>(band.axes.major)},
        minor{static_cast<Real>(band.axes.minor)},
        middle{static_cast<Real>((band.outer + band.inner) / 2)},
        radius{cap_of(shape) == Cap::round ? static_cast<Real>(band.outer - middle) : 0},
        overhangs{band.overhang > 0} {
    const double depth = pixel_reach - std::min(band.inner, 0.0);
    least_stretch =
        is_dashed(shape) ? static_cast<Real>(std::max(1 - depth / band.tip_radius(), 0.0)) : 0;
  }

  [[nodiscard]] bool empty() const { return path.empty(); }

  [[nodiscard]] PIXELLIPSE_INLINE Reals length_of(const Foot<Real>& foot) const {
    const auto place =
        path.place_of({(foot.along - foot.distance * foot.normal_along) * (1 / major),
                       (foot.across - foot.distance * foot.normal_across) * (1 / minor)});
    return path.length_on(place, foot.across);
  }

  /// The quick way, for dashes: near one border the curve is taken for a circle. `band` is the
  /// pixel's share without them, and `length` the `length_of` its foot.
  [[nodiscard]] PIXELLIPSE_INLINE Estimate<Real> measure_quickly(Estimate<Real> band,
                                                                 const Foot<Real>& foot,
                                                                 Reals length,
                                                                 bool antialias) const {
    const auto at = path.standing_at(length);
    const Real reach = (antialias ? half_diagonal<Real> : 0) + radius;
    const Real slack = antialias ? smooth_slack : sharp_slack;
    // Lengths are clear of a border when the way there is still out of reach at its shortest.
    const Mask<Real> gentle =
        foot.curvature * (reach + 1) < Real{0.25} && foot.twist * (reach * reach) < Real{0.02F};
    const Reals stretch =
        select(gentle, min(foot.stretch, Reals{1}), Reals{least_stretch * Real{0.75}});
    const auto clear = [&](Reals way) PIXELLIPSE_LAMBDA {
      return (abs(way) - foot.slip - Real{0.05F}) * stretch >
             reach * (middle < 0 ? Real{1.25} : Real{1.0625});
    };
    const Mask<Real> alone =
        foot.trusted && clear(at.on_arc) && abs(foot.across) > reach + (overhangs ? radius : 0);
    const Mask<Real> off_arc = at.on_arc < 0;
    const Mask<Real> uncut = clear(at.in_dash);
    const Mask<Real> modelled =
        gentle && clear(at.to_next) && foot.slip < 4 * slack && foot.curvature < 16 * slack &&
        (foot.twist + foot.curvature * foot.curvature * Real{0.25}) * (reach * reach * reach) <
            4 * slack;

    const Reals way = at.in_dash * foot.stretch;
    const auto [share, crosses] = radius > 0
                                      ? by_cap(band.share, foot, way, at.from_middle, antialias)
                                      : by_cut(band.share, foot, way, antialias);
    const Mask<Real> blank = off_arc || (uncut && way < 0);
    const Mask<Real> sure =
        alone && (blank || (!band.doubtful && (uncut || (modelled && !crosses))));
    return {select(blank, Reals{0}, share), overhangs ? !(alone && blank) : !sure};
  }

  const DistanceField<Real>& field;
  Path<Real> path;
  Real major;
  Real minor;
  Real middle;  ///< The level of the caps' centres,
  Real radius;  ///< and their radius: 0 unless they are round.
  bool overhangs;
  Real least_stretch;  ///< Of lengths in the band, over those along the curve; 0 if unknown.

 private:
  /// How far off, in pixels, the quick way may put an edge, with antialiasing and without.
  static constexpr Real smooth_slack = 0.004F;
  static constexpr Real sharp_slack = 0.03F;

  /// For a pixel that is `way` inside a dash with butt ends.
  [[nodiscard]] PIXELLIPSE_INLINE Estimate<Real> by_cut(Reals band, const Foot<Real>& foot,
                                                        Reals way, bool antialias) const {
    if (!antialias) {
      return {select(way > 0, band, Reals{0}), abs(way) < sharp_slack};
    }
    const Edge<Real> edge{field.x_of(foot.normal_along, foot.normal_across),
                          field.y_of(foot.normal_along, foot.normal_across)};
    const Reals kept = edge.area(way);
    return {band * kept, is_partial(band) && is_partial(kept)};
  }

  /// The same with round ones. `side` is positive past the dash's middle.
  [[nodiscard]] PIXELLIPSE_INLINE Estimate<Real> by_cap(Reals band, const Foot<Real>& foot,
                                                        Reals way, Reals side,
                                                        bool antialias) const {
    const Reals outward = foot.distance - middle;
    const Reals forward =
        with_sign(abs(way) * sqrt(abs(Reals{1} - foot.curvature * outward)), side);
    if (!antialias) {
      const Real edge = radius + sharp_slack;
      return {
          select(way > 0 || outward * outward + forward * forward < edge * edge, band, Reals{0}),
          no_lanes<Real>()};
    }
    const Reals along = outward * foot.normal_along - forward * foot.normal_across;
    const Reals across = outward * foot.normal_across + forward * foot.normal_along;
    const Reals cap =
        disc_in_cell(field.x_of(along, across), field.y_of(along, across), radius, Real{1}).area;
    const Reals share = select(way > 0, band, cap);
    const Mask<Real> at_join =
        is_partial(share) && abs(way) < (path.has_only_dots() ? 0 : half_diagonal<Real>);
    return {share, radius < least_cap_radius ? !no_lanes<Real>() : at_join};
  }

  /// Outside a sharp tip, an error along the curve swings a normal a long way.
  static double length_tolerance(const Band& band) {
    return std::max(0.003 / (1 + (band.outer - band.inner) / band.tip_radius()),
                    sizeof(Real) == sizeof(float) ? 0.0003 : 0.00002);
  }
};

PIXELLIPSE_END_KERNEL
#endif
