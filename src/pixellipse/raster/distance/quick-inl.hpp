// A pixel's coverage without a search for its nearest point, wherever the curve is gentle.
//
// From the pixel, the gradient of Q leads to the curve after a distance d that a quadratic gives.
// The normal there is turned from the gradient by a small angle θ. With κ the curvature, the
// nearest point's normal is then turned by θ/(1 + κ·d), and its distance is shorter by half of d
// times the product of those two angles. What is left is of the third order in θ.
#if defined(PIXELLIPSE_DISTANCE_QUICK_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_DISTANCE_QUICK_INL
#undef PIXELLIPSE_DISTANCE_QUICK_INL
#else
#define PIXELLIPSE_DISTANCE_QUICK_INL
#endif

#include "pixellipse/raster/distance/band_cell-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// The nearest point, as the quick way finds it. All but `trusted` may be anything, even NaN, in
/// the lanes that are not.
template <class Real>
struct Foot {
  Lanes<Real> distance;
  Lanes<Real> along;  ///< The pixel, along the major axis and across it.
  Lanes<Real> across;
  Lanes<Real> normal_along;
  Lanes<Real> normal_across;
  Lanes<Real> curvature;  ///< Of the contour through the pixel.
  Lanes<Real> stretch;    ///< Of that contour's length, over the curve's.
  Lanes<Real> twist;      ///< A third of the rate at which the curve's curvature changes.
  Lanes<Real> slip;       ///< Bounds the point's error along the curve.
  Mask<Real> trusted;
};

template <class Real>
class QuickGauge {
 public:
  using Reals = Lanes<Real>;

  QuickGauge(const Band& band, const BandGauge<Real>& careful)
      : levels_{careful},
        per_major_squared_{static_cast<Real>(1 / (band.axes.major * band.axes.major))},
        per_minor_squared_{static_cast<Real>(1 / (band.axes.minor * band.axes.minor))},
        thinness_{static_cast<Real>(band.axes.major / band.axes.minor)},
        beyond_tips_{static_cast<Real>(band.axes.major + band.outer + band.overhang + pixel_reach)},
        narrow_{band.hollow && band.outer - band.inner < 2 * pixel_reach},
        outer_is_tight_{is_tight(band, careful.outer)},
        inner_is_tight_{band.hollow && is_tight(band, careful.inner)} {}

  /// The first half of the work: one chain of slow operations, so a loop does it for many pixels.
  struct Ray {
    Reals along;
    Reals across;
    Reals normal_along;
    Reals normal_across;
    Reals level;  ///< Q/D + 1.
    Reals distance;
    Reals support;  ///< The distance of the tangent from the centre, nearly.
  };

  [[nodiscard]] PIXELLIPSE_INLINE Ray cast(const DistanceField<Real>& field, Reals x,
                                           Reals y) const {
    constexpr Real tiny = 0x1p-60F;
    const Reals along = field.along_of(x, y);
    const Reals across = field.across_of(x, y);
    const Reals slope_u = along * per_major_squared_;
    const Reals slope_v = across * per_minor_squared_;
    const Reals square = slope_u * slope_u + slope_v * slope_v + tiny;
    const Reals cross = slope_u * across - slope_v * along;
    const Reals slope = sqrt(square);
    // This is the quadratic's discriminant times `square`, in a form that does not cancel.
    const Reals root =
        sqrt(max(slope_u * slope_u * per_major_squared_ + slope_v * slope_v * per_minor_squared_ -
                     cross * cross * per_d(),
                 Reals{tiny * tiny}));
    const Reals level = along * slope_u + across * slope_v;
    const Reals per_slope = Reals{1} / slope;
    const Reals inverse = slope / (root * (square + root));
    return {along,
            across,
            slope_u * per_slope,
            slope_v * per_slope,
            level,
            (level - 1) * (root * inverse),
            (square + root) * inverse};
  }

