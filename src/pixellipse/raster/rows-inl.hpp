// The tuned `RowScanner`, with one row in each lane. A guess says which probe lies nearest to each
// end of a chord, and the signs of Q and G there decide between the two pixels that are left.
#if defined(PIXELLIPSE_ROWS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_ROWS_INL
#undef PIXELLIPSE_ROWS_INL
#else
#define PIXELLIPSE_ROWS_INL
#endif

#include "pixellipse/raster/lane_conic-inl.hpp"
#include "pixellipse/raster/placed.hpp"
#include "pixellipse/raster/rows.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// An `Interval` in each lane.
template <class Int>
struct LaneIntervals {
  Lanes<Int> first;
  Lanes<Int> last;

  PIXELLIPSE_INLINE static LaneIntervals of(Interval interval) {
    return {interval.first, interval.last};
  }

  [[nodiscard]] PIXELLIPSE_INLINE LaneIntervals hull(LaneIntervals other) const {
    return {min(first, other.first), max(last, other.last)};
  }
  PIXELLIPSE_INLINE LaneIntervals operator&(LaneIntervals other) const {
    return {max(first, other.first), min(last, other.last)};
  }
  [[nodiscard]] PIXELLIPSE_INLINE LaneIntervals unless(Mask<Int> empty) const {
    return {select(empty, Lanes<Int>{far_away}, first), select(empty, Lanes<Int>{-far_away}, last)};
  }

  struct Bits {
    Lanes<Int> forward;   ///< Bit n is the nth of the columns.
    Lanes<Int> backward;  ///< Bit n is the nth from their end.
  };

  /// Those of up to 32 columns that lie in each interval.
  [[nodiscard]] PIXELLIPSE_INLINE Bits bits(Interval columns) const {
    using Unsigned = std::make_unsigned_t<Int>;
    const auto margin = [](Lanes<Int> size) PIXELLIPSE_LAMBDA {
      return bits_as<Unsigned>(max(size, Lanes<Int>{0}) & 31);
    };
    const Lanes<Unsigned> before = margin(first - columns.first);
    const Lanes<Unsigned> after = margin(Lanes<Int>{columns.last} - last);
    const Mask<Int> empty = last < columns.first || first > columns.last;
    const auto all = bits_as<Unsigned>(select(
        empty, Lanes<Int>{0}, bits_as<Int>(Lanes<Unsigned>{0xFFFFFFFF >> (32 - columns.size())})));
    return {bits_as<Int>(all << before & all >> after), bits_as<Int>(all << after & all >> before)};
  }
};

/// Which pixel an end selects: the nearest, the next one outside, or the next on or inside.
enum class Rounding { nearest, outward, inward };

template <class Int, Rounding Round>
class LaneRows {
 public:
  using Ints = Lanes<Int>;
  using Intervals = LaneIntervals<Int>;

  struct Ring {
    Intervals extent;
    Intervals hole;
  };

  /// Each row needs the cut above it from a row before, so unless `first_row` is the ellipse's top
  /// one, this many rows are only a run-up.
  static constexpr int run_up = Round == Rounding::inward ? 0 : Round == Rounding::nearest ? 1 : 2;

  PIXELLIPSE_INLINE LaneRows(const Placed& placed, int first_row)
      : conic_{placed.conic},
        meeting_{placed.meeting},
        last_cut_{placed.bounds.rows.last - 1},
        row_height_{conic_.height_squared(0)},
        cut_height_{row_height_},
        y_{Ints::counting() + first_row} {
    const Conic& exact = placed.conic;
    if constexpr (Round != Rounding::nearest) {
      row_sigma_ = conic_.sigma(0, Round == Rounding::inward);
      cut_sigma_ = conic_.sigma(4 * exact.c);
    } else if (placed.rule == Rule::nearest) [[likely]] {
      row_sigma_ = conic_.sigma(exact.a);
      cut_sigma_ = conic_.sigma(exact.c);
    } else {
      row_sigma_ = conic_.sigma(2 * exact.a);
      cut_sigma_ = conic_.sigma(2 * exact.c);
      row_height_ = conic_.height_squared(exact.a);
      cut_height_ = conic_.height_squared(exact.c);
    }
  }

  /// The next vector of rows.
  PIXELLIPSE_INLINE Ring next() {
    const Ints y = y_;
    y_ = y_ + Int{Ints::count};
    const Ints slope_x = y * conic_.b + conic_.slope_x;
    const Ints slope_y = y * conic_.c + conic_.slope_y;
    const Ints level = y * (slope_y + conic_.slope_y);
    const auto row = conic_.guess(to_real(y), row_height_);
    const Mask<Int> misses = outside(y, meeting_.rows);

    if constexpr (Round == Rounding::inward) {
      const Intervals inside = ends<false>(row, level + row_sigma_, slope_x, 1).unless(misses);
      return {inside, inside};
    } else if constexpr (Round == Rounding::outward) {
      const Intervals inside = ends<false>(row, level + row_sigma_, slope_x, 0).unless(misses);
      const Intervals below =
          ends<false>(conic_.guess(to_real(y) + 1, cut_height_),
                      level + slope_y + slope_y + cut_sigma_, slope_x + conic_.b, 0)
              .unless(outside(y, meeting_.rows.moved(-1)));
      const Intervals extent =
          Intervals{inside.first - 1, inside.last + 1}.hull(below).hull(above(below));
      return {with_tips(extent, slope_y, conic_.c - 1), inside};
    } else {
      const Intervals chosen = ends<true>(row, level + row_sigma_, slope_x, conic_.a >> 1);
      const Intervals sorted = chosen.hull({chosen.last, chosen.first}).unless(misses);
      const Intervals below =
          ends<false>(conic_.guess(to_real(y) + 0.5F, cut_height_), level + slope_y + cut_sigma_,
                      slope_x + (conic_.b >> 1), 0)
              .unless(y > last_cut_);
      const Intervals over = above(below);
      return {with_tips(sorted.hull(below).hull(over), slope_y, conic_.c >> 1),
              Intervals{sorted.first + 1, sorted.last - 1} & below & over};
    }
  }

