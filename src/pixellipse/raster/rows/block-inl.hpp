// The rows of one ellipse from top to bottom: a vector of them at a time, or a block of them as
// plain numbers, for whatever cuts them or combines them with more.
#if defined(PIXELLIPSE_ROWS_BLOCK_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_ROWS_BLOCK_INL
#undef PIXELLIPSE_ROWS_BLOCK_INL
#else
#define PIXELLIPSE_ROWS_BLOCK_INL
#endif

#include <algorithm>
#include <array>

#include "pixellipse/raster/rows/row-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// Calls `use` with a rounding as a constant.
template <class Use>
PIXELLIPSE_INLINE void with_rounding(Rounding rounding, Use use) {
  if (rounding == Rounding::nearest) {
    use(std::integral_constant<Rounding, Rounding::nearest>{});
  } else if (rounding == Rounding::inward) {
    use(std::integral_constant<Rounding, Rounding::inward>{});
  } else {
    use(std::integral_constant<Rounding, Rounding::outward>{});
  }
}

/// Calls `use` with the narrowest precision that holds an ellipse within 64 bits, and its rounding.
template <class Use>
PIXELLIPSE_INLINE void with_precision(const LocalEllipse& local, Use use) {
  with_rounding(local.rule.rounding, [&](auto rounding) PIXELLIPSE_LAMBDA {
    if (fits_narrow(local.conic)) {
      use(Narrow{}, rounding);
    } else {
      use(Broad{}, rounding);
    }
  });
}

/// The first row to scan so that `top` comes out right. Those before it only find its cut.
inline int first_to_scan(const LocalEllipse& local, int top) {
  return std::max(top - cut_lag(local.rule.rounding), local.bounds.rows.first);
}

template <class P, Rounding Round>
class LaneRows {
 public:
  using Index = typename P::Index;
  static constexpr int count = Lanes<Index>::count;

  PIXELLIPSE_INLINE LaneRows(const LocalEllipse& local, int first)
      : row_{LaneRow<P, Round>::of(local)}, y_{Lanes<Index>::counting() + first} {}

  PIXELLIPSE_INLINE LaneRing<Index> next() {
    const LaneRing<Index> ring = row_.scan(y_, row_.guesses(y_), above_);
    y_ = y_ + count;
    return ring;
  }

 private:
  using Intervals = LaneIntervals<Index>;

  /// As `EarlierCuts`, where the row above is in the lane before.
  struct CutsInEarlierLanes {
    PIXELLIPSE_INLINE CutsInEarlierLanes() : carry{Intervals::of(Interval::none())} {}

    PIXELLIPSE_INLINE Intervals operator()(Intervals below) {
      constexpr int lag = cut_lag(Round);
      const Intervals turned{rotated<lag>(below.first), rotated<lag>(below.last)};
      const Mask<Index> carried = Lanes<Index>::counting() < lag;
      const Intervals above{select(carried, carry.first, turned.first),
                            select(carried, carry.last, turned.last)};
      carry = turned;
      return above;
    }

    Intervals carry;
  };

  LaneRow<P, Round> row_;
  Lanes<Index> y_;
  std::conditional_t<count == 1, EarlierCuts<Index, Round>, CutsInEarlierLanes> above_;
};

class RowBlock {
 public:
  static constexpr int capacity = Lanes<float>::count > 1 ? 64 : built_for_size ? 12 : 16;

  /// Up to `capacity` rows, which need not meet the ellipse. It is defined in scan-inl.hpp.
  void find(const LocalEllipse& local, Interval rows);

  /// A vector of rows from `top` down.
  template <class Index>
  [[nodiscard]] PIXELLIPSE_INLINE LaneRing<Index> at(int top) const {
    const std::size_t row = index(top);
    return {{load_words<Index>(&first_[row]), load_words<Index>(&last_[row])},
            {load_words<Index>(&hole_first_[row]), load_words<Index>(&hole_last_[row])}};
  }

  /// The two runs of an outline in one row. Either may be empty.
  [[nodiscard]] std::array<Interval, 2> outline_runs(int y) const {
    const Interval extent{first_[index(y)], last_[index(y)]};
    const Interval hole{hole_first_[index(y)], hole_last_[index(y)]};
    return {extent.before(hole), extent.after(hole)};
  }

 private:
  static constexpr int padding = Lanes<float>::count;
  using Column = std::array<std::int32_t, cut_lag(Rounding::outward) + capacity + padding>;

  /// It may write up to a vector past the last row.
  template <class P, Rounding Round>
  PIXELLIPSE_FLATTEN void write(const LocalEllipse& local, Interval rows) {
    LaneRows<P, Round> lanes{local, rows.first};
    for (std::size_t row = index(rows.first), last = index(rows.last); row <= last;
         row += lanes.count) {
      const auto [extent, hole] = lanes.next();
      store_low_words(extent.first, &first_[row]);
      store_low_words(extent.last, &last_[row]);
      store_low_words(hole.first, &hole_first_[row]);
      store_low_words(hole.last, &hole_last_[row]);
    }
  }

  [[nodiscard]] std::size_t index(int y) const { return static_cast<std::size_t>(y - top_); }

  int top_;
  Column first_;
  Column last_;
  Column hole_first_;
  Column hole_last_;
};

/// Calls `start(block)` for each block of `rows`, and then `scan(top, count)` for each `Count` rows
/// in it, or for what is left of them.
template <int Count, class Start, class Scan>
PIXELLIPSE_INLINE void for_each_block(Interval rows, Start start, Scan scan) {
  for (int first = rows.first; first <= rows.last; first += RowBlock::capacity) {
    const Interval block{first, std::min(first + RowBlock::capacity - 1, rows.last)};
    start(block);
    for (int top = block.first; top <= block.last; top += Count) {
      scan(top, std::min(Count, block.last - top + 1));
    }
  }
}

PIXELLIPSE_END_KERNEL
#endif
