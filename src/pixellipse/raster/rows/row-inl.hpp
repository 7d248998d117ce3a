// The pixels of one row in each lane: different rows of one ellipse, or rows of different ones.
//
// A row of a fill reaches from the leftmost to the rightmost pixel selected in it: by the row's own
// chord, or by a column. The columns that reach into the row are those strictly inside the *cuts*
// that lie one probe above and below it, and the two outermost columns, whose chords may be too
// short for any cut to cross. A row of an outline is that of the fill, less a hole: the pixels that
// lie strictly between the ends both of their row and of their column.
//
//     cut above     ┄ ┄ ┄ ┄ ┄ ┄ ┄ ┄(┄ ┄ ┄ ┄ ┄ ┄ ┄)┄ ┄ ┄ ┄ ┄ ┄ ┄
//     the row         ●  ( ●   ●    ○   ○   ○    ●   ● )  ●       ● outline   ○ hole
//     cut below     (┄ ┄ ┄ ┄ ┄ ┄ ┄ ┄ ┄ ┄ ┄ ┄ ┄ ┄ ┄ ┄ ┄ ┄ ┄ ┄)┄
//
// A guess says which probe lies nearest to each end of a chord or cut, and the signs of Q and G
// there decide between the two pixels that are left.

#include "pixellipse/raster/local_ellipse.hpp"
#include "pixellipse/raster/scaled_conic-inl.hpp"
#include "pixellipse/simd/lanes-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

template <class Index>
struct LaneRing {
  LaneIntervals<Index> extent;
  LaneIntervals<Index> hole;
};

/// How many rows earlier the cut above a row was found, as the cut below that one.
constexpr int cut_lag(Rounding rounding) {
  return static_cast<int>(rounding);
}

/// Given the cuts below each row in turn, returns those above it, where each lane goes down alone.
template <class Index, Rounding Round>
class EarlierCuts {
 public:
  using Intervals = LaneIntervals<Index>;

  PIXELLIPSE_INLINE EarlierCuts() : last_{Intervals::of(Interval::none())}, before_last_{last_} {}

  PIXELLIPSE_INLINE Intervals operator()(Intervals below) {
    const Intervals above = cut_lag(Round) == 1 ? last_ : before_last_;
    before_last_ = last_;
    last_ = below;
    return above;
  }

 private:
  Intervals last_;
  Intervals before_last_;
};

/// What a row needs to know of its ellipse.
template <class P, Rounding Round>
class LaneRow {
 public:
  using Index = typename P::Index;
  using Indices = Lanes<Index>;
  using Intervals = LaneIntervals<Index>;

  /// The lines that meet the curve, and the rows whose cut below does.
  struct Meetings {
    Intervals columns;
    Intervals rows;
    Intervals cuts;
  };

  /// A cut lies this many units below its row.
  static constexpr std::int64_t cut_offset = probe_of(Round);

  /// A line has no inside, but where it crosses a column exactly on a cut, both rows are nearest.
  template <class AnyScaledConic>
  PIXELLIPSE_INLINE LaneRow(const AnyScaledConic& conic, Meetings meetings, int bias, bool is_line)
      : a_{conic.a},
        b_{conic.b},
        c_{conic.c},
        half_a_{conic.a >> 1},
        half_b_{conic.b >> 1},
        slope_x_{conic.slope_x},
        slope_y_{conic.slope_y},
        row_sigma_{conic.sigma(nearest ? 1 + bias : 0, 0, Round == Rounding::inward)},
        cut_sigma_{conic.sigma(0, nearest ? 1 + bias : 4, nearest && is_line)},
        tip_reach_{nearest ? conic.c >> 1 : conic.c - 1},
        guess_{conic.template guess<Real>()},
        row_height_{conic.height_squared(bias, 0)},
        cut_height_{conic.height_squared(0, bias)},
        meetings_{meetings} {}

  /// The same ellipse in every lane.
  PIXELLIPSE_INLINE static LaneRow of(const LocalEllipse& local) {
    const Conic& conic = local.conic;
    const Interval cuts = Interval::around(conic.center_y - cut_offset, local.half_height);
    LaneRow row{scaled_conic<P>(conic),
                {Intervals::of(local.columns()), Intervals::of(local.rows()), Intervals::of(cuts)},
                nearest ? local.rule.bias : 0,
                conic.root_d == 0};
    if (!local.has_two_sides()) [[unlikely]] {
      row.degenerate(local);
    }
    return row;
  }

  /// The probes that lie nearest to the ends of a row's chord and of its cut.
  struct Guesses {
    Intervals chord;
    Intervals cut;
  };

  [[nodiscard]] PIXELLIPSE_INLINE Guesses guesses(Indices y) const {
    constexpr float probe = float{cut_offset} / one_pixel;
    const auto [middle, half_length] = guess_(convert<Real>(y), row_height_);
    const Reals reach = nearest ? half_length + probe : half_length;
    const auto cut = guess_(convert<Real>(y) + probe, cut_height_);
    return {{convert<Index>(middle - reach), convert<Index>(middle + reach)},
            {convert<Index>(cut.middle - cut.half_length),
             convert<Index>(cut.middle + cut.half_length)}};
  }

