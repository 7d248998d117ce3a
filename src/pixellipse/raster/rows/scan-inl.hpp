// The methods that go row by row: as masks, or as runs in order.

#include "pixellipse/raster/arc/sector-inl.hpp"
#include "pixellipse/raster/rows/block-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

// One source file includes this for each kernel.
PIXELLIPSE_NOINLINE void RowBlock::find(const LocalEllipse& local, Interval rows) {
  top_ = rows.first - cut_lag(Rounding::outward);
  const bool blank = local.rule.rounding == Rounding::inward && local.conic.root_d == 0;
  const Interval wanted = blank ? Interval::none() : rows & local.bounds.rows;
  if (!wanted.empty()) {
    const Interval scanned{first_to_scan(local, wanted.first), wanted.last};
    if (fits<std::int64_t>(local.conic, Reach::rows)) {
      with_precision(local, [&]<class P>(P /*precision*/, auto rounding)
                                PIXELLIPSE_LAMBDA { write<P, rounding>(local, scanned); });
    } else {
      with_rounding(local.rule.rounding, [&](auto rounding) PIXELLIPSE_LAMBDA {
        write<Wide, rounding>(local, scanned);
      });
    }
  }
  const Interval readable{rows.first, rows.last + padding - 1};
  for (const Interval rest : {readable.before(wanted), readable.after(wanted)}) {
    for (int y = rest.first; y <= rest.last; ++y) {
      first_[index(y)] = hole_first_[index(y)] = far_away;
      last_[index(y)] = hole_last_[index(y)] = -far_away;
    }
  }
}

/// Clears the bits that a sector does not hold, in one word for each row of the window. Returns the
/// rows that have any left.
template <class Word>
PIXELLIPSE_FLATTEN Interval cut_masks(const Sector& sector, const LocalEllipse& local,
                                      Word* words) {
  using Index = std::make_signed_t<Word>;
  const LaneSector<float> lanes{sector, local};
  const auto columns = LaneIntervals<Index>::of(local.window.columns);
  const Interval rows = local.window.rows;
  const Lanes<Index> flip = sector.inverted() ? -1 : 0;
  std::uint64_t left = 0;
  for (int row = 0; row < rows.size(); row += int{Lanes<Index>::count}) {
    const Lanes<Index> y = Lanes<Index>::counting() + (rows.first + row);
    const Lanes<Word> kept =
        Lanes<Word>::load(words + row) & bits_as<Word>(lanes.wedge(y).bits(columns).forward ^ flip);
    kept.store(words + row);
    left |= std::uint64_t{lane_bits(kept > 0)} << row;
  }
  left &= ~std::uint64_t{0} >> (64 - rows.size());
  return {rows.first + std::countr_zero(left),
          rows.first + static_cast<int>(std::bit_width(left)) - 1};
}

/// Hands a window that fits masks to `sink.put_masks`.
template <class P, Rounding Round, class Sink>
PIXELLIPSE_INLINE void scan_masks(const LocalEllipse& local, bool hollow, const Sector* sector,
                                  Sink& sink) {
  constexpr int lanes = LaneRows<P, Round>::count;
  const Area window = local.window;
  const auto columns = LaneIntervals<typename P::Index>::of(window.columns);
  const bool symmetric = local.symmetric();
  const int first = first_to_scan(local, window.rows.first);
  LaneRows<P, Round> rows{local, first};
  std::array<std::uint32_t, max_mask_rows + 3 * Lanes<std::int32_t>::count> words;
  const auto word = [&words, first](int y) { return words.data() + lanes + (y - first); };
  const auto scan = [&](int y) PIXELLIPSE_LAMBDA {
    const auto [extent, hole] = rows.next();
    auto [forward, backward] = extent.bits(columns);
    if (hollow) {
      const auto inside = hole.bits(columns);
      forward = forward & ~inside.forward;
      backward = backward & ~inside.backward;
    }
    if (symmetric) {
      store_low_words(reversed(backward), word(local.pivot_y() - y - (lanes - 1)));
    }
    store_low_words(forward, word(y));
  };
  scan(first);  // Usually the only one, and then no constant needs to be set aside for a loop.
  for (int y = first + lanes; y <= (symmetric ? 0 : window.rows.last); y += lanes) {
    scan(y);
  }
  const Interval kept =
      sector == nullptr ? window.rows : cut_masks(*sector, local, word(window.rows.first));
  if (!kept.empty()) {
    sink.put_masks(Area{window.columns, kept}.moved(local.origin_x, local.origin_y),
                   word(kept.first), 1);
  }
}

