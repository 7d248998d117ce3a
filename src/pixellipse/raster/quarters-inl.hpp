// The tuned outline: the paper's walk, on several pieces of a quarter at once.
//
// One walk is one chain of dependent steps, so a quarter is cut into as many pieces as a vector has
// lanes. Each lane guesses its first pixel, and from there only adds integers and tests signs.
// Truth values below are sign bits: negative is true, and &, | and ~ are the logic.
#if defined(PIXELLIPSE_QUARTERS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_QUARTERS_INL
#undef PIXELLIPSE_QUARTERS_INL
#else
#define PIXELLIPSE_QUARTERS_INL
#endif

#include "pixellipse/raster/lane_conic-inl.hpp"
#include "pixellipse/raster/quarters.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// Where the low end of a chord lies, seen from one pixel.
struct Bearing {
  Integers ahead;   ///< It selects a later pixel.
  Integers behind;  ///< It selects an earlier one.

  [[nodiscard]] PIXELLIPSE_INLINE Integers elsewhere() const { return ahead | behind; }
};

/// Tests a pixel's probe, and that of the pixel before it, given the terms at the pixel's centre.
template <bool Outward>
class Probes {
 public:
  /// `term` is 256·A for a row, and 256·C for a column.
  PIXELLIPSE_INLINE Probes(std::int64_t term, std::int64_t bias)
      : rise_{Outward ? term : term / 4 + bias}, turn_{Outward ? term : term / 2} {}

  [[nodiscard]] PIXELLIPSE_INLINE Bearing operator()(Integers sigma, Integers slope) const {
    if constexpr (Outward) {
      return {~((sigma + rise_ + (slope + slope)) | (-turn_ - slope)), sigma | -slope};
    } else {
      return {~((sigma + rise_ + slope) | (-turn_ - slope)),
              (sigma + rise_ - slope) | (turn_ - slope)};
    }
  }

 private:
  Integers rise_;
  Integers turn_;
};

/// One pixel in each lane, following the low ends of a quarter's rows.
template <bool Outward>
class LaneWalk {
 public:
  PIXELLIPSE_INLINE LaneWalk(const Quarter& quarter, Integers rows)
      : conic_{quarter.chords},
        along_row_{conic_.a, 0},
        along_column_{conic_.c,
                      (quarter.chords.transposed().bias - quarter.chords.bias) * (half_pixel / 2)},
        step_x_{quarter.step_x},
        step_y_{quarter.step_y},
        x_{first_guess(rows - conic_.origin_y)},
        y_{rows},
        terms_{conic_.at(x_, y_ - conic_.origin_y)},
        address_{(x_ + conic_.origin_x) * step_x_ + y_ * step_y_} {
    x_ = x_ + conic_.origin_x;
  }

  [[nodiscard]] PIXELLIPSE_INLINE Integers row() const { return y_; }
  [[nodiscard]] PIXELLIPSE_INLINE Integers address() const { return address_; }

  /// Moves to the next row's pixel, if that is no more than one column away.
  PIXELLIPSE_INLINE void next_row() {
    terms_.sigma = terms_.sigma + (terms_.slope_y + terms_.slope_y + conic_.c);
    terms_.slope_x = terms_.slope_x + conic_.b;
    terms_.slope_y = terms_.slope_y + conic_.c;
    y_ = y_ + 1;
    address_ = address_ + step_y_;
    move(along_row_(terms_.sigma, terms_.slope_x));
  }

  /// Moves on until every lane has reached its pixel.
  PIXELLIPSE_INLINE void settle() {
    for (;;) {
      const Bearing bearing = along_row_(terms_.sigma, terms_.slope_x);
      if (!any(bearing.elsewhere() < 0)) [[likely]] {
        return;
      }
      move(bearing);
    }
  }

  /// Whether the pixel belongs to another quarter.
  [[nodiscard]] PIXELLIPSE_INLINE Integers ceded(const Quarter& quarter, bool flat) const {
    Integers kept =
        outside(y_, quarter.ceded_rows) | along_row_(terms_.sigma, -terms_.slope_x).elsewhere();
    if (flat) {
      kept = kept & (outside(x_, quarter.ceded_tops) |
                     along_column_(terms_.sigma, terms_.slope_y).elsewhere());
      kept = kept & (outside(x_, quarter.ceded_bottoms) |
                     along_column_(terms_.sigma, -terms_.slope_y).elsewhere());
    }
    return ~kept;
  }

  [[nodiscard]] PIXELLIPSE_INLINE Integers beside(Interval columns) const {
    return outside(x_, columns);
  }

