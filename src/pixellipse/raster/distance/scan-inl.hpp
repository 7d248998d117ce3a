// A shape that is defined by distance, row by row. Its regions split each row into empty, solid and
// edge runs. Only the edge pixels are measured, many at once.
#if defined(PIXELLIPSE_DISTANCE_SCAN_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_DISTANCE_SCAN_INL
#undef PIXELLIPSE_DISTANCE_SCAN_INL
#else
#define PIXELLIPSE_DISTANCE_SCAN_INL
#endif

#include <utility>

#include "pixellipse/raster/distance/coverage-inl.hpp"
#include "pixellipse/raster/distance/dash_pieces-inl.hpp"
#include "pixellipse/raster/distance/half_turn-inl.hpp"
#include "pixellipse/raster/distance/methods-inl.hpp"
#include "pixellipse/raster/distance/regions-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// Gathers runs and their edge pixels, then measures those and hands all to a sink.
template <class Real>
class EdgeBuffer {
 public:
  EdgeBuffer(const Coverage<Real>& coverage, const Parts<Real>& parts, RunSink& sink)
      : coverage_{coverage}, parts_{parts}, sink_{sink} {}

  /// Takes the rows from `top` on.
  template <class Index>
  PIXELLIPSE_FLATTEN void add(const RowSet<Index>& maybe, const RowSet<Index>& sure, int top,
                              int count) {
    // Copies, which the stores below cannot alias.
    const Reals lane_offsets = Reals::counting() - static_cast<Real>(parts_.local.center().x);
    const auto top_offset = static_cast<Real>(top - parts_.local.center().y);
    const int origin_x = parts_.local.origin_x;
    const int origin_y = parts_.local.origin_y + top;
    std::size_t cells = cells_.count;
    std::size_t runs = run_count_;
    const auto flush_all = [&]() PIXELLIPSE_LAMBDA {
      cells_.count = std::exchange(cells, 0);
      run_count_ = std::exchange(runs, 0);
      flush();
    };
    const auto add_run = [&](int row, int x, int length, int shares) PIXELLIPSE_LAMBDA {
      runs_[runs] = {origin_y + row, origin_x + x, length, shares};
      runs += length > 0 ? 1 : 0;
      if (runs == runs_.size()) [[unlikely]] {
        flush_all();
      }
    };
    const auto add_edge = [&](int row, int x, int length) PIXELLIPSE_LAMBDA {
      const std::size_t start = std::exchange(cells, cells + static_cast<std::size_t>(length));
      const Reals down = top_offset + static_cast<Real>(row);
      Reals across = lane_offsets + static_cast<Real>(x);
      std::size_t at = start;
      do {
        across.store(&cells_.x[at]);
        down.store(&cells_.y[at]);
        across = across + Real{Reals::count};
        at += Reals::count;
      } while (at < cells);
      add_run(row, x, length, static_cast<int>(start));
    };
    maybe.for_each_run(sure, count, parts_.order_for(top, count),
                       [&](int row, int x, int length, bool solid) PIXELLIPSE_LAMBDA {
                         if (solid) {
                           add_run(row, x, length, Run::solid);
                           return;
                         }
                         while (static_cast<std::size_t>(length) > cells_at_once - cells)
                           [[unlikely]] {
                             const int room = static_cast<int>(cells_at_once - cells);
                             add_edge(row, x, room);
                             flush_all();
                             x += room;
                             length -= room;
                           }
                         add_edge(row, x, length);
                       });
    cells_.count = cells;
    run_count_ = runs;
  }

  PIXELLIPSE_NOINLINE void flush() {
    typename Cells<Real>::Array covered;
    std::array<Share, cells_at_once + list_padding> shares;
    const std::size_t count = cells_.count;
    if (count > 0) {
      sink_.expect({runs_.data(), run_count_});
      coverage_.measure(cells_, covered);
    }
    for (std::size_t at = 0; at < count; at += Reals::count) {
      store_shorts(clamp(Reals::load(&covered[at]), Reals{0}, Reals{1}) * full_share + Real{0.5},
                   &shares[at]);
    }
    sink_.put_runs({runs_.data(), run_count_}, {shares.data(), count});
    run_count_ = 0;
    cells_.count = 0;
  }

 private:
  using Reals = Lanes<Real>;

  const Coverage<Real>& coverage_;
  const Parts<Real>& parts_;
  RunSink& sink_;
  Cells<Real> cells_;
  std::size_t run_count_ = 0;
  std::array<Run, runs_at_once> runs_;
};

