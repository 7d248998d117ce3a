// How much of each pixel a shape covers. There are three ways, each for what the one before doubts:
//
//   the quick way     a closed form, for a pixel on a gentle edge or beside a needle
//   the careful way   a search for the nearest point; then the band, and each cut in turn
//   smaller cells     the careful way again on 4 × 4 cells of the pixel, and on 4 × 4 of those
//
// Without antialiasing the same cuts decide a pixel by a tiny cell at its centre.
#if defined(PIXELLIPSE_DISTANCE_COVERAGE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_DISTANCE_COVERAGE_INL
#undef PIXELLIPSE_DISTANCE_COVERAGE_INL
#else
#define PIXELLIPSE_DISTANCE_COVERAGE_INL
#endif

#include <bit>
#include <numeric>
#include <optional>

#include "pixellipse/raster/distance/needle-inl.hpp"
#include "pixellipse/raster/distance/path_cut-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

template <class Real>
class Coverage {
 public:
  using Array = typename Cells<Real>::Array;

  /// `sector` is null for a whole shape, and `edges` for all but closed arcs.
  PIXELLIPSE_INLINE Coverage(const Shape& shape, const Band& band, const LocalEllipse& local,
                             const DistanceField<Real>& field, const LaneSector<Real>* sector,
                             const StraightEdges<Real>* edges)
      : field_{field},
        conic_{local.conic},
        needle_{NeedleGauge<Real>::suits(shape, band) ? &band : nullptr},
        band_{band},
        quick_{band, band_},
        antialias_{shape.antialias},
        dashed_{is_dashed(shape)},
        overhangs_{band.overhang > 0},
        has_quick_way_{(dashed_ ? band.axes.minor * 256 > band.axes.major : antialias_) &&
                       band.axes.minor + band.outer > 0.5},
        sector_{antialias_ ? sector : nullptr},
        clear_of_sector_{
            static_cast<Real>(pixel_reach + (ends_at_sector(shape) ? 0 : spread_of(shape)))} {
    const bool by_path = !antialias_ || follows_path(shape);
    if (by_path) {
      path_.emplace(shape, band, field);
      // A search may end aside of the nearest point by √(tolerance·r)/2, at r from the major axis.
      tolerance_ = static_cast<Real>(std::min(0.02, 0.16 / (band.axes.minor + band.outer)));
    }
    if (sector_ != nullptr && cap_of(shape) == Cap::radial) {
      sector_cut_.emplace(shape, band, *sector, edges);
    }
  }

  /// Whether no pixel can be covered.
  [[nodiscard]] bool empty() const { return path_ && path_->empty(); }

  /// Of a shape that has dashes.
  [[nodiscard]] const StrokedPath<Real>& path() const { return *path_; }

  /// Each pixel's covered share, from 0 to 1. The list of pixels is used up.
  PIXELLIPSE_INLINE void measure(Cells<Real>& pixels, Array& shares) const {
    Doubts doubts;
    if (needle_ != nullptr) {
      measure_needle(pixels, shares, doubts);
    } else if (has_quick_way_) {
      measure_quickly(pixels, shares, doubts);
    } else {
      measure_carefully(pixels, shares, 0);
    }
    if (doubts.count > 0) {
      pixels.count = 0;
      for (const std::size_t pixel : doubts.list()) {
        pixels.x[pixels.count] = pixels.x[pixel];
        pixels.y[pixels.count++] = pixels.y[pixel];
      }
      Array found;
      measure_carefully(pixels, found, 0);
      for (std::size_t index = 0; index < doubts.count; ++index) {
        shares[doubts.cells[index]] = found[index];
      }
    }
  }

 private:
  using Reals = Lanes<Real>;

  static constexpr int max_depth = 2;
  static constexpr std::size_t parts = 16;
  static constexpr Real point_scale = 64;  // The cells to a pixel's side, without antialiasing.

  /// Work goes in passes over this many vectors, each short enough for its turns to overlap.
  static constexpr std::size_t pass_size = Reals::count > 1 ? 16 : built_for_size ? 1 : 4;

  struct Doubts {
    PIXELLIPSE_INLINE void add(Mask<Real> lanes, std::size_t first, std::size_t end) {
      for (unsigned bits = lane_bits(lanes); bits != 0; bits &= bits - 1) {
        cells[count] =
            static_cast<std::uint16_t>(first + static_cast<std::size_t>(std::countr_zero(bits)));
        count += cells[count] < end ? 1U : 0U;
      }
    }

    [[nodiscard]] std::span<const std::uint16_t> list() const { return {cells.data(), count}; }

    std::array<std::uint16_t, cells_at_once + 1> cells;
    std::size_t count = 0;
  };