 private:
  PIXELLIPSE_INLINE static Integers outside(Integers value, Interval range) {
    return (value - range.first) | (Integers{range.last} - value);
  }

  [[nodiscard]] PIXELLIPSE_INLINE Integers first_guess(Integers y) const {
    const LaneConic::Guess chord = conic_.guess(y);
    constexpr double to_floor = 0.5 - 0x1p-20;  // Ties, the commonest misses, go inward.
    return nearest_integer(chord.middle - (Outward ? to_floor : to_floor - 0.5) -
                           chord.half_length);
  }

  PIXELLIPSE_INLINE void move(const Bearing& bearing) {
    const Mask<std::int64_t> on = bearing.ahead < 0;
    const Mask<std::int64_t> back = bearing.behind < 0;
    const auto stepped = [&](Integers value, Integers step) PIXELLIPSE_LAMBDA {
      return select(on, value + step, select(back, value - step, value));
    };
    terms_.sigma =
        select(on || back, stepped(terms_.sigma + conic_.a, terms_.slope_x + terms_.slope_x),
               terms_.sigma);
    terms_.slope_x = stepped(terms_.slope_x, conic_.a);
    terms_.slope_y = stepped(terms_.slope_y, conic_.b);
    x_ = stepped(x_, 1);
    address_ = stepped(address_, step_x_);
  }

  LaneConic conic_;
  Probes<Outward> along_row_;
  Probes<Outward> along_column_;
  Integers step_x_;
  Integers step_y_;
  Integers x_;
  Integers y_;
  LaneTerms terms_;
  Integers address_;
};

template <bool Outward>
PIXELLIPSE_INLINE void walk_stretch(const Quarter& quarter, bool flat, bool clipped, Interval rows,
                                    PixelBuffer& pixels) {
  // Pieces differ by one row at most, and the last is a long one, so no lane leaves `rows`.
  constexpr int lanes = Integers::count;
  constexpr int lane_bits = std::countr_zero(Integers::count);
  const Integers shares = Integers::counting() * rows.size();
  const Integers last_row = ((shares + rows.size()) >> lane_bits) + (rows.first - 1);
  const int steps = (rows.size() + lanes - 1) / lanes;
  const Interval calm_steps{quarter.calm_rows.first - rows.first,
                            std::min(quarter.calm_rows.last - rows.last - 1, -1) + steps - 1};

  LaneWalk<Outward> walk{quarter, (shares >> lane_bits) + rows.first};
  for (int step = 0;;) {
    Integers dropped = clipped ? walk.beside(quarter.window.columns) : Integers{0};
    if (step == 0 || !calm_steps.holds(step)) {
      walk.settle();
      dropped = clipped ? walk.beside(quarter.window.columns) : Integers{0};
      dropped = dropped | (last_row - walk.row()) | walk.ceded(quarter, flat);
    }
    pixels.grow(store_where(~dropped < 0, walk.address(), pixels.end()));
    if (++step == steps) {
      return;
    }
    walk.next_row();
  }
}

template <bool Outward>
PIXELLIPSE_INLINE void walk_quarters_in_lanes(const Quarters& quarters, const Conic& conic,
                                              const Area& window, bool clipped, PixelSink& sink) {
  const bool symmetric = !clipped && (conic.center_x | conic.center_y) % half_pixel == 0 &&
                         conic.root_d > 2 * one_pixel * floor_sqrt(conic.a + conic.c) / 2;
  if (symmetric) {
    PixelBuffer pixels{
        sink, (conic.center_x * sink.step_x() + conic.center_y * sink.step_y()) / half_pixel};
    const Quarter left = quarters.quarter(false, false, window, sink);
    const Quarter top = quarters.quarter(true, false, window, sink);
    if (!left.rows.empty())
      walk_stretch<Outward>(left, false, false, left.rows, pixels);
    if (!top.rows.empty())
      walk_stretch<Outward>(top, true, false, top.rows, pixels);
    pixels.flush();
    return;
  }
  PixelBuffer pixels{sink, std::nullopt};
  for (const bool flat : {false, true}) {
    for (const bool mirrored : {false, true}) {
      const Quarter quarter = quarters.quarter(flat, mirrored, window, sink);
      for (const Interval rows :
           clipped ? quarter.visible_rows() : std::array{quarter.rows, Interval::none()}) {
        if (!rows.empty()) {
          walk_stretch<Outward>(quarter, flat, clipped, rows, pixels);
        }
      }
    }
  }
  pixels.flush();
}

PIXELLIPSE_END_KERNEL
#endif