template <class Real>
PIXELLIPSE_FLATTEN void put_band(const Parts<Real>& parts, RunSink& sink) {
  using Set = RowSet<IndexFor<Real>>;
  SharpRegions<Real> regions{parts};
  RunBuffer runs{sink, parts.local.origin_x, parts.local.origin_y};
  for_each_block<Set::rows>(
      parts.local.window.rows, [&](Interval block) PIXELLIPSE_LAMBDA { regions.start(block); },
      [&](int top, int count) PIXELLIPSE_LAMBDA {
        Set band;
        regions.find_band(top, band);
        band.put_runs(top, count, parts.order_for(top, count), runs);
      });
  runs.flush();
}

template <class Regions, class Real>
PIXELLIPSE_FLATTEN void put_regions(const Parts<Real>& parts, EdgeBuffer<Real>& runs) {
  using Set = RowSet<IndexFor<Real>>;
  Regions regions{parts};
  for_each_block<Set::rows>(
      parts.local.window.rows, [&](Interval block) PIXELLIPSE_LAMBDA { regions.start(block); },
      [&](int top, int count) PIXELLIPSE_LAMBDA {
        Set maybe;
        Set sure;
        regions.find(top, maybe, sure);
        runs.add(maybe, sure, top, count);
      });
}

template <class Regions, class Real>
PIXELLIPSE_FLATTEN void put_pieces(Parts<Real> parts, const StrokedPath<Real>& path,
                                   EdgeBuffer<Real>& runs) {
  parts.wants_sure = true;
  Regions regions{parts};
  DashPieces<Real>{parts, path}.for_each(
      regions, [&](const auto& maybe, const auto& sure, int top, int count)
                   PIXELLIPSE_LAMBDA { runs.add(maybe, sure, top, count); });
}

template <class Real>
PIXELLIPSE_NOINLINE void put_coverage(const Parts<Real>& parts, RunSink& sink) {
  const Coverage<Real> coverage{parts.shape, parts.band,   parts.local,
                                parts.field, parts.sector, parts.edges};
  if (coverage.empty()) {
    return;
  }
  EdgeBuffer<Real> runs{coverage, parts, sink};
  const auto put = [&]<class Regions>(std::type_identity<Regions> /*kind*/) PIXELLIPSE_LAMBDA {
    if (!built_for_size && DashPieces<Real>::suit(parts)) {
      put_pieces<Regions>(parts, coverage.path(), runs);
    } else {
      put_regions<Regions>(parts, runs);
    }
  };
  if (parts.shape.antialias) {
    put(std::type_identity<SmoothRegions<Real>>{});
  } else {
    put(std::type_identity<SharpRegions<Real>>{});
  }
  runs.flush();
}

/// Calls `put(parts, sink)` in the precision that the shape needs, and for half of it if that will
/// do.
template <class Put>
PIXELLIPSE_INLINE void with_parts(const Shape& shape, LocalEllipse local, const Sector* sector,
                                  Order order, RunSink& sink, Put put) {
  const Band band{shape};
  const bool halved =
      order == Order::any && sector == nullptr && !is_dashed(shape) && local.symmetric();
  HalfTurn both_halves{local, sink};
  if (halved) {
    local.window.rows.last = 0;
  }
  const int ordered_from = order == Order::rows ? -far_away : halved ? 0 : far_away;
  const auto in_precision = [&]<class Real>(Real /*precision*/) PIXELLIPSE_LAMBDA {
    const DistanceField<Real> field{band.axes};
    const auto lanes = optional_lanes<Real>(sector, local);
    std::optional<StraightEdges<Real>> edges;
    if (is_closed(shape)) {
      edges.emplace(shape);
    }
    put(Parts<Real>{shape, band, local, field, lanes ? &*lanes : nullptr, edges ? &*edges : nullptr,
                    ordered_from},
        halved ? both_halves : sink);
  };
  // Up to these sizes a float's error is about 1/1000 pixel, across the curve and along it.
  const double reach = band.axes.major + std::max(band.outer + band.overhang, 0.5);
  const bool small =
      is_dashed(shape) ? reach < 512 && shape.dash.on() + shape.dash.off() < 2048 : reach < 4096;
  if (small && band.axes.minor >= Band::least_radius) {
    in_precision(float{});
  } else {
    in_precision(double{});
  }
}

// One source file includes these for each kernel.

void scan_contours(const Shape& shape, const LocalEllipse& local, const Sector* sector, Order order,
                   RunSink& sink) {
  with_parts(shape, local, sector, order, sink,
             [](const auto& parts, RunSink& to) { put_band(parts, to); });
}

void scan_coverage(const Shape& shape, const LocalEllipse& local, const Sector* sector, Order order,
                   RunSink& sink) {
  with_parts(shape, local, sector, order, sink,
             [](const auto& parts, RunSink& to) { put_coverage(parts, to); });
}

PIXELLIPSE_END_KERNEL
#endif