  [[nodiscard]] PIXELLIPSE_INLINE Foot<Real> foot(const Ray& ray) const {
    const Reals d = ray.distance;
    const Reals turning = ray.support * (ray.normal_along * ray.normal_across *
                                         (per_minor_squared_ - per_major_squared_));
    const Reals theta = d * turning;
    const Reals bend = ray.support * ray.support * (ray.support * per_d());
    const Reals stretch = bend * d + 1;
    const Reals per_stretch = Reals{1} / stretch;
    const Reals turn = theta * per_stretch;
    const Reals straight = Reals{1} - turn * turn * Real{0.5};
    const Reals slip = abs(d * turn * theta);
    const Reals curvature = bend * per_stretch;
    // A third of the rate at which the curvature changes, as a share of itself; and the share by
    // which it changes on the way to the nearest point.
    const Reals change = abs(turning) + abs(theta) * ray.support * per_minor_squared_;
    const Reals drift = abs(d * turn) * change * 3;
    const Reals error = slip * (max(abs(turn), abs(theta)) + drift * Real{0.25});
    return {.distance = d - d * turn * theta * Real{0.5},
            .along = ray.along,
            .across = ray.across,
            .normal_along = ray.normal_along * straight + ray.normal_across * turn,
            .normal_across = ray.normal_across * straight - ray.normal_along * turn,
            .curvature = curvature,
            .stretch = stretch,
            .twist = bend * change,
            .slip = slip * 2 + abs(d * turn) * drift + error * thinness_,
            .trusted = stretch > least_stretch && curvature < most_curvature &&
                       abs(theta) < most_turn && error < most_error};
  }

  [[nodiscard]] PIXELLIPSE_INLINE Estimate<Real> measure(const DistanceField<Real>& field,
                                                         const Foot<Real>& foot) const {
    const Edge<Real> edge{field.x_of(foot.normal_along, foot.normal_across),
                          field.y_of(foot.normal_along, foot.normal_across)};
    const auto enclosed = [&](Reals depth) PIXELLIPSE_LAMBDA {
      const Reals curvature =
          foot.curvature - foot.curvature * foot.curvature * clamp(depth, Reals{-1}, Reals{1});
      return edge.area(depth - curvature * edge.sag(depth));
    };
    const Reals in_outer = Reals{levels_.outer.level} - foot.distance;
    const Reals in_hole = Reals{levels_.inner.level} - foot.distance;
    Reals share;
    if (!levels_.hollow) {
      share = enclosed(in_outer);
    } else if (narrow_) {
      share = max(enclosed(in_outer) - enclosed(in_hole), Reals{0});
    } else {  // Only the nearer contour can cross the pixel.
      const Mask<Real> inward = in_outer + in_hole > 0;
      share = enclosed(select(inward, in_hole, in_outer));
      share = select(inward, Reals{1} - share, share);
    }

    Mask<Real> doubtful = !foot.trusted;
    if (outer_is_tight_) {
      doubtful = doubtful || bends_near(levels_.outer, foot, in_outer);
    }
    if (inner_is_tight_) {
      doubtful = doubtful || bends_near(levels_.inner, foot, in_hole);
    }
    const Mask<Real> reached = abs(foot.along) < beyond_tips_;
    return {select(reached, share, Reals{0}), doubtful && reached};
  }

 private:
  // These keep the error within about 2/255 of the careful way's.
  static constexpr Real least_stretch = 0.5F;
  static constexpr Real most_curvature = 0.5F;
  static constexpr Real most_turn = 0.2F;
  static constexpr Real most_error = 0.006F;

  static bool is_tight(const Band& band, const Level<Real>& contour) {
    return band.tip_radius() + contour.level < contour.trusted_radius;
  }

  [[nodiscard]] Real per_d() const { return per_major_squared_ * per_minor_squared_; }

  /// Whether a contour's tip, or its far side, may cross the pixel.
  [[nodiscard]] PIXELLIPSE_INLINE Mask<Real> bends_near(const Level<Real>& contour,
                                                        const Foot<Real>& foot, Reals depth) const {
    constexpr Real reach = 0.75F;
    const Reals far_depth = depth + abs(foot.across * foot.normal_across) * 2;
    return depth > -reach && (select(contour.at_tip(foot.along, contour.tip_reach), depth,
                                     levels_.thin ? far_depth : Reals{reach}) < reach);
  }

  const BandGauge<Real>& levels_;
  Real per_major_squared_;
  Real per_minor_squared_;
  Real thinness_;  // An error across a thin curve is so many times as long along it.
  Real beyond_tips_;
  bool narrow_;  // Whether both contours can cross one pixel.
  bool outer_is_tight_;
  bool inner_is_tight_;
};

PIXELLIPSE_END_KERNEL
#endif
