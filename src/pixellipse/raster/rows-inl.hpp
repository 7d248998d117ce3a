// The rows of one ellipse, a vector of them at a time.
#if defined(PIXELLIPSE_ROWS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_ROWS_INL
#undef PIXELLIPSE_ROWS_INL
#else
#define PIXELLIPSE_ROWS_INL
#endif

#include "pixellipse/raster/lane_row-inl.hpp"
#include "pixellipse/raster/rows.hpp"

PIXELLIPSE_BEGIN_KERNEL

template <class Int, Rounding Round>
class LaneRows {
 public:
  /// Rows above the window are only a run-up, which finds the cuts.
  static int start_for(const Placed& placed) {
    return std::max(placed.window.rows.first - lag, placed.bounds.rows.first);
  }

  PIXELLIPSE_INLINE LaneRows(const Placed& placed, int start)
      : row_{LaneRow<Int, Round>::of(placed)}, y_{Ints::counting() + start} {}

  PIXELLIPSE_INLINE LaneRing<Int> next() {
    const LaneRing<Int> ring = row_.scan(
        y_, row_.guesses(y_), [this](Intervals below) PIXELLIPSE_LAMBDA { return above(below); });
    y_ = y_ + Int{Ints::count};
    return ring;
  }

 private:
  using Ints = Lanes<Int>;
  using Intervals = LaneIntervals<Int>;
  static constexpr int lag = cut_lag(Round);

  PIXELLIPSE_INLINE Intervals above(Intervals below) {
    const Intervals turned{rotated<lag>(below.first), rotated<lag>(below.last)};
    const Mask<Int> carried = Ints::counting() < lag;
    const Intervals result{select(carried, carry_.first, turned.first),
                           select(carried, carry_.last, turned.last)};
    carry_ = turned;
    return result;
  }

  LaneRow<Int, Round> row_;
  Ints y_;
  Intervals carry_ = Intervals::of(Interval::none());
};

constexpr bool fits_bits(const Placed& placed) {
  return placed.window.columns.size() <= 32 && placed.window.rows.size() <= block_rows;
}

/// Hands over a window that `fits_bits` as one word of bits for each row: `sink.put_masks`.
/// `start` is `start_for` it, or up to 15 rows above a symmetric one.
template <class Int, Rounding Round, class Sink>
PIXELLIPSE_INLINE void scan_bits(const Placed& placed, int start, bool hollow, Sink& sink) {
  constexpr int lanes = Lanes<Int>::count;
  const Area window = placed.window;
  const auto columns = LaneIntervals<Int>::of(window.columns);
  const bool symmetric = placed.symmetric();
  LaneRows<Int, Round> rows{placed, start};
  const int end = symmetric ? 0 : window.rows.last;
  const int pivot = placed.conic.center_y != 0 ? 1 : 0;
  std::array<std::uint32_t, block_rows + 3 * 16> words;
  const auto bits = [&words, start](int y) { return words.data() + 16 + (y - start); };
  const auto scan = [&](int y) PIXELLIPSE_LAMBDA {
    const auto [extent, hole] = rows.next();
    auto [forward, backward] = extent.bits(columns);
    if (hollow) {
      const auto inside = hole.bits(columns);
      forward = forward & ~inside.forward;
      backward = backward & ~inside.backward;
    }
    if (symmetric) {
      store_low_words(reversed(backward), bits(pivot - y - (lanes - 1)));
    }
    store_low_words(forward, bits(y));
  };
  scan(start);  // Usually the only one, and then no constant needs to be set aside for a loop.
  for (int y = start + lanes; y <= end; y += lanes) {
    scan(y);
  }
  sink.put_masks(Area{window.columns.moved(placed.origin_x), window.rows.moved(placed.origin_y)},
                 bits(window.rows.first), 1);
}

/// Hands over a fill or an interior as runs: `put(y, x, length)`, where the length may be under 1.
template <class Int, Rounding Round, class Put>
PIXELLIPSE_INLINE void scan_runs(const Placed& placed, Put put) {
  constexpr int lanes = Lanes<Int>::count;
  const Interval wanted = placed.window.rows.moved(placed.origin_y);
  const auto columns = LaneIntervals<Int>::of(placed.window.columns);
  const int origin_x = placed.origin_x;
  const int start = LaneRows<Int, Round>::start_for(placed);
  LaneRows<Int, Round> rows{placed, start};
  // One vector ahead, so that its arithmetic runs while the stores of the one before wait.
  auto ahead = rows.next().extent & columns;
  for (int top = start + placed.origin_y; top <= wanted.last; top += lanes) {
    const auto starts = (ahead.first + origin_x).array();
    const auto lengths = (ahead.last - ahead.first + 1).array();
    if (top + lanes <= wanted.last) {
      ahead = rows.next().extent & columns;
    }
    const Interval these = wanted & Interval{top, top + lanes - 1};
    for (int y = these.first; y <= these.last; ++y) {
      const auto x = static_cast<int>(starts[static_cast<std::size_t>(y - top)]);
      const auto length = static_cast<int>(lengths[static_cast<std::size_t>(y - top)]);
      put(y, x, length);
    }
  }
}

PIXELLIPSE_END_KERNEL
#endif
