// The paper's walk with one pixel in each lane, following the low ends of a quarter's rows.
// After its first guess it only adds integers and tests signs. It never searches along a row: it
// moves by one column, and where that is not enough it guesses again.
//
// Truth values here are sign bits: negative is true, and &, | and ~ are the logic.

#include "pixellipse/raster/grid.hpp"
#include "pixellipse/raster/scaled_conic-inl.hpp"
#include "pixellipse/raster/walk/quarters.hpp"

PIXELLIPSE_BEGIN_KERNEL

template <class P>
class Walker {
 public:
  using Index = typename P::Index;
  using Indices = Lanes<Index>;

  /// Starts at the pixels of `rows`. The conic is moved so that a pixel's
  /// probe and its neighbour's lie half a pixel to either side of the point whose terms are kept.
  PIXELLIPSE_INLINE Walker(const Quarter& quarter, const Grid& grid, Indices rows)
      : quarter_{quarter},
        step_x_{(quarter.flat ? grid.step_y : grid.step_x) * (quarter.mirrored ? -1 : 1)},
        step_y_{quarter.flat ? grid.step_x : grid.step_y},
        conic_{scaled_conic<P>(quarter.conic.moved(half_pixel - quarter.rule.probe(), 0))},
        origin_{grid.origin},
        row_sigma_{conic_.sigma(1 + quarter.rule.bias, 0)},
        column_rise_{Ints{conic_.sigma(0, 1 + quarter.rule.bias)} - row_sigma_},
        y_{rows} {
    jump_to_guess();
  }

  [[nodiscard]] PIXELLIPSE_INLINE Indices row() const { return y_; }
  [[nodiscard]] PIXELLIPSE_INLINE Indices offset() const { return offset_; }

  /// Takes `count` steps within the quarter's `unshared_rows`, and calls `visit` after each.
  ///
  /// A quarter's end moves outward as far as its tip, and inward after it. A single lane is on one
  /// side of the tip at a time, so it needs only one test for each row, except for two rows at the
  /// tip.
  template <class Visit>
  PIXELLIPSE_INLINE void walk_unshared(int count, Visit visit) {
    if constexpr (Indices::count == 1) {
      if (count >= least_one_way) {
        const int to_tip = quarter_.template tip_row<Real>() - first_lane(y_);
        const int outward = std::clamp(to_tip - 1, 0, count);
        const int inward = count - std::clamp(to_tip + 1, 0, count);
        walk_one_way(-1, outward, visit);
        walk_either_way(count - outward - inward, visit);
        walk_one_way(1, inward, visit);
        return;
      }
    }
    walk_either_way(count, visit);
  }

  /// Steps to the next row's pixel. Past the end of a needle's quarter, that can be a million
  /// columns away.
  PIXELLIPSE_INLINE void next_row() {
    descend();
    move(~past_far(), past_near());
    if (is_astray()) [[unlikely]] {
      jump_to_guess();
    }
  }

