// A `Sector` for many pixels or rows at once. Floating point answers, and where it is too close to
// call, the sector's integers do.
#if defined(PIXELLIPSE_ARC_SECTOR_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_ARC_SECTOR_INL
#undef PIXELLIPSE_ARC_SECTOR_INL
#else
#define PIXELLIPSE_ARC_SECTOR_INL
#endif

#include <bit>
#include <limits>
#include <optional>

#include "pixellipse/raster/arc/sector.hpp"
#include "pixellipse/raster/row_set-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// Floats serve within 65,536 pixels of the centre, where they hold a pixel's offset exactly.
template <class Real>
class LaneSector {
 public:
  using Reals = Lanes<Real>;
  using Index = IndexFor<Real>;
  using Indices = Lanes<Index>;
  using Intervals = LaneIntervals<Index>;

  /// A boundary, in pixels from the ellipse's centre.
  struct Side {
    Real normal_x;
    Real normal_y;
    Real x;
    Real y;

    /// How far points lie inside it.
    [[nodiscard]] PIXELLIPSE_INLINE Reals depth(Reals at_x, Reals at_y) const {
      return (at_x - x) * normal_x + (at_y - y) * normal_y;
    }
  };

  PIXELLIPSE_NOINLINE LaneSector(const Sector& sector, const LocalEllipse& local)
      : sector_{sector},
        center_x_{static_cast<Real>(local.center().x)},
        center_y_{static_cast<Real>(local.center().y)},
        columns_{local.window.columns},
        noise_{static_cast<Real>(local.bounds.columns.size() + local.bounds.rows.size() + 4) * 8 *
               std::numeric_limits<Real>::epsilon()},
        sides_{side_of(sector.boundaries()[0], local), side_of(sector.boundaries()[1], local)} {}

  /// Of the lanes whose bits are set, those whose pixel the sector holds.
  [[nodiscard]] PIXELLIPSE_INLINE unsigned holds(Indices x, Indices y, unsigned lanes) const {
    const Reals right = convert<Real>(x) - center_x_;
    const Reals down = convert<Real>(y) - center_y_;
    const Reals in_wedge = min(sides_[0].depth(right, down), sides_[1].depth(right, down));
    const Reals inside = sector_.inverted() ? -in_wedge : in_wedge;
    const unsigned close = lane_bits(abs(inside) < level_shift + noise_) & lanes;
    const unsigned held = lane_bits(inside > 0) & lanes & ~close;
    return close != 0 ? held | decide(close, x, y, sector_) : held;
  }

  /// The wedge's pixels in some rows, as far as the window shows them.
  [[nodiscard]] PIXELLIPSE_FLATTEN Intervals wedge(Indices y) const {
    return exact_part(0, y) & exact_part(1, y);
  }

  /// Leaves the pixels of `set` that the sector holds.
  PIXELLIPSE_INLINE void cut(RowSet<Index>& set, Indices y) const {
    if (sector_.inverted()) {
      set.remove(wedge(y));
    } else {
      set.keep(wedge(y));
    }
  }

 private:
  /// A level boundary is tilted by a hair, so that it crosses its own row where its ties change.
  /// If they never do, it is moved off that row.
  static constexpr Real least_slope = 0x1p-70F;
  static constexpr Real level_shift = 0x1p-10F;

  PIXELLIPSE_INLINE static Side side_of(const Boundary& boundary, const LocalEllipse& local) {
    const Point normal = boundary.normal();
    Side side{static_cast<Real>(normal.x), static_cast<Real>(normal.y),
              static_cast<Real>(to_pixels(boundary.through.x - local.conic.center_x) +
                                boundary.fraction.x),
              static_cast<Real>(to_pixels(boundary.through.y - local.conic.center_y) +
                                boundary.fraction.y)};
    if (std::abs(normal.x) < least_slope) [[unlikely]] {
      side.normal_x = std::copysign(least_slope, normal.x != 0 ? side.normal_x : side.normal_y);
      if (normal.x == 0 && boundary.ties != Boundary::Ties::forward) {
        side.y +=
            boundary.bias != 0
                ? 0
                : side.normal_y * (boundary.ties == Boundary::Ties::all ? -1 : 1) * level_shift / 2;
      }
    }
    return side;
  }

  /// The column at which a side crosses each row, or one just outside the window.
  [[nodiscard]] PIXELLIPSE_INLINE Reals crossing(const Side& side, Indices y) const {
    const Reals below = convert<Real>(y) - (center_y_ + side.y);
    const Reals x = below * -side.normal_y * (1 / side.normal_x) + (center_x_ + side.x);
    return min(max(x, Reals{static_cast<Real>(columns_.first) - Real{1.25}}),
               Reals{static_cast<Real>(columns_.last) + Real{1.25}});
  }

  /// A column, and all that lie deeper in a side.
  PIXELLIPSE_INLINE static Intervals beyond(const Side& side, Indices column) {
    return side.normal_x > 0 ? Intervals{column, far_away} : Intervals{-far_away, column};
  }

  [[nodiscard]] PIXELLIPSE_INLINE Intervals exact_part(std::size_t index, Indices y) const {
    const Side& side = sides_[index];
    const Real inward = side.normal_x > 0 ? 1 : -1;
    const Reals x = crossing(side, y);
    const Indices nearest = convert<Index>(x);
    Reals inside = (convert<Real>(nearest) - x) * inward;
    if (const unsigned close = lane_bits(abs(inside) < noise_); close != 0) {
      const unsigned held = decide(close, nearest, y, sector_.boundaries()[index]);
      inside = select(abs(inside) < noise_, signs_of(held), inside);
    }
    return beyond(side, nearest + convert<Index>(select(inside > 0, Reals{0}, Reals{inward})));
  }

  /// 1 in the lanes whose bits are set, and −1 in the others.
  PIXELLIPSE_INLINE static Reals signs_of(unsigned bits) {
    static constexpr std::array<Index, 16> places{1,   2,   4,    8,    16,   32,   64,    128,
                                                  256, 512, 1024, 2048, 4096, 8192, 16384, 32768};
    const Indices own = Indices::load(places.data()) & static_cast<Index>(bits);
    return min(convert<Real>(own + own - 1), Reals{1});
  }

  /// Asks a sector or a boundary about the chosen lanes.
  template <class Region>
  PIXELLIPSE_NOINLINE static unsigned decide(unsigned lanes, Indices x, Indices y,
                                             const Region& region) {
    std::array<std::int32_t, Indices::count> xs;
    std::array<std::int32_t, Indices::count> ys;
    store_low_words(x, xs.data());
    store_low_words(y, ys.data());
    unsigned held = 0;
    for (; lanes != 0; lanes &= lanes - 1) {
      const auto lane = static_cast<std::size_t>(std::countr_zero(lanes));
      held |= (region.holds(xs[lane], ys[lane]) ? 1U : 0U) << lane;
    }
    return held;
  }

  const Sector& sector_;
  Real center_x_;
  Real center_y_;
  Interval columns_;
  Real noise_;  // Bounds the rounding error of a crossing in the window, or of a depth.
  std::array<Side, 2> sides_;
};

template <class Real>
PIXELLIPSE_INLINE std::optional<LaneSector<Real>> optional_lanes(const Sector* sector,
                                                                 const LocalEllipse& local) {
  if (sector == nullptr) {
    return std::nullopt;
  }
  return LaneSector<Real>{*sector, local};
}

PIXELLIPSE_END_KERNEL
#endif
