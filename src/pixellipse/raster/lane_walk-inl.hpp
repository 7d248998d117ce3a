// The paper's walk with one pixel in each lane, following the low ends of a quarter's rows.
// After its first guess it only adds integers and tests signs.
//
// Truth values here are sign bits: negative is true, and &, | and ~ are the logic.
#if defined(PIXELLIPSE_LANE_WALK_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_LANE_WALK_INL
#undef PIXELLIPSE_LANE_WALK_INL
#else
#define PIXELLIPSE_LANE_WALK_INL
#endif

#include "pixellipse/raster/lane_conic-inl.hpp"
#include "pixellipse/raster/quarters.hpp"

PIXELLIPSE_BEGIN_KERNEL

template <class Int>
class LaneWalk {
 public:
  using Ints = Lanes<Int>;

  /// Starts near the pixels of `rows`; `settle` gets there.
  PIXELLIPSE_INLINE LaneWalk(const Quarter& quarter, Ints rows)
      : quarter_{quarter},
        conic_{quarter.chords.conic.moved(half_pixel - quarter.chords.probe, 0)},
        x_{first_guess(rows)},
        y_{rows},
        terms_{conic_.at(x_, y_)},
        address_{x_ * static_cast<Int>(quarter.step_x) + y_ * static_cast<Int>(quarter.step_y)} {
    const Chords& chords = quarter.chords;
    const Int for_rows = conic_.sigma(chords.conic.a + chords.bias);
    terms_.sigma = terms_.sigma + for_rows;
    column_rise_ = Ints{conic_.sigma(chords.conic.c + chords.transposed().bias)} - for_rows;
  }

  [[nodiscard]] PIXELLIPSE_INLINE Ints row() const { return y_; }
  [[nodiscard]] PIXELLIPSE_INLINE Ints address() const { return address_; }

  /// Steps to the next row's pixel, if that is one column away at most and the chord is long.
  PIXELLIPSE_INLINE void next_calm_row() {
    descend();
    move(~(terms_.sigma + terms_.slope_x), terms_.sigma - terms_.slope_x);
  }

  /// Steps to the next row's pixel, if that is one column away at most.
  PIXELLIPSE_INLINE void next_row() {
    descend();
    move(~past_far(), past_near());
  }

  /// Moves along the row until every lane has reached its pixel.
  PIXELLIPSE_INLINE void settle() {
    while (any_negative(~past_far() | past_near())) {
      move(~past_far(), past_near());
    }
  }

  /// Whether a settled lane's pixel belongs to this quarter and no other.
  [[nodiscard]] PIXELLIPSE_INLINE Ints owned() const {
    const auto [sigma, slope_x, slope_y] = terms_;
    const Int turn_x = conic_.a >> 1;
    const Int turn_y = conic_.c >> 1;
    if (!quarter_.chords.outward()) [[likely]] {
      const Ints level = sigma + column_rise_;
      return owned(elsewhere(sigma, -slope_x, turn_x), elsewhere(level, slope_y, turn_y),
                   elsewhere(level, -slope_y, turn_y));
    }
    // Both probes of each other end lie half a pixel further out from the pixel's centre.
    const Ints level = sigma - slope_x;
    const auto outward = [level](Ints slope, Int turn) PIXELLIPSE_LAMBDA {
      return elsewhere(level + slope + turn, slope + turn, turn);
    };
    const Ints along = slope_y - (conic_.b >> 1);
    return owned(outward(Ints{turn_x} - slope_x, turn_x), outward(along, turn_y),
                 outward(-along, turn_y));
  }

  [[nodiscard]] PIXELLIPSE_INLINE Ints outside_window() const {
    return outside(x_, quarter_.window.columns);
  }

 private:
  PIXELLIPSE_INLINE static Ints outside(Ints value, Interval range) {
    return (value - range.first) | (Ints{range.last} - value);
  }

  /// Whether a low end selects another pixel than the one with these terms.
  PIXELLIPSE_INLINE static Ints elsewhere(Ints sigma, Ints slope, Int turn) {
    return ~past(sigma + slope, slope + turn) | past(sigma - slope, slope - turn);
  }

  PIXELLIPSE_INLINE static Ints past(Ints level, Ints slope) { return level | -slope; }

  [[nodiscard]] PIXELLIPSE_INLINE Ints past_far() const {
    return (terms_.sigma + terms_.slope_x) | (Ints{-(conic_.a >> 1)} - terms_.slope_x);
  }

  [[nodiscard]] PIXELLIPSE_INLINE Ints past_near() const {
    return (terms_.sigma - terms_.slope_x) | (Ints{conic_.a >> 1} - terms_.slope_x);
  }

  [[nodiscard]] PIXELLIPSE_INLINE Ints owned(Ints not_high, Ints not_top, Ints not_bottom) const {
    const Ints in_row = not_high | outside(y_, quarter_.ceded_rows);
    return !quarter_.flat ? in_row
                          : in_row & (not_top | outside(x_, quarter_.ceded_tops)) &
                                (not_bottom | outside(x_, quarter_.ceded_bottoms));
  }

  [[nodiscard]] PIXELLIPSE_INLINE Ints first_guess(Ints rows) const {
    const auto [middle, half_length] =
        conic_.guess()(to_real(rows), conic_.height_squared(quarter_.chords.bias));
    return nearest_integer(middle + 0x1p-16F - half_length);  // A tie goes inward.
  }

  PIXELLIPSE_INLINE void descend() {
    terms_.sigma = terms_.sigma + (terms_.slope_y + terms_.slope_y + conic_.c);
    terms_.slope_x = terms_.slope_x + conic_.b;
    terms_.slope_y = terms_.slope_y + conic_.c;
    y_ = y_ + 1;
    address_ = address_ + static_cast<Int>(quarter_.step_y);
  }

  PIXELLIPSE_INLINE void move(Ints forward, Ints backward) {
    const Ints on = spread_sign(forward);
    const Ints back = spread_sign(backward);
    const auto change = [&](Ints step) PIXELLIPSE_LAMBDA { return (step & on) - (step & back); };
    const Ints twice = terms_.slope_x + terms_.slope_x;
    terms_.sigma = terms_.sigma + (((twice + conic_.a) & on) | ((Ints{conic_.a} - twice) & back));
    terms_.slope_x = terms_.slope_x + change(conic_.a);
    terms_.slope_y = terms_.slope_y + change(conic_.b);
    x_ = x_ + (back - on);
    address_ = address_ + change(static_cast<Int>(quarter_.step_x));
  }

  const Quarter& quarter_;
  LaneConic<Int> conic_;
  Ints x_;
  Ints y_;
  LaneTerms<Int> terms_;
  Ints address_;
  Ints column_rise_ = 0;
};

PIXELLIPSE_END_KERNEL
#endif