 private:
  PIXELLIPSE_INLINE static Mask<Int> outside(Ints y, Interval rows) {
    return y < rows.first || y > rows.last;
  }

  /// The first and last pixel whose probe is past its end: half a pixel further in, or the pixel's
  /// own centre. `sigma` and `slope` are the terms in column 0; `turn` is G's gain at the probe.
  template <bool HalfProbe>
  [[nodiscard]] PIXELLIPSE_INLINE Intervals ends(const typename LaneConic<Int>::Guess& chord,
                                                 Ints sigma, Ints slope, Int turn) const {
    const auto reach = HalfProbe ? chord.half_length + 0.5F : chord.half_length;
    const Ints low = nearest_integer(chord.middle - reach);
    const Ints high = nearest_integer(chord.middle + reach);
    const Ints low_slope = low * conic_.a + slope;
    const Ints high_slope = high * conic_.a + slope;
    const Ints low_sigma = low * (low_slope + slope) + (HalfProbe ? sigma + low_slope : sigma);
    const Ints high_sigma = high * (high_slope + slope) + (HalfProbe ? sigma - high_slope : sigma);
    return {low + 1 + spread_sign(low_sigma | (Ints{-turn} - low_slope)),
            high - 1 - spread_sign(high_sigma | (high_slope - turn))};
  }

  /// The cuts above these rows, given those below them.
  PIXELLIPSE_INLINE Intervals above(Intervals below) {
    const Intervals turned{rotated<run_up>(below.first), rotated<run_up>(below.last)};
    const Mask<Int> carried = Ints::counting() < run_up;
    const Intervals result{select(carried, carry_.first, turned.first),
                           select(carried, carry_.last, turned.last)};
    carry_ = turned;
    return result;
  }

  /// Adds the outermost columns to the rows whose `slope_y` there is within `reach` of zero.
  [[nodiscard]] PIXELLIPSE_INLINE Intervals with_tips(Intervals extent, Ints slope_y,
                                                      Int reach) const {
    const Intervals tips = Intervals::of(meeting_.columns);
    const auto at_tip = [&](Ints column) PIXELLIPSE_LAMBDA {
      const Ints slope = column * conic_.b + slope_y;
      return ((slope + reach) | (Ints{reach} - slope)) > -1;
    };
    const Mask<Int> left = at_tip(tips.first);
    const Mask<Int> right = at_tip(tips.last);
    return extent.hull(Intervals{tips.first, tips.first}.unless(!left))
        .hull(Intervals{tips.last, tips.last}.unless(!right));
  }

  LaneConic<Int> conic_;
  Area meeting_;
  int last_cut_;
  Int row_sigma_;
  Int cut_sigma_;
  typename LaneConic<Int>::Real row_height_;
  typename LaneConic<Int>::Real cut_height_;
  Ints y_;
  Intervals carry_ = Intervals::of(Interval::none());
};

/// The row to start from, so that the window's rows come out right.
template <class Rows>
PIXELLIPSE_INLINE int first_row(const Placed& placed) {
  return std::max(placed.window.rows.first - Rows::run_up, placed.bounds.rows.first);
}

constexpr bool fits_bits(const Placed& placed) {
  return placed.window.columns.size() <= 32 && placed.window.rows.size() <= block_rows;
}

/// Hands over a window that `fits_bits` as one word of bits for each row: `sink.put_bits`.
template <class Int, Rounding Round, class Sink>
PIXELLIPSE_INLINE void scan_bits(const Placed& placed, bool hollow, Sink& sink) {
  using Rows = LaneRows<Int, Round>;
  constexpr int lanes = Lanes<Int>::count;
  const Area window = placed.window;
  const bool symmetric = placed.symmetric();
  const int start = first_row<Rows>(placed);
  const int end = (symmetric ? 0 : window.rows.last) - start;
  std::array<std::uint32_t, block_rows + 3 * lanes> words;
  std::uint32_t* const bits = &words[lanes];
  Rows rows{placed, start};
  const auto scan = [&](int at) PIXELLIPSE_LAMBDA {
    const auto [extent, hole] = rows.next();
    auto [forward, backward] = extent.bits(window.columns);
    if (hollow) {
      const auto inside = hole.bits(window.columns);
      forward = forward & ~inside.forward;
      backward = backward & ~inside.backward;
    }
    if (symmetric) {
      store_low_words(reversed(backward), bits + window.rows.size() - lanes - at);
    }
    store_low_words(forward, bits + at);
  };
  scan(0);  // Usually the only one, and then no constant needs to be set aside for a loop.
  for (int at = lanes; at <= end; at += lanes) {
    scan(at);
  }
  sink.put_bits(Area{window.columns.moved(placed.origin_x), window.rows.moved(placed.origin_y)},
                bits + (window.rows.first - start));
}

/// Hands over a fill or an interior as runs: `put(y, x, length)`, where the length may be under 1.
template <class Int, Rounding Round, class Put>
PIXELLIPSE_INLINE void scan_runs(const Placed& placed, Put put) {
  using Rows = LaneRows<Int, Round>;
  constexpr int lanes = Lanes<Int>::count;
  const Interval wanted = placed.window.rows.moved(placed.origin_y);
  const auto columns = LaneIntervals<Int>::of(placed.window.columns);
  const int origin_x = placed.origin_x;
  const int start = first_row<Rows>(placed);
  Rows rows{placed, start};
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
