// How much of a cell a band covers: what one contour encloses, less what another does.
//
// Across a cell a contour is nearly its tangent line, moved in by its sag. That is not near enough
// where a contour bends tightly at a tip, and such a cell is doubtful.
#if defined(PIXELLIPSE_DISTANCE_BAND_CELL_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_DISTANCE_BAND_CELL_INL
#undef PIXELLIPSE_DISTANCE_BAND_CELL_INL
#else
#define PIXELLIPSE_DISTANCE_BAND_CELL_INL
#endif

#include "pixellipse/raster/distance/band.hpp"
#include "pixellipse/raster/distance/cell-inl.hpp"
#include "pixellipse/raster/distance/field-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// One of a band's two contours.
template <class Real>
struct Level {
  static constexpr Real least_radius = 1.25F;  ///< Of a bend that the sag can follow, in cells.
  static constexpr Real tip_reach = 1.25F;     ///< In pixels.

  Level(const PrincipalAxes& axes, double at_level) : level{static_cast<Real>(at_level)} {
    const double a = axes.major;
    const double b = axes.minor;
    // Further in than the tip's radius of curvature, a contour ends in a corner.
    const bool cornered = b * b < -at_level * a;
    const double corner = (a * a - b * b) * (1 - at_level * at_level / (b * b));
    tip_starts = static_cast<Real>(cornered ? std::sqrt(std::max(corner, 0.0))
                                            : a + std::min(at_level, 0.0));
    tip_ends = cornered ? tip_starts : far_away;
    trusted_radius = b * b < 1.5 * std::abs(at_level) * a ? 3 * least_radius : least_radius;
  }

  /// Whether a point so far along the major axis is within `reach` of the tip.
  [[nodiscard]] PIXELLIPSE_INLINE Mask<Real> at_tip(Lanes<Real> along, Real reach) const {
    return abs(along) > tip_starts - reach && abs(along) < tip_ends + reach;
  }

  Real level;
  Real tip_starts;  ///< Along the major axis.
  Real tip_ends;
  Real trusted_radius;  ///< In cells. Larger for a corner or a cap, where curvature jumps.
};

/// Whether both sides of one of a band's contours can cross one cell.
inline bool is_thin(const Band& band) {
  return band.tip_radius() < 1 - (band.hollow ? band.inner : band.outer);
}

/// The part of a cell that a contour encloses: what is behind its near side, less what is beyond
/// its far one.
template <class Real>
struct Enclosed {
  PIXELLIPSE_INLINE static Enclosed uniform(Lanes<Real> share) {
    return {HalfPlane<Real>::uniform(share), HalfPlane<Real>::uniform(0), share};
  }

  [[nodiscard]] PIXELLIPSE_INLINE Lanes<Real> within(const HalfPlane<Real>& cut) const {
    return clamp(shared_area(near, cut) - shared_area(beyond, cut), Lanes<Real>{0}, share);
  }

  HalfPlane<Real> near;
  HalfPlane<Real> beyond;
  Lanes<Real> share;
};

template <class Real>
struct BandCell {
  [[nodiscard]] PIXELLIPSE_INLINE Lanes<Real> share() const {
    return max(outer.share - hole.share, Lanes<Real>{0});
  }

  [[nodiscard]] PIXELLIPSE_FLATTEN Lanes<Real> within(const HalfPlane<Real>& cut) const {
    return max(outer.within(cut) - hole.within(cut), Lanes<Real>{0});
  }

  Enclosed<Real> outer;
  Enclosed<Real> hole;
  Mask<Real> doubtful;
};

template <class Real>
class BandGauge {
 public:
  using Reals = Lanes<Real>;

  explicit BandGauge(const Band& band)
      : outer{band.axes, band.outer},
        inner{band.axes, band.inner},
        hollow{band.hollow},
        thin{is_thin(band)},
        minor_squared_{static_cast<Real>(band.axes.minor * band.axes.minor)},
        d_{static_cast<Real>(band.axes.major * band.axes.major) * minor_squared_} {}

  /// `scale` is the number of cells to a pixel's side.
  [[nodiscard]] PIXELLIPSE_INLINE BandCell<Real> measure(const DistanceField<Real>& field,
                                                         const Tangent<Real>& tangent,
                                                         Real scale) const {
    const auto side_of = [&](Reals across) PIXELLIPSE_LAMBDA {
      const Reals x = field.x_of(tangent.normal_along, across);
      const Reals y = field.y_of(tangent.normal_along, across);
      return Side{x, y, {x, y}};
    };
    const Side near = side_of(tangent.normal_across);
    const Side far = thin ? side_of(-tangent.normal_across) : near;
    Mask<Real> doubtful = no_lanes<Real>();
    const Enclosed<Real> whole = enclosed(tangent, near, far, outer, scale, doubtful);
    if (!hollow) {
      return {whole, Enclosed<Real>::uniform(0), doubtful};
    }
    const Enclosed<Real> hole = enclosed(tangent, near, far, inner, scale, doubtful);
    return {whole, hole, doubtful};
  }

  Level<Real> outer;
  Level<Real> inner;
  bool hollow;
  bool thin;

 private:
  struct Side {
    Reals x;
    Reals y;
    Edge<Real> edge;
  };

  /// With h the tangent's distance from the centre, the ellipse's radius of curvature is D/h³, and
  /// the largest circle that touches it there from inside has radius b²/h. A contour's are larger
  /// by its level, and it lies between that circle and its tangent.
  [[nodiscard]] PIXELLIPSE_INLINE Enclosed<Real> enclosed(const Tangent<Real>& tangent,
                                                          const Side& near, const Side& far,
                                                          const Level<Real>& contour, Real scale,
                                                          Mask<Real>& doubtful) const {
    const Reals h = tangent.support;
    const Reals h3 = h * h * h;
    const Reals depth = (Reals{contour.level} - tangent.distance) * scale;
    const Reals curvature = h3 / max((h3 * contour.level + d_) * scale, h3);
    const Reals sag = curvature * near.edge.sag(depth);
    const Mask<Real> at_tip =
        contour.at_tip(tangent.along, scale > 1 ? half_diagonal<Real> / scale : contour.tip_reach);
    const Real trusted = (scale > 1 ? contour.least_radius : contour.trusted_radius) / scale;
    doubtful = doubtful || (at_tip && h * (trusted - contour.level) > minor_squared_ &&
                            abs(depth) < half_diagonal<Real>);

    const HalfPlane<Real> behind{near.x, near.y, depth - sag, near.edge.area(depth - sag)};
    if (!thin) {
      return {behind, HalfPlane<Real>::uniform(0), behind.area};
    }
    // The tangent's mirror image across the major axis may cut the cell too.
    const Reals past = sag - depth - tangent.across * tangent.normal_across * (2 * scale);
    const HalfPlane<Real> beyond{-far.x, -far.y, past,
                                 select(at_tip, Reals{0}, far.edge.area(past))};
    return {behind, beyond, max(behind.area - beyond.area, Reals{0})};
  }

  Real minor_squared_;
  Real d_;  // a²b², in pixels⁴.
};

PIXELLIPSE_END_KERNEL
#endif
