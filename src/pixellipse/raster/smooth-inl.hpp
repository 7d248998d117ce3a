// An antialiased shape, row by row. Contours half a pixel's diagonal to either side of its edges
// split each row into empty, solid and edge runs. Only the edge pixels are measured, many at once.
#if defined(PIXELLIPSE_SMOOTH_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_SMOOTH_INL
#undef PIXELLIPSE_SMOOTH_INL
#else
#define PIXELLIPSE_SMOOTH_INL
#endif

#include "pixellipse/raster/contour-inl.hpp"
#include "pixellipse/raster/coverage-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// Gathers runs and their edge pixels, then measures those and hands all to a sink.
template <class Real>
class SmoothBuffer {
 public:
  SmoothBuffer(const Coverage<Real>& coverage, FixedPoint center, RunSink& sink)
      : lane_offsets_{Reals::counting() -
                      static_cast<Real>(center.x & (one_pixel - 1)) / one_pixel},
        fraction_y_{static_cast<Real>(center.y & (one_pixel - 1)) / one_pixel},
        origin_x_{floor_pixel(center.x)},
        origin_y_{floor_pixel(center.y)},
        coverage_{coverage},
        sink_{sink} {}

  PIXELLIPSE_INLINE void add_solid(int y, int x, int length) { add({y, x, length, Run::solid}); }

  PIXELLIPSE_INLINE void add_edge(int y, int x, int length) {
    while (static_cast<std::size_t>(length) > capacity - cells_.count)
      [[unlikely]] {
        const int room = static_cast<int>(capacity - cells_.count);
        append_edge(y, x, room);
        flush();
        x += room;
        length -= room;
      }
    append_edge(y, x, length);
  }

  [[gnu::noinline]] void flush() {
    typename Cells<Real>::Array shares;
    std::array<Share, capacity + list_padding> bytes;
    if (cells_.count > 0) {
      coverage_.measure(cells_, shares);
    }
    for (std::size_t at = 0; at < cells_.count; at += Reals::count) {
      store_shorts(floor(Reals::load(&shares[at]) * 255 + Real{0.5}) * 256, &bytes[at]);
    }
    sink_.put_runs({runs_.data(), run_count_}, {bytes.data(), cells_.count});
    run_count_ = 0;
    cells_.count = 0;
  }

 private:
  using Reals = Lanes<Real>;
  static constexpr std::size_t capacity = Cells<Real>::capacity;

  PIXELLIPSE_INLINE void append_edge(int y, int x, int length) {
    const std::size_t start = cells_.count;
    const std::size_t end = start + static_cast<std::size_t>(length);
    const Reals down = Reals{static_cast<Real>(y - origin_y_)} - fraction_y_;
    Reals across = lane_offsets_ + static_cast<Real>(x - origin_x_);
    std::size_t at = start;
    do {
      across.store(&cells_.x[at]);
      down.store(&cells_.y[at]);
      across = across + Real{Reals::count};
      at += Reals::count;
    } while (at < end);
    cells_.count = end;
    add({y, x, length, static_cast<int>(start)});
  }

  PIXELLIPSE_INLINE void add(Run run) {
    runs_[run_count_] = run;
    run_count_ += run.length > 0 ? 1 : 0;
    if (run_count_ == runs_.size()) [[unlikely]] {
      flush();
    }
  }

  Reals lane_offsets_;  // From the centre, of a run that starts in its pixel.
  Reals fraction_y_;
  int origin_x_;
  int origin_y_;
  const Coverage<Real>& coverage_;
  RunSink& sink_;
  Cells<Real> cells_;
  std::size_t run_count_ = 0;
  std::array<Run, max_runs> runs_;
};

/// The nested contours of a shape, from the outside in. What lies between one and the next is edge
/// and solid by turns, but for the middle of a hollow shape.
template <class Real>
class Layers {
 public:
  /// A pixel further than this from a boundary is wholly on one side.
  static constexpr double margin = 0.72;

  Layers(const PrincipalAxes& axes, FixedPoint center, Levels levels) : hollow_{levels.inner} {
    contours_[count_++] = {axes, center, levels.outer + margin, tolerance};
    if (!hollow_ || levels.outer - *levels.inner > least_solid_band) {
      contours_[count_++] = Contour<Real>::within(axes, center, levels.outer - margin, tolerance);
      if (hollow_) {
        contours_[count_++] = {axes, center, *levels.inner + margin, tolerance};
      }
    }
    if (hollow_) {
      contours_[count_++] = Contour<Real>::within(axes, center, *levels.inner - margin, tolerance);
    }
  }

