// The quick way for a needle. Away from its tips, all of its contours are parallel to its axis
// across one pixel, and so is any ray from the centre that cuts it there. A pixel's coverage is
// then the area between two parallel lines, less that between two others.
#if defined(PIXELLIPSE_DISTANCE_NEEDLE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_DISTANCE_NEEDLE_INL
#undef PIXELLIPSE_DISTANCE_NEEDLE_INL
#else
#define PIXELLIPSE_DISTANCE_NEEDLE_INL
#endif

#include "pixellipse/raster/arc/sector-inl.hpp"
#include "pixellipse/raster/distance/band_cell-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

template <class Real>
class NeedleGauge {
 public:
  using Reals = Lanes<Real>;

  /// Whether most of a shape's pixels can be measured so.
  static bool suits(const Shape& shape, const Band& band) {
    return shape.antialias && !follows_path(shape) && !is_closed(shape) && band.outer <= 4 &&
           band.axes.major > 8 && band.axes.minor < band.axes.major * most_slope;
  }

  PIXELLIPSE_INLINE NeedleGauge(const Band& band, const DistanceField<Real>& field,
                                const LaneSector<Real>* sector)
      : field_{field},
        sector_{sector},
        edge_{static_cast<Real>(band.axes.sin), static_cast<Real>(band.axes.cos)},
        major_{static_cast<Real>(band.axes.major)},
        thinness_{static_cast<Real>(band.axes.minor / band.axes.major)},
        outer_{static_cast<Real>(band.outer)},
        inner_{static_cast<Real>(band.hollow ? band.inner : -far_away)} {}

  /// For a pixel at (x, y) from the centre.
  [[nodiscard]] PIXELLIPSE_INLINE Estimate<Real> measure(Reals x, Reals y) const {
    const Reals along = abs(field_.along_of(x, y));
    const Reals across = field_.across_of(x, y);
    const Reals root = sqrt(max((Reals{major_} - along) * (along + major_), Reals{0}));
    const Reals width = root * thinness_;
    Mask<Real> doubtful = along > major_ - 2 || along * thinness_ > root * most_slope;
    const Reals whole = band_between(width, abs(across), -1, 1);
    if (sector_ == nullptr) {
      return {whole, doubtful};
    }

    Reals low = -1;
    Reals high = 1;
    for (const auto& side : sector_->sides()) {
      const Reals depth = side.depth(x, y);
      const Mask<Real> rising = field_.across_of(side.normal_x, side.normal_y) > 0;
      low = select(rising, max(low, -depth), low);
      high = select(rising, high, min(depth, high));
      doubtful = doubtful || (abs(field_.along_of(side.normal_x, side.normal_y)) > most_slope &&
                              abs(depth) < half_diagonal<Real>);
    }
    const Reals wedge = band_between(width, across, low, high);
    return {sector_->inverted() ? whole - wedge : wedge, doubtful};
  }

 private:
  /// Taking an edge of this slope for a level one errs by under 1/255.
  static constexpr Real most_slope = Real{1} / 64;

  /// What the band covers of a pixel from `low` to `high` across it. `width` is half the needle's.
  [[nodiscard]] PIXELLIPSE_INLINE Reals band_between(Reals width, Reals across, Reals low,
                                                     Reals high) const {
    const auto enclosed = [&](Real level) PIXELLIPSE_LAMBDA {
      return max(edge_.area(min(width + level - across, high)) -
                     edge_.area(max(-(width + level) - across, low)),
                 Reals{0});
    };
    return enclosed(outer_) - enclosed(inner_);
  }

  const DistanceField<Real>& field_;
  const LaneSector<Real>* sector_;
  Edge<Real> edge_;
  Real major_;
  Real thinness_;
  Real outer_;
  Real inner_;
};

PIXELLIPSE_END_KERNEL
#endif