  /// Calls `pass(first, vectors)` for each group of vectors.
  template <class Pass>
  PIXELLIPSE_INLINE static void in_passes(Cells<Real>& cells, Pass pass) {
    cells.pad();
    for (std::size_t first = 0; first < cells.count; first += pass_size * Reals::count) {
      pass(first, std::min((cells.count - first + Reals::count - 1) / Reals::count, pass_size));
    }
  }

  PIXELLIPSE_FLATTEN void measure_needle(Cells<Real>& pixels, Array& shares, Doubts& doubts) const {
    const NeedleGauge<Real> needle{*needle_, field_, sector_};
    pixels.pad();
    for (std::size_t at = 0; at < pixels.count; at += Reals::count) {
      const auto [share, doubtful] =
          needle.measure(Reals::load(&pixels.x[at]), Reals::load(&pixels.y[at]));
      share.store(&shares[at]);
      doubts.add(doubtful, at, pixels.count);
    }
  }

  PIXELLIPSE_FLATTEN void measure_quickly(Cells<Real>& pixels, Array& shares,
                                          Doubts& doubts) const {
    const DistanceField<Real> field = field_;  // Copies, which the stores below cannot alias.
    const QuickGauge<Real> quick = quick_;
    in_passes(pixels, [&](std::size_t first, std::size_t vectors) PIXELLIPSE_LAMBDA {
      std::array<typename QuickGauge<Real>::Ray, pass_size> rays;
      std::array<Foot<Real>, pass_size> feet;
      std::array<Reals, pass_size> lengths{};
      for (std::size_t index = 0, at = first; index < vectors; ++index, at += Reals::count) {
        rays[index] = quick.cast(field, Reals::load(&pixels.x[at]), Reals::load(&pixels.y[at]));
      }
      for (std::size_t index = 0; dashed_ && index < vectors; ++index) {
        feet[index] = quick.foot(rays[index]);
      }
      for (std::size_t index = 0; dashed_ && index < vectors; ++index) {
        lengths[index] = path_->length_of(feet[index]);
      }
      for (std::size_t index = 0, at = first; index < vectors; ++index, at += Reals::count) {
        const Foot<Real> foot = dashed_ ? feet[index] : quick.foot(rays[index]);
        Estimate<Real> estimate =
            antialias_ ? quick.measure(field, foot) : Estimate<Real>{1, no_lanes<Real>()};
        if (dashed_) {
          estimate = path_->measure_quickly(estimate, foot, lengths[index], antialias_);
        }
        if (sector_ != nullptr) {
          estimate = cut_quickly(estimate, Reals::load(&pixels.x[at]), Reals::load(&pixels.y[at]),
                                 rays[index].level);
        }
        estimate.share.store(&shares[at]);
        doubts.add(estimate.doubtful, at, pixels.count);
      }
    });
  }

  [[nodiscard]] PIXELLIPSE_INLINE Estimate<Real> cut_quickly(Estimate<Real> band, Reals x, Reals y,
                                                             Reals level) const {
    const Mask<Real> near = sector_->depth(x, y) < clear_of_sector_;
    if (!sector_cut_ || !any(near)) {
      return {band.share, band.doubtful || near};
    }
    const Estimate<Real> deep = sector_cut_->measure_deep(x, y, level);
    return {select(near, deep.share, band.share),
            (near && deep.doubtful) || (!near && band.doubtful)};
  }

  /// `depth` counts the cuts from a pixel to these cells.
  PIXELLIPSE_NOINLINE void measure_carefully(Cells<Real>& cells, Array& shares, int depth) const {
    Doubts doubts;
    search(cells, shares, depth, doubts);
    if (depth < max_depth && doubts.count > 0) {
      refine(cells, doubts.list(), shares, depth);
    }
  }

  PIXELLIPSE_FLATTEN void search(Cells<Real>& cells, Array& shares, int depth,
                                 Doubts& doubts) const {
    const auto scale = static_cast<Real>(1 << 2 * depth);
    const Real tolerance = depth == 0 ? tolerance_ : std::min(tolerance_, Real{0.005F});
    in_passes(cells, [&](std::size_t first, std::size_t vectors) PIXELLIPSE_LAMBDA {
      std::array<typename DistanceField<Real>::Search, pass_size> searches;
      std::array<Tangent<Real>, pass_size> tangents;
      for (std::size_t index = 0, at = first; index < vectors; ++index, at += Reals::count) {
        searches[index] = field_.begin(Reals::load(&cells.x[at]), Reals::load(&cells.y[at]));
      }
      for (std::size_t index = 0; index < vectors; ++index) {
        tangents[index] = field_.finish(searches[index], tolerance);
      }
      for (std::size_t index = 0, at = first; index < vectors; ++index, at += Reals::count) {
        Estimate<Real> estimate;
        if (path_ || sector_cut_) {
          estimate = cut(tangents[index], &cells.x[at], &cells.y[at], scale);
        } else {
          const BandCell<Real> band = band_.measure(field_, tangents[index], scale);
          estimate = {band.share(), band.doubtful};
        }
        estimate.share.store(&shares[at]);
        doubts.add(estimate.doubtful, at, cells.count);
      }
    });
  }