  /// Row `y`. `above` is given the cuts below these rows, and returns those above them.
  template <class Above>
  [[nodiscard]] PIXELLIPSE_INLINE LaneRing<Index> scan(Indices y, const Guesses& guessed,
                                                       Above& above) const {
    const Ints along = times(y, b_) + slope_x_;
    const Ints across = times(y, c_) + slope_y_;
    const Ints level = times(y, across + slope_y_);
    const Mask<Index> misses = meetings_.rows.lacks(y);

    if constexpr (Round == Rounding::inward) {
      const Intervals inside =
          ends<false>(guessed.chord, level + row_sigma_, along, Int{1}).unless(misses);
      return {inside, inside};
    } else if constexpr (Round == Rounding::outward) {
      const Intervals inside =
          ends<false>(guessed.chord, level + row_sigma_, along, Int{0}).unless(misses);
      const Intervals below =
          ends<false>(guessed.cut, level + across + across + cut_sigma_, along + b_, Int{0})
              .unless(meetings_.cuts.lacks(y));
      return {with_tips(inside.widened(1).hull(below).hull(above(below)), across), inside};
    } else {
      const Intervals chosen = ends<true>(guessed.chord, level + row_sigma_, along, half_a_);
      const Intervals sorted = chosen.hull({chosen.last, chosen.first}).unless(misses);
      const Intervals below =
          ends<false>(guessed.cut, level + across + cut_sigma_, along + half_b_, Int{0})
              .unless(meetings_.cuts.lacks(y));
      const Intervals over = above(below);
      return {with_tips(sorted.hull(below).hull(over), across), sorted.widened(-1) & below & over};
    }
  }

 private:
  using Int = typename P::Int;
  using Real = typename P::Real;
  using Ints = Lanes<Int>;
  using Reals = Lanes<Real>;

  static constexpr bool nearest = Round == Rounding::nearest;

  /// An upright line has no cuts, and a sliver between two columns no tips. A speck, which meets no
  /// row either, takes the pixels nearest its centre: those are made its tips.
  PIXELLIPSE_INLINE void degenerate(const LocalEllipse& local) {
    const Conic& conic = local.conic;
    const bool speck = local.rows().empty() && local.columns().empty();
    if (conic.a == 0 || conic.c == 0 || speck) {
      meetings_.cuts = Intervals::of(Interval::none());
    }
    if (speck) {
      meetings_.columns = Intervals::of(Interval::around(conic.center_x, half_pixel));
      b_ = Int{0};
      c_ = Int{one_pixel};
      slope_y_ = static_cast<Int>(-conic.center_y);
      tip_reach_ = Int{half_pixel};
    } else if (local.columns().empty()) {
      tip_reach_ = Int{-1};
    }
  }

  /// The first and last pixel whose probe is past its end: half a pixel further in, or the pixel's
  /// own centre. `sigma` and `slope` are the terms in column 0; `turn` is G's gain at the probe.
  template <bool HalfProbe>
  [[nodiscard]] PIXELLIPSE_INLINE Intervals ends(Intervals guessed, Ints sigma, Ints slope,
                                                 Ints turn) const {
    const auto [low, high] = guessed;
    const Ints low_slope = times(low, a_) + slope;
    const Ints high_slope = times(high, a_) + slope;
    const Ints low_sigma = times(low, low_slope + slope) + (HalfProbe ? sigma + low_slope : sigma);
    const Ints high_sigma =
        times(high, high_slope + slope) + (HalfProbe ? sigma - high_slope : sigma);
    return {low + 1 + is_past(low_sigma, low_slope + turn),
            high - 1 - is_past(high_sigma, turn - high_slope)};
  }

  /// −1 or 0.
  PIXELLIPSE_INLINE static Indices is_past(Ints sigma, Ints slope) {
    return convert<Index>(spread_sign(past(sigma, slope)));
  }

  /// Adds each outermost column to the rows where its `slope_y` is within reach of zero.
  [[nodiscard]] PIXELLIPSE_INLINE Intervals with_tips(Intervals extent, Ints across) const {
    const auto tip = [&](Indices column) PIXELLIPSE_LAMBDA {
      const Ints slope = times(column, b_) + across;
      return Intervals{column, column}.unless(
          (signs(slope + tip_reach_) | signs(tip_reach_ - slope)) < 0);
    };
    return extent.hull(tip(meetings_.columns.first)).hull(tip(meetings_.columns.last));
  }

  Ints a_;
  Ints b_;
  Ints c_;
  Ints half_a_;
  Ints half_b_;
  Ints slope_x_;
  Ints slope_y_;
  Ints row_sigma_;  // σ at (0, 0), with all that is constant from there to a row's probe.
  Ints cut_sigma_;  // Likewise, to the cut below the row.
  Ints tip_reach_;
  ChordGuess<Real> guess_;
  Reals row_height_;  // For `guess_`.
  Reals cut_height_;
  Meetings meetings_;
};

PIXELLIPSE_END_KERNEL