  /// Whether a lane's pixel belongs to this quarter and no other.
  [[nodiscard]] PIXELLIPSE_INLINE Indices owned() const {
    const auto [sigma, slope_x, slope_y] = terms_;
    const Int turn_x = conic_.a >> 1;
    const Int turn_y = conic_.c >> 1;
    if (quarter_.rule.rounding != Rounding::outward) [[likely]] {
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

  [[nodiscard]] PIXELLIPSE_INLINE Indices outside_window() const {
    return outside(x_, quarter_.window.columns);
  }

 private:
  using Int = typename P::Int;
  using Real = typename P::Real;
  using Ints = Lanes<Int>;
  using Signs = decltype(signs(Ints{}));

  /// Fewer rows than this do not repay the set-up of three loops.
  static constexpr int least_one_way = 24;

  PIXELLIPSE_INLINE static Indices outside(Indices value, Interval range) {
    return (value - range.first) | (Indices{range.last} - value);
  }

  /// Whether a low end selects another pixel than the one with these terms.
  PIXELLIPSE_INLINE static Indices elsewhere(Ints sigma, Ints slope, Int turn) {
    const Signs truth = ~past(sigma + slope, slope + turn) | past(sigma - slope, slope - turn);
    return convert<Index>(std::is_same_v<Indices, Signs> ? truth : spread_sign(truth));
  }

  [[nodiscard]] PIXELLIPSE_INLINE Signs past_far() const {
    return past(terms_.sigma + terms_.slope_x, terms_.slope_x + (conic_.a >> 1));
  }

  [[nodiscard]] PIXELLIPSE_INLINE Signs past_near() const {
    return past(terms_.sigma - terms_.slope_x, terms_.slope_x - (conic_.a >> 1));
  }

  [[nodiscard]] PIXELLIPSE_INLINE Indices owned(Indices not_opposite, Indices not_left,
                                                Indices not_right) const {
    const Indices in_row = not_opposite | outside(y_, quarter_.opposite_rows);
    return !quarter_.flat ? in_row
                          : in_row & (not_left | outside(x_, quarter_.left_columns)) &
                                (not_right | outside(x_, quarter_.right_columns));
  }

  [[nodiscard]] PIXELLIPSE_INLINE bool is_astray() const {
    return any((~past_far() | past_near()) < 0);
  }

  /// A `ChordGuess` is off by under half a pixel, so one move corrects it.
  PIXELLIPSE_INLINE void jump_to_guess() {
    const auto [middle, half_length] = conic_.template guess<Real>()(
        convert<Real>(y_), conic_.height_squared(quarter_.rule.bias, 0));
    x_ = convert<Index>(middle + 0x1p-16F - half_length);  // A tie goes inward.
    offset_ = x_ * step_x_ + y_ * step_y_ + origin_;
    find_terms();
    if (is_astray()) [[unlikely]] {
      move(~past_far(), past_near());
    }
  }

  PIXELLIPSE_INLINE void find_terms() {
    const auto [sigma, slope_x, slope_y] = conic_.at(x_, y_);
    terms_ = {sigma + row_sigma_, carried(slope_x), carried(slope_y)};
  }

  /// In these rows the chord is long, so the sign of σ alone tells whether a probe is past its end.
  template <class Visit>
  PIXELLIPSE_INLINE void walk_either_way(int count, Visit visit) {
    for (; count != 0; --count) {
      descend();
      move(~signs(terms_.sigma + terms_.slope_x), signs(terms_.sigma - terms_.slope_x));
      visit();
    }
  }

  /// `way` is 1 for inward and −1 for outward. In place of the terms it keeps the paper's three
  /// numbers: σ at the one probe that matters, and what a row and a column add to that. Inward they
  /// are negated, so that a negative decision always means a move.
  template <class Visit>
  PIXELLIPSE_INLINE void walk_one_way(int way, int count, Visit visit) {
    const auto [sigma, slope_x, slope_y] = terms_;
    const auto against = [way](Ints term) PIXELLIPSE_LAMBDA { return way < 0 ? term : -term; };
    const Ints bend_x = against(conic_.a + conic_.a);
    const Ints bend_y = against(conic_.c + conic_.c);
    const Ints twist = -(conic_.b + conic_.b);
    Ints decision = against(sigma) - slope_x - Int{way < 0 ? 0 : 1};
    Ints per_column = bend_x - slope_x - slope_x;
    Ints per_row = against(slope_y + slope_y + conic_.c) - conic_.b;
    const Indices step_x = step_x_ * way;
    for (; count != 0; --count) {
      decision = decision + per_row;
      per_column = per_column + twist;
      per_row = per_row + bend_y;
      y_ = y_ + 1;
      offset_ = offset_ + step_y_;
      // A branch would be a coin toss, and costs less than the masks only on a microcontroller.
      if (const Signs moves = spread_sign(signs(decision)); !is_firmware || any(moves < 0)) {
        const Signs mask = is_firmware ? Signs{-1} : moves;
        decision = decision + (per_column & mask);
        per_column = per_column + (bend_x & mask);
        per_row = per_row + (twist & mask);
        x_ = x_ + (convert<Index>(mask) & way);
        offset_ = offset_ + (convert<Index>(mask) & step_x);
      }
      visit();
    }
    find_terms();
  }

  PIXELLIPSE_INLINE void descend() {
    terms_.sigma = terms_.sigma + (terms_.slope_y + terms_.slope_y + conic_.c);
    terms_.slope_x = terms_.slope_x + conic_.b;
    terms_.slope_y = terms_.slope_y + conic_.c;
    y_ = y_ + 1;
    offset_ = offset_ + step_y_;
  }

  PIXELLIPSE_INLINE void move(Signs forward, Signs backward) {
    const Signs on = spread_sign(forward);
    const Signs back = spread_sign(backward);
    const Ints twice = terms_.slope_x + terms_.slope_x;
    terms_.sigma = terms_.sigma + (((twice + conic_.a) & on) + ((Ints{conic_.a} - twice) & back));
    terms_.slope_x = terms_.slope_x + signed_step(conic_.a, on, back);
    terms_.slope_y = terms_.slope_y + signed_step(conic_.b, on, back);
    x_ = x_ + convert<Index>(back - on);
    offset_ = offset_ + signed_step(step_x_, convert<Index>(on), convert<Index>(back));
  }

  template <class T, class Masks>
  PIXELLIPSE_INLINE static Lanes<T> signed_step(T step, Masks on, Masks back) {
    return (Lanes<T>{step} & on) - (Lanes<T>{step} & back);
  }

  const Quarter& quarter_;
  Index step_x_;
  Index step_y_;
  ScaledConic<P> conic_;
  Index origin_;
  Int row_sigma_;     // σ at (0, 0), with what is constant from there to a row's probe.
  Ints column_rise_;  // What a column's probe adds beyond that.
  Indices y_;
  Indices x_;
  Indices offset_;
  LaneTerms<Int> terms_;
};

PIXELLIPSE_END_KERNEL
