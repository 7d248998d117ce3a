// An outline as four quarters, which meet where the slope is ±1.
//
// The left and right quarter are steep and take one pixel from each of their rows; the top and
// bottom one take one from each of their columns. Any other chord end selects a pixel that one of
// these selects too. Each quarter is walked in a *frame* in which it is the left one, so "row" and
// "column" below are the frame's.
//
// Quarters overlap a little, and on a thin ellipse a lot. A pixel belongs to the steep quarters
// before the flat ones; between opposite quarters, to the unmirrored one as far as the centre's row
// and to the mirrored one after it. That rule is point-symmetric, save for the centre pixel.
#pragma once

#include <array>

#include "pixellipse/raster/placed.hpp"
#include "pixellipse/sink.hpp"

namespace pixellipse::detail {

struct Quarter {
  Chords chords;
  bool flat;
  Interval rows;
  Interval ceded_rows;     ///< Where a pixel that the high end selects too is not this quarter's.
  Interval ceded_tops;     ///< Of a flat quarter: columns whose low end takes precedence.
  Interval ceded_bottoms;  ///< Likewise, the high end.
  Interval calm_rows;      ///< Here no pixel is shared, and the end moves by one pixel at most.
  Area window;
  Address step_x;
  Address step_y;

  /// Up to two stretches of `rows` that hold all whose pixel is in the window, and few others.
  [[nodiscard]] std::array<Interval, 2> visible_rows() const;
};

/// Addresses count from the ellipse's origin.
class Quarters {
 public:
  /// Whether the quarters hold the whole outline. They do not for a line or a speck, nor where a
  /// tilted curve just touches a row or column: that one point is two ends, but in one quarter.
  static bool suffice(const Placed& placed) {
    const auto touches = [](const Conic& frame, Interval rows) {
      const std::int64_t top = rows.first * one_pixel - frame.center_y;
      const std::int64_t bottom = rows.last * one_pixel - frame.center_y;
      return top * top == frame.a || bottom * bottom == frame.a;
    };
    const Conic& conic = placed.conic;
    return placed.ordinary() &&
           (conic.b == 0 || !(touches(conic, placed.meeting.rows) ||
                              touches(conic.transposed(), placed.meeting.columns)));
  }

  /// Whether the left and top quarter, turned about the centre, are the other two. The centre's own
  /// pixel would come twice, so the ellipse must be wide enough to miss it.
  static bool symmetric(const Placed& placed) {
    const Conic& conic = placed.conic;
    const double d = real(conic.root_d) * real(conic.root_d);
    const std::int64_t probe = placed.chords().probe;
    return placed.symmetric() && d > real(std::max(conic.a, conic.c)) * real(2 * probe * probe);
  }

  [[gnu::always_inline]] Quarters(const Placed& placed, const PixelSink& sink)
      : chords_{placed.chords()},
        overlap_{placed.rule == Rule::nearest ? 0 : 1},
        step_x_{sink.step_x()},
        step_y_{sink.step_y()},
        origin_{placed.origin_x * step_x_ + placed.origin_y * step_y_},
        window_{placed.window} {
    const Conic& conic = chords_.conic;
    // The points where the slope is ±1 are ±(C − B, A − B)/√(A + C − 2B) and
    // ±(C + B, −A − B)/√(A + C + 2B). They need not be exact, so long as the quarters overlap.
    const double falling = 1 / std::sqrt(real((conic.a + conic.c - 2 * conic.b) | 1));
    const double rising = 1 / std::sqrt(real((conic.a + conic.c + 2 * conic.b) | 1));
    const std::int64_t margin = half_pixel + 2 + overlap_ * half_pixel;
    const auto lines = [&](std::int64_t center, std::int64_t term, Interval all) {
      const auto back = static_cast<std::int64_t>(real(term - conic.b) * falling) + margin;
      const auto on = static_cast<std::int64_t>(real(term + conic.b) * rising) + margin;
      return Lines{Interval{ceil_pixel(center - back), floor_pixel(center + on)} & all,
                   Interval{ceil_pixel(center - on), floor_pixel(center + back)} & all};
    };
    rows_ = lines(conic.center_y, conic.a, placed.meeting.rows);
    columns_ = lines(conic.center_x, conic.c, placed.meeting.columns);
  }

  [[nodiscard]] Address origin() const { return origin_; }

  /// The origin turned about the centre.
  [[nodiscard]] Address opposite_origin() const {
    return origin_ + (chords_.conic.center_x != 0 ? step_x_ : 0) +
           (chords_.conic.center_y != 0 ? step_y_ : 0);
  }

  /// Left, right, top or bottom.
  [[nodiscard, gnu::always_inline]] Quarter quarter(bool flat, bool mirrored) const {
    const auto [low, high] = flat ? columns_ : rows_;
    const Chords chords = flat ? chords_.transposed() : chords_;
    const Area window = flat ? window_.transposed() : window_;
    const Address step_x = flat ? step_y_ : step_x_;
    const Interval rows = mirrored ? high : low;
    return {mirrored ? chords.mirrored() : chords,
            flat,
            rows,
            mirrored ? low & Interval{-far_away, 0} : high & Interval{1, far_away},
            mirrored ? rows_.low.negated() : rows_.low,
            mirrored ? rows_.high.negated() : rows_.high,
            gentle() ? rows.widened(-2 - 2 * overlap_) : Interval::none(),
            mirrored ? window.mirrored() : window,
            mirrored ? -step_x : step_x,
            flat ? step_x_ : step_y_};
  }

 private:
  /// The lines whose low and whose high end belong to a quarter.
  struct Lines {
    Interval low;
    Interval high;
  };

  static double real(std::int64_t value) { return static_cast<double>(value); }

  [[nodiscard]] double d() const { return real(chords_.conic.root_d) * real(chords_.conic.root_d); }

  /// The least radius of curvature, b²/a, is at least D/(A + C)^(3/2).
  [[nodiscard]] bool gentle() const {
    constexpr double gentle_radius = 4 * units_per_pixel;
    const double trace = real(chords_.conic.a + chords_.conic.c);
    return d() * d() > gentle_radius * gentle_radius * trace * trace * trace;
  }

  Chords chords_;
  int overlap_;  // `eberly` strays further from the curve, so its quarters overlap more.
  Address step_x_;
  Address step_y_;
  Address origin_;
  Area window_;
  Lines rows_;
  Lines columns_;
};

/// Walks the four quarters one pixel at a time: exact at any size.
void walk_quarters(const Placed& placed, PixelSink& sink);

}  // namespace pixellipse::detail