  [[nodiscard]] PIXELLIPSE_FLATTEN Estimate<Real> cut(const Tangent<Real>& tangent, const Real* x,
                                                      const Real* y, Real scale) const {
    if (!antialias_) {  // A centre on a cut gets half of the cell, or a quarter, and is kept.
      const BandCell<Real> point{Enclosed<Real>::uniform(overhangs_ ? in_interior(x, y) : Reals{1}),
                                 Enclosed<Real>::uniform(0), no_lanes<Real>()};
      const Reals share = PathCut<Real>{*path_}.measure(point, tangent, point_scale).share;
      return {select(share > Real{0.2F}, Reals{1}, Reals{0}), no_lanes<Real>()};
    }
    const BandCell<Real> band = band_.measure(field_, tangent, scale);
    Estimate<Real> kept{band.share(), band.doubtful};
    if (sector_cut_) {
      const Estimate<Real> slice =
          sector_cut_->measure(band, tangent, Reals::load(x), Reals::load(y), scale);
      kept = {slice.share, kept.doubtful || slice.doubtful};
    }
    if (path_) {
      const Estimate<Real> dashes = PathCut<Real>{*path_}.measure(band, tangent, scale);
      if (!sector_cut_) {
        return {dashes.share, kept.doubtful || dashes.doubtful};
      }
      const Reals whole = band.share();
      const auto is_cut = [&](Reals share) PIXELLIPSE_LAMBDA {
        return share > 0 && share < whole - Real{0.001F};
      };
      kept = {kept.share * dashes.share / max(whole, Reals{Real{0x1p-20}}),
              kept.doubtful || dashes.doubtful || (is_cut(kept.share) && is_cut(dashes.share))};
    }
    return kept;
  }

  /// 1 for the pixels with Q ≤ 0, exactly.
  [[nodiscard]] PIXELLIPSE_INLINE Reals in_interior(const Real* x, const Real* y) const {
    std::array<Real, Reals::count> inside;
    for (std::size_t lane = 0; lane < Reals::count; ++lane) {
      inside[lane] =
          conic_.root_d != 0 && conic_.level(to_units(x[lane]), to_units(y[lane])) <= 0 ? 1 : 0;
    }
    return Reals::load(inside.data());
  }

  /// Gives each chosen cell the mean of its parts, which are numbered on from cell to cell.
  PIXELLIPSE_NOINLINE void refine(const Cells<Real>& cells, std::span<const std::uint16_t> chosen,
                                  Array& shares, int depth) const {
    const Real size = Real{1} / static_cast<Real>(4 << 2 * depth);
    for (std::size_t first = 0; first < chosen.size() * parts; first += cells_at_once) {
      const std::size_t count = std::min(cells_at_once, chosen.size() * parts - first);
      Cells<Real> smaller;
      smaller.count = count;
      for (std::size_t at = 0; at < count; at += Reals::count) {
        const std::size_t cell = chosen[(first + at) / parts];
        const Reals number = Reals::counting() + static_cast<Real>((first + at) % parts);
        const Reals row = floor(number * Real{0.25});
        ((number - row * 4 - Real{1.5}) * size + cells.x[cell]).store(&smaller.x[at]);
        ((row - Real{1.5}) * size + cells.y[cell]).store(&smaller.y[at]);
      }
      Array found;
      measure_carefully(smaller, found, depth + 1);
      // Whole multiples of 2⁻¹² add up exactly, so the sum is the same from the opposite side.
      for (std::size_t at = 0; at < count; at += Reals::count) {
        floor(Reals::load(&found[at]) * 4096 + 0.5F).store(&found[at]);
      }
      constexpr std::size_t step = std::min(parts, cells_at_once);
      for (std::size_t at = 0; at < count; at += step) {
        Real& share = shares[chosen[(first + at) / parts]];
        share = ((first + at) % parts == 0 ? 0 : share) +
                std::reduce(&found[at], &found[at + step]) / (parts * 4096);
      }
    }
  }

  const DistanceField<Real>& field_;
  const Conic& conic_;
  const Band* needle_;  // Null unless the shape is one.
  BandGauge<Real> band_;
  QuickGauge<Real> quick_;
  bool antialias_;
  bool dashed_;
  bool overhangs_;
  bool has_quick_way_;  // Not for a hairline, nor for a needle's length, which it would doubt.
  const LaneSector<Real>* sector_;
  Real clear_of_sector_;  // A pixel this deep in the sector is not cut.
  Real tolerance_ = 0.02F;
  std::optional<StrokedPath<Real>> path_;
  std::optional<SectorCut<Real>> sector_cut_;
};

PIXELLIPSE_END_KERNEL
#endif
