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

#include "pixellipse/raster/chords.hpp"
#include "pixellipse/sink.hpp"

namespace pixellipse::detail {

struct Quarter {
  Chords chords;
  Interval rows;
  Interval ceded_rows;     ///< Where a pixel that the high end selects too is not this quarter's.
  Interval ceded_tops;     ///< Columns whose low end takes precedence.
  Interval ceded_bottoms;  ///< Columns whose high end does.
  Interval calm_rows;      ///< Here no pixel is shared, and the end moves by one pixel at most.
  Area window;
  Address step_x;
  Address step_y;

  /// Up to two stretches of `rows` that hold all whose pixel is in the window, and few others.
  [[nodiscard]] std::array<Interval, 2> visible_rows() const;
};

class Quarters {
 public:
  /// Whether the quarters hold the whole outline. They do not for a line or a speck, nor where a
  /// tilted curve just touches a row or column: that one point is two ends, but in one quarter.
  static bool suffice(const Conic& conic) {
    const auto touches = [](const Conic& frame, Interval rows) {
      const std::int64_t top = rows.first * one_pixel - frame.center_y;
      const std::int64_t bottom = rows.last * one_pixel - frame.center_y;
      return top * top == frame.a || bottom * bottom == frame.a;
    };
    const Interval rows = conic.rows();
    const Interval columns = conic.columns();
    return conic.root_d != 0 && !rows.empty() && !columns.empty() &&
           (conic.b == 0 || !(touches(conic, rows) || touches(conic.transposed(), columns)));
  }

  Quarters(const Conic& conic, Rule rule)
      : chords_{Chords::of(conic, rule)}, overlap_{rule == Rule::nearest ? 0 : 1} {
    // The points where the slope is ±1 are ±(C − B, A − B)/√(A + C − 2B) and
    // ±(C + B, −A − B)/√(A + C + 2B). They need not be exact, so long as the quarters overlap.
    const auto real = [](std::int64_t value) { return static_cast<double>(value); };
    const double falling = 1 / std::sqrt(real(conic.a + conic.c - 2 * conic.b));
    const double rising = 1 / std::sqrt(real(conic.a + conic.c + 2 * conic.b));
    const std::int64_t margin = half_pixel + 2 + overlap_ * half_pixel;
    const auto reach = [&](std::int64_t term, double scale) {
      return static_cast<std::int64_t>(real(term) * scale) + margin;
    };
    const auto lines = [&](std::int64_t center, std::int64_t term, Interval all) {
      const std::int64_t back = reach(term - conic.b, falling);
      const std::int64_t on = reach(term + conic.b, rising);
      return std::array{Interval{ceil_pixel(center - back), floor_pixel(center + on)} & all,
                        Interval{ceil_pixel(center - on), floor_pixel(center + back)} & all};
    };
    lines_ = {lines(conic.center_y, conic.a, conic.rows()),
              lines(conic.center_x, conic.c, conic.columns())};

    // The least radius of curvature, b²/a, is at least D/(A + C)^(3/2).
    constexpr double gentle_radius = 4 * units_per_pixel;
    const double d = real(conic.root_d) * real(conic.root_d);
    const double trace = real(conic.a + conic.c);
    gentle_ = d * d > gentle_radius * gentle_radius * trace * trace * trace;
  }

  [[nodiscard]] bool outward() const { return chords_.outward(); }

  /// Left, right, top or bottom, with a window and address steps that are given for the screen.
  [[nodiscard, gnu::always_inline]] Quarter quarter(bool flat, bool mirrored, const Area& window,
                                                    const PixelSink& sink) const {
    constexpr Interval none = Interval::none();
    Quarter quarter{chords_, none, none, none, none, none, window, sink.step_x(), sink.step_y()};
    if (flat) {
      quarter.chords = chords_.transposed();
      quarter.ceded_tops = lines_[0][0];
      quarter.ceded_bottoms = lines_[0][1];
      quarter.window = window.transposed();
      std::swap(quarter.step_x, quarter.step_y);
    }
    const auto& [low, high] = lines_[flat ? 1 : 0];
    const int middle = floor_pixel(quarter.chords.conic.center_y);
    quarter.rows = mirrored ? high : low;
    quarter.ceded_rows =
        mirrored ? low & Interval{-far_away, middle} : high & Interval{middle + 1, far_away};
    quarter.calm_rows = gentle_ ? quarter.rows.widened(-2 - 2 * overlap_) : Interval::none();
    if (mirrored) {
      quarter.chords = quarter.chords.mirrored();
      quarter.ceded_tops = quarter.ceded_tops.negated();
      quarter.ceded_bottoms = quarter.ceded_bottoms.negated();
      quarter.window = quarter.window.mirrored();
      quarter.step_x = -quarter.step_x;
    }
    return quarter;
  }

 private:
  Chords chords_;
  int overlap_;  // `eberly` strays further from the curve, so its quarters overlap more.
  std::array<std::array<Interval, 2>, 2> lines_;  // Rows left and right; columns top and bottom.
  bool gentle_;
};

/// Walks the four quarters one pixel at a time: exact at any size.
void walk_quarters(const Quarters& quarters, const Area& window, PixelSink& sink);

}  // namespace pixellipse::detail
