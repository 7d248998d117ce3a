// The tuned `RowScanner`'s work on one row in each lane: different rows of one ellipse, or rows of
// different ellipses. A guess says which probe lies nearest to each end of a chord, and the signs
// of Q and G there decide between the two pixels that are left.
#if defined(PIXELLIPSE_LANE_ROW_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_LANE_ROW_INL
#undef PIXELLIPSE_LANE_ROW_INL
#else
#define PIXELLIPSE_LANE_ROW_INL
#endif

#include "pixellipse/raster/lane_conic-inl.hpp"
#include "pixellipse/raster/placed.hpp"
#include "pixellipse/simd/intervals-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// Which pixel an end selects: the nearest, the next one outside, or the next on or inside.
enum class Rounding { nearest, outward, inward };

/// How many rows earlier the cut above a row was found, as the cut below that one.
constexpr int cut_lag(Rounding rounding) {
  return rounding == Rounding::inward ? 0 : rounding == Rounding::nearest ? 1 : 2;
}

template <class Int>
struct LaneRing {
  LaneIntervals<Int> extent;
  LaneIntervals<Int> hole;
};

/// What a row needs to know of its ellipse, as in `LaneConic`.
template <class Int, Rounding Round>
struct LaneRow {
  using Ints = Lanes<Int>;
  using Reals = typename ChordGuess<Int>::Reals;
  using Intervals = LaneIntervals<Int>;

  Ints a;
  Ints b;
  Ints c;
  Ints slope_x;
  Ints slope_y;
  Ints row_sigma;  ///< σ at (0, 0), with all that is constant from there to a row's probe.
  Ints cut_sigma;  ///< Likewise, to the cut below the row.
  ChordGuess<Int> guess;
  Reals row_height;  ///< For `guess`.
  Reals cut_height;
  Intervals rows;  ///< Those that meet the curve.
  Intervals columns;
  Intervals cut_rows;  ///< Those whose cut below meets it.

  /// The same ellipse in every lane.
  PIXELLIPSE_INLINE static LaneRow of(const Placed& placed) {
    const Conic& exact = placed.conic;
    const LaneConic<Int> conic{exact};
    constexpr bool nearest = Round == Rounding::nearest;
    const bool biased = nearest && placed.rule != Rule::nearest;
    const std::int64_t row_bias = biased ? exact.a : 0;
    const std::int64_t cut_bias = biased ? exact.c : 0;
    return {conic.a,
            conic.b,
            conic.c,
            conic.slope_x,
            conic.slope_y,
            conic.sigma(nearest ? exact.a + row_bias : 0, Round == Rounding::inward),
            conic.sigma(nearest ? exact.c + cut_bias : 4 * exact.c),
            conic.guess(),
            conic.height_squared(row_bias),
            conic.height_squared(cut_bias),
            Intervals::of(placed.meeting.rows),
            Intervals::of(placed.meeting.columns),
            Intervals::of(nearest ? Interval{placed.bounds.rows.first, placed.bounds.rows.last - 1}
                                  : placed.meeting.rows.moved(-1))};
  }

  /// The probes that lie nearest to the ends of a row's chord and of its cut.
  struct Guesses {
    Intervals chord;
    Intervals cut;
  };

  [[nodiscard]] PIXELLIPSE_INLINE Guesses guesses(Ints y) const {
    constexpr float probe = Round == Rounding::nearest ? 0.5F : 1.0F;
    const auto [middle, half_length] = guess(to_real(y), row_height);
    const Reals reach = Round == Rounding::nearest ? half_length + probe : half_length;
    const auto cut = guess(to_real(y) + probe, cut_height);
    return {{nearest_integer(middle - reach), nearest_integer(middle + reach)},
            {nearest_integer(cut.middle - cut.half_length),
             nearest_integer(cut.middle + cut.half_length)}};
  }

  /// Row `y`. `above` is given the cuts below these
  /// rows, and returns those above them.
  template <class Above>
  [[nodiscard]] PIXELLIPSE_INLINE LaneRing<Int> scan(Ints y, const Guesses& guessed,
                                                     Above above) const {
    const Ints along = y * b + slope_x;
    const Ints across = y * c + slope_y;
    const Ints level = y * (across + slope_y);

    if constexpr (Round == Rounding::inward) {
      const Intervals inside =
          ends<false>(guessed.chord, level + row_sigma, along, 1).unless(rows.lacks(y));
      return {inside, inside};
    } else if constexpr (Round == Rounding::outward) {
      const Intervals inside =
          ends<false>(guessed.chord, level + row_sigma, along, 0).unless(rows.lacks(y));
      const Intervals below =
          ends<false>(guessed.cut, level + across + across + cut_sigma, along + b, 0)
              .unless(cut_rows.lacks(y));
      return {with_tips(inside.widened(1).hull(below).hull(above(below)), across, c - 1), inside};
    } else {
      const Intervals chosen = ends<true>(guessed.chord, level + row_sigma, along, a >> 1);
      const Intervals sorted = chosen.hull({chosen.last, chosen.first}).unless(rows.lacks(y));
      const Intervals below =
          ends<false>(guessed.cut, level + across + cut_sigma, along + (b >> 1), 0)
              .unless(cut_rows.lacks(y));
      const Intervals over = above(below);
      return {with_tips(sorted.hull(below).hull(over), across, c >> 1),
              sorted.widened(-1) & below & over};
    }
  }

 private:
  /// The first and last pixel whose probe is past its end: half a pixel further in, or the pixel's
  /// own centre. `sigma` and `slope` are the terms in column 0; `turn` is G's gain at the probe.
  template <bool HalfProbe>
  [[nodiscard]] PIXELLIPSE_INLINE Intervals ends(Intervals guessed, Ints sigma, Ints slope,
                                                 Ints turn) const {
    const auto [low, high] = guessed;
    const Ints low_slope = low * a + slope;
    const Ints high_slope = high * a + slope;
    const Ints low_sigma = low * (low_slope + slope) + (HalfProbe ? sigma + low_slope : sigma);
    const Ints high_sigma = high * (high_slope + slope) + (HalfProbe ? sigma - high_slope : sigma);
    return {low + 1 + spread_sign(low_sigma | (-turn - low_slope)),
            high - 1 - spread_sign(high_sigma | (high_slope - turn))};
  }

  /// Adds each outermost column to the rows where its `slope_y` is within `reach` of zero.
  [[nodiscard]] PIXELLIPSE_INLINE Intervals with_tips(Intervals extent, Ints across,
                                                      Ints reach) const {
    const auto tip = [&](Ints column) PIXELLIPSE_LAMBDA {
      const Ints slope = column * b + across;
      return Intervals{column, column}.unless(((slope + reach) | (reach - slope)) < 0);
    };
    return extent.hull(tip(columns.first)).hull(tip(columns.last));
  }
};

PIXELLIPSE_END_KERNEL
#endif