  /// Calls `add(y, columns, solid)` for each run of `window`, in order; some are empty.
  template <class Add>
  PIXELLIPSE_INLINE void scan(const DistanceField<Real>& field, const Area& window, Add add) const {
    if (count_ == 4) {
      scan<4, true>(field, window, add);
    } else if (hollow_) {
      scan<2, true>(field, window, add);
    } else {
      scan<2, false>(field, window, add);
    }
  }

 private:
  /// How far contours may stray, in pixels. It costs measurements, never accuracy.
  static constexpr double tolerance = 1;

  /// A narrower band is quicker measured whole than split into three runs.
  static constexpr double least_solid_band = 8;
  static_assert(least_solid_band > 2 * (margin + tolerance), "the contours must nest");

  template <std::size_t Count, bool Hollow, class Add>
  PIXELLIPSE_INLINE void scan(const DistanceField<Real>& field, const Area window, Add add) const {
    constexpr int rows = Borders<Real, Count>::rows;
    for (int top = window.rows.first; top <= window.rows.last; top += rows) {
      const Borders<Real, Count> borders{field, contours_.data(), top, window.columns};
      for (int row = 0; row < std::min(rows, window.rows.last - top + 1); ++row) {
#pragma GCC unroll 7
        for (std::size_t border = 0; border < 2 * Count - 1; ++border) {
          if (!Hollow || border != Count - 1) {
            add(top + row, borders.after(border, row), border % 2 == 1);
          }
        }
      }
    }
  }

  bool hollow_;
  std::size_t count_ = 0;
  std::array<Contour<Real>, 4> contours_;
};

/// Adds the part of a run that a sector touches. It stays solid only well inside the sector.
template <class Real>
[[gnu::noinline]] void add_in_sector(SmoothBuffer<Real>& runs, const Sector& sector, int y,
                                     Interval columns, bool solid) {
  constexpr double margin = Layers<Real>::margin;
  const auto add_edge = [&runs, y](Interval edge) PIXELLIPSE_LAMBDA {
    if (!edge.empty()) {
      runs.add_edge(y, edge.first, edge.size());
    }
  };
  for (Interval rest : sector.keep(y, columns, -margin)) {
    if (solid && !rest.empty()) {
      for (const Interval inside : sector.keep(y, rest, margin)) {
        if (!inside.empty()) {
          add_edge(rest.before(inside));
          runs.add_solid(y, inside.first, inside.size());
          rest = rest.after(inside);
        }
      }
    }
    add_edge(rest);
  }
}

inline Levels levels_of(const Shape& shape, const PrincipalAxes& axes) {
  const double reach = shape.style == Style::stroke ? shape.thickness.pixels() / 2 : 0.5;
  if (shape.style == Style::interior) {
    return {0, std::nullopt};
  }
  const bool hollow = shape.style != Style::fill && reach < axes.minor;
  return {reach, hollow ? std::optional{-reach} : std::nullopt};
}

/// `sector` is null for a whole shape.
template <class Real>
PIXELLIPSE_FLATTEN void scan_smooth(const Shape& shape, const PrincipalAxes& axes,
                                    const Sector* sector, const Area& window, RunSink& sink) {
  const Levels levels = levels_of(shape, axes);
  const DistanceField<Real> field{axes};
  const Coverage<Real> coverage{field, axes, levels, sector};
  const Layers<Real> layers{axes, shape.ellipse.fixed_center(), levels};
  SmoothBuffer<Real> runs{coverage, shape.ellipse.fixed_center(), sink};
  if (sector != nullptr) {
    layers.scan(field, window, [&](int y, Interval columns, bool solid) {
      add_in_sector(runs, *sector, y, columns, solid);
    });
  } else {
    layers.scan(field, window, [&](int y, Interval columns, bool solid) PIXELLIPSE_LAMBDA {
      solid ? runs.add_solid(y, columns.first, columns.size())
            : runs.add_edge(y, columns.first, columns.size());
    });
  }
  runs.flush();
}

PIXELLIPSE_END_KERNEL
#endif
