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

#include "pixellipse/raster/local_ellipse.hpp"

namespace pixellipse::detail {

struct Quarter {
  Conic conic;
  ProbeRule rule;
  bool flat;      ///< The frame exchanges x and y,
  bool mirrored;  ///< and then negates x.
  Interval rows;
  Interval columns;        ///< Holds its pixels. It is only a rough bound.
  Interval opposite_rows;  ///< Where a pixel that the high end selects too is the opposite's.
  Interval left_columns;   ///< Of a flat quarter: where the left quarter's pixels come first.
  Interval right_columns;  ///< Likewise, the right quarter's.
  Interval unshared_rows;  ///< Here no pixel is shared, and the end moves by one pixel at most.
  Area window;

  /// The row nearest the outermost point, which is at y = B/√C, or either where that is close.
  template <class Real>
  [[nodiscard]] int tip_row() const {
    const Real y = static_cast<Real>(conic.b) / std::sqrt(static_cast<Real>(conic.c));
    return floor_pixel(conic.center_y + static_cast<int>(y) + half_pixel);
  }

  /// Up to two parts of `rows` that hold all whose pixel is in the window, and few others.
  [[nodiscard]] std::array<Interval, 2> visible_rows() const;
};

class Quarters {
 public:
  /// Whether the quarters hold the whole outline. They do not for a line or a speck, nor where a
  /// tilted curve just touches a row or column: that one point is two ends, but in one quarter.
  PIXELLIPSE_INLINE static bool hold_outline(const LocalEllipse& local) {
    const auto touches = [](const Conic& frame, Interval rows) {
      const std::int64_t top = rows.first * one_pixel - frame.center_y;
      const std::int64_t bottom = rows.last * one_pixel - frame.center_y;
      return top * top == frame.a || bottom * bottom == frame.a;
    };
    const Conic& conic = local.conic;
    return local.has_two_sides() &&
           (conic.b == 0 ||
            !(touches(conic, local.rows()) || touches(conic.transposed(), local.columns())));
  }

  /// Whether the left and top quarter, turned about the centre, are the other two. The centre's own
  /// pixel would come twice, so the ellipse must be wide enough to miss it.
  PIXELLIPSE_INLINE static bool symmetric(const LocalEllipse& local) {
    const Conic& conic = local.conic;
    const std::int64_t probe = local.rule.probe();
    const auto real = [](std::int64_t value) { return static_cast<double>(value); };
    return local.symmetric() && real(conic.root_d) * real(conic.root_d) >
                                    real(std::max(conic.a, conic.c)) * real(2 * probe * probe);
  }

  /// `Real` must place a point of the curve to within a unit.
  template <class Real>
  PIXELLIPSE_INLINE Quarters(const LocalEllipse& local, Real /*precision*/)
      : conic_{local.conic},
        rule_{local.rule},
        overlap_{rule_.rounding == Rounding::nearest ? rule_.bias : 1},
        window_{local.window} {
    const auto real = [](std::int64_t value) { return static_cast<Real>(value); };
    // The points where the slope is ±1 are ±(C − B, A − B)/√(A + C − 2B) and
    // ±(C + B, −A − B)/√(A + C + 2B). They need not be exact, so long as the quarters overlap.
    const Real falling = 1 / std::sqrt(real((conic_.a + conic_.c - 2 * conic_.b) | 1));
    const Real rising = 1 / std::sqrt(real((conic_.a + conic_.c + 2 * conic_.b) | 1));
    const std::int64_t margin = half_pixel + 2 + overlap_ * half_pixel;
    const auto lines = [&](std::int64_t center, std::int64_t term, Interval all) {
      const auto back = static_cast<std::int64_t>(real(term - conic_.b) * falling) + margin;
      const auto on = static_cast<std::int64_t>(real(term + conic_.b) * rising) + margin;
      return Lines{Interval{ceil_pixel(center - back), floor_pixel(center + on)} & all,
                   Interval{ceil_pixel(center - on), floor_pixel(center + back)} & all};
    };
    rows_ = lines(conic_.center_y, conic_.a, local.rows());
    columns_ = lines(conic_.center_x, conic_.c, local.columns());

    // The least radius of curvature is D/a³, and a² is at most λ and at most A + C.
    const Real major_squared = real(std::min(lambda_of(conic_), conic_.a + conic_.c));
    const Real least_radius = real(blunt_radius * (1 + overlap_));
    has_blunt_tips_ = real(conic_.root_d) * real(conic_.root_d) >
                      least_radius * major_squared * std::sqrt(major_squared);
  }

  /// Left, right, top or bottom.
  [[nodiscard]] PIXELLIPSE_INLINE Quarter quarter(bool flat, bool mirrored) const {
    const auto [low, high] = flat ? columns_ : rows_;
    const Conic conic = flat ? conic_.transposed() : conic_;
    const Area window = flat ? window_.transposed() : window_;
    const Interval rows = mirrored ? high : low;
    // With blunt tips, it meets each of its neighbours within so many lines of their ends.
    const int meeting = 2 + 2 * overlap_;
    const auto [before, after] = flat ? rows_ : columns_;
    const int innermost =
        mirrored ? -std::min(before.last, after.last) : std::max(before.first, after.first);
    return {.conic = mirrored ? conic.mirrored() : conic,
            .rule = rule_,
            .flat = flat,
            .mirrored = mirrored,
            .rows = rows,
            .columns = {-far_away, has_blunt_tips_ ? innermost + meeting : far_away},
            .opposite_rows = mirrored ? low & Interval{-far_away, 0} : high & Interval{1, far_away},
            .left_columns = mirrored ? rows_.low.negated() : rows_.low,
            .right_columns = mirrored ? rows_.high.negated() : rows_.high,
            .unshared_rows = has_blunt_tips_ ? rows.widened(-meeting) : Interval::none(),
            .window = mirrored ? window.mirrored() : window};
  }

 private:
  /// The lines whose low and whose high end belong to a quarter.
  struct Lines {
    Interval low;
    Interval high;
  };

  /// Tips are blunt if the curve is nowhere sharper than a circle of this radius. A quarter, which
  /// runs half a pixel past slope ±1, then reaches under 1½ pixels into its neighbour, so they can
  /// share only the neighbour's last two rows. And between the slopes ±1, every chord is over 2
  /// pixels long. Under `eberly` a quarter runs twice as far past, and needs twice the radius.
  static constexpr std::int64_t blunt_radius = 2 * one_pixel;

  Conic conic_;
  ProbeRule rule_;
  int overlap_;  // `eberly` strays further from the curve, so its quarters overlap more.
  Area window_;
  Lines rows_;
  Lines columns_;
  bool has_blunt_tips_;
};

}  // namespace pixellipse::detail
