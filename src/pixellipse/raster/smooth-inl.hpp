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
      : coverage_{coverage}, center_{center}, sink_{sink} {}

  PIXELLIPSE_INLINE void add_solid(int y, Interval columns) {
    add({y, columns.first, columns.size(), Run::solid});
  }

  PIXELLIPSE_INLINE void add_edge(int y, Interval columns) {
    const Reals t = static_cast<Real>(y * one_pixel - center_.y) / units_per_pixel;
    for (;;) {
      const int length = std::clamp(columns.size(), 0, static_cast<int>(capacity - cells_.count));
      Reals x = Reals::counting() +
                static_cast<Real>(columns.first * one_pixel - center_.x) / units_per_pixel;
      const Run run{y, columns.first, length, static_cast<int>(cells_.count)};
      const std::size_t end = cells_.count + static_cast<std::size_t>(length);
      std::size_t at = cells_.count;
      do {
        x.store(&cells_.x[at]);
        t.store(&cells_.y[at]);
        x = x + Real{Reals::count};
        at += Reals::count;
      } while (at < end);
      cells_.count = end;
      add(run);
      columns.first += length;
      if (columns.empty()) [[likely]] {
        return;
      }
      flush();
    }
  }

  void flush() {
    typename Cells<Real>::Array shares;
    std::array<std::uint8_t, capacity + coverage_padding> bytes;
    if (cells_.count > 0) {
      coverage_.measure(cells_, shares);
    }
    for (std::size_t at = 0; at < cells_.count; at += Reals::count) {
      store_bytes(Reals::load(&shares[at]) * 255 + Real{0.5}, &bytes[at]);
    }
    sink_.put_runs({runs_.data(), run_count_}, {bytes.data(), cells_.count});
    run_count_ = 0;
    cells_.count = 0;
  }

 private:
  using Reals = Lanes<Real>;
  static constexpr std::size_t capacity = Cells<Real>::capacity;

  PIXELLIPSE_INLINE void add(const Run& run) {
    runs_[run_count_] = run;
    run_count_ += run.length > 0 ? 1 : 0;
    if (run_count_ == runs_.size()) [[unlikely]] {
      flush();
    }
  }

  const Coverage<Real>& coverage_;
  FixedPoint center_;
  RunSink& sink_;
  Cells<Real> cells_;
  std::size_t run_count_ = 0;
  std::array<Run, 160> runs_;
};

/// The nested contours of a shape, from the outside in. What lies between one and the next is edge
/// and solid by turns, but for the middle of a hollow shape.
template <class Real>
class Layers {
 public:
  /// A pixel further than this from a boundary is wholly on one side.
  static constexpr double margin = 0.72;

  Layers(const PrincipalAxes& axes, FixedPoint center, Levels levels) : hollow_{levels.inner} {
    contours_[count_++].emplace(axes, center, levels.outer + margin, tolerance);
    if (!hollow_ || levels.outer - *levels.inner > 2 * (margin + tolerance)) {
      contours_[count_++] = Contour<Real>::within(axes, center, levels.outer - margin, tolerance);
      if (hollow_) {
        contours_[count_++].emplace(axes, center, *levels.inner + margin, tolerance);
      }
    }
    if (hollow_) {
      contours_[count_++] = Contour<Real>::within(axes, center, *levels.inner - margin, tolerance);
    }
  }

  /// Calls `add(y, columns, solid)` for each run of `window`, in order; some are empty.
  template <class Add>
  PIXELLIPSE_INLINE void scan(const DistanceField<Real>& field, const Area& window, Add add) const {
    for (const Interval block : Blocks{window.rows}) {
      std::array<RowBlock, 4> chords;
      for (std::size_t layer = 0; layer < count_; ++layer) {
        contours_[layer]->find(field, block, chords[layer]);
      }
      for (int y = block.first; y <= block.last; ++y) {
        const auto chord = [&, row = static_cast<std::size_t>(y - block.first)](std::size_t layer) {
          return chords[layer][row] & window.columns;
        };
        add(y, chord(0).before(chord(1)), false);
        if (count_ == 4) {
          add(y, chord(1).before(chord(2)), true);
          add(y, chord(2).before(chord(3)), false);
          add(y, chord(2).after(chord(3)), false);
          add(y, chord(1).after(chord(2)), true);
        } else if (!hollow_) {
          add(y, chord(1), true);
        }
        add(y, chord(0).after(chord(1)), false);
      }
    }
  }

 private:
  /// How far contours may stray, in pixels. It costs measurements, never accuracy.
  static constexpr double tolerance = 1;

  bool hollow_;
  std::size_t count_ = 0;
  std::array<std::optional<Contour<Real>>, 4> contours_;
};

/// Adds the part of a run that a sector touches. It stays solid only well inside the sector.
template <class Real>
void add_in_sector(SmoothBuffer<Real>& runs, const Sector& sector, int y, Interval columns,
                   bool solid) {
  if (columns.empty()) {
    return;
  }
  for (Interval rest : sector.keep(y, columns, -Layers<Real>::margin)) {
    for (const Interval inside :
         solid ? sector.keep(y, rest, Layers<Real>::margin) : IntervalSet{}) {
      runs.add_edge(y, rest.before(inside));
      runs.add_solid(y, inside);
      rest = rest.after(inside);
    }
    runs.add_edge(y, rest);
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
void scan_smooth(const Shape& shape, const PrincipalAxes& axes, const Sector* sector,
                 const Area& window, RunSink& sink) {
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
      solid ? runs.add_solid(y, columns) : runs.add_edge(y, columns);
    });
  }
  runs.flush();
}

PIXELLIPSE_END_KERNEL
#endif