/// One run for each of some rows. A length may be under 1.
struct FilledRows {
  static constexpr int capacity = 16;

  int top;
  std::array<std::int32_t, capacity> starts;
  std::array<std::int32_t, capacity> lengths;
};

/// It is a call of its own so that the writer's loops are compiled once.
template <RunTaker Taker>
PIXELLIPSE_FLATTEN void put_filled(const FilledRows& rows, Interval wanted, Taker& taker) {
  taker.take_runs([&rows, wanted, top = rows.top](auto put) PIXELLIPSE_LAMBDA {
    for (int y = wanted.first; y <= wanted.last; ++y) {
      const auto row = static_cast<std::size_t>(y - top);
      put(y, rows.starts[row], rows.lengths[row]);
    }
  });
}

/// A whole fill or interior.
template <class P, Rounding Round, RunTaker Taker>
PIXELLIPSE_FLATTEN void scan_filled(const LocalEllipse& local, Taker& taker) {
  const Interval wanted = local.window.rows.moved(local.origin_y);
  const auto columns = LaneIntervals<typename P::Index>::of(local.window.columns);
  const int first = first_to_scan(local, local.window.rows.first);
  LaneRows<P, Round> rows{local, first};
  // One step ahead, so that its arithmetic runs while the stores of the one before wait.
  std::array<FilledRows, 2> both;
  std::size_t next = 0;
  for (int top = first + local.origin_y;; top += FilledRows::capacity, next ^= 1) {
    both[next].top = top;
    for (int row = 0; row < FilledRows::capacity && top + row <= wanted.last; row += rows.count) {
      const auto extent = rows.next().extent & columns;
      store_low_words(extent.first + local.origin_x, both[next].starts.data() + row);
      store_low_words(extent.last - extent.first + 1, both[next].lengths.data() + row);
    }
    if (top > wanted.first) {
      put_filled(both[next ^ 1], wanted & Interval{top - FilledRows::capacity, top - 1}, taker);
    }
    if (top > wanted.last) {
      return;
    }
  }
}

/// Any outline, fill or interior, whole or cut by a sector. `Real` is the sector's.
template <class Real>
PIXELLIPSE_FLATTEN void scan_runs(const LocalEllipse& local, bool hollow, const Sector* sector,
                                  Order order, RunSink& sink) {
  using Index = IndexFor<Real>;
  const auto columns = LaneIntervals<Index>::of(local.window.columns);
  const auto cut = optional_lanes<Real>(sector, local);
  RowBlock block;
  RunBuffer runs{sink, local.origin_x, local.origin_y};
  for_each_block<RowSet<Index>::rows>(
      local.window.rows, [&](Interval rows) { block.find(local, rows); },
      [&](int top, int count) PIXELLIPSE_LAMBDA {
        const auto [extent, hole] = block.template at<Index>(top);
        RowSet<Index> set;
        if (hollow) {
          set.assign_ring(extent & columns, hole);
        } else {
          set.assign(extent & columns);
        }
        if (cut) {
          cut->cut(set, Lanes<Index>::counting() + top);
        }
        set.put_runs(top, count, order, runs);
      });
  runs.flush();
}

PIXELLIPSE_END_KERNEL
