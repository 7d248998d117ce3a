// Which pixel the end of a chord selects.
//
// A row cuts a chord from the curve. A point of the row is *past* the chord's low end when it is
// inside the curve (Q < 0) or right of the chord's midpoint (G > 0). The low end selects the first
// pixel whose *probe*, a point a fixed way to its right, is past it. The high end is the low end of
// the mirrored conic, and columns are the rows of the transposed one, so this is the only decision.
#pragma once

#include <cmath>

#include "pixellipse/geometry/conic.hpp"
#include "pixellipse/raster/shape.hpp"

namespace pixellipse::detail {

/// The chords of all rows, and the way that their ends select pixels.
struct Chords {
  Conic conic;
  std::int64_t probe;  ///< ½ pixel rounds to nearest; 1 rounds outward; 0 rounds inward.
  std::int64_t bias;  ///< Q gains this times (½ pixel)²: A takes ¼ from each half-chord's square.
  bool closed;        ///< Whether a probe exactly on the end is past it.

  /// The ends that make up an outline.
  static constexpr Chords of(const Conic& conic, Rule rule) {
    const bool eberly = rule != Rule::nearest;
    const bool tilted = conic.b != 0;
    return {conic, eberly && tilted ? one_pixel : half_pixel, eberly && !tilted ? conic.a : 0,
            false};
  }

  [[nodiscard]] constexpr Chords mirrored() const {
    return {conic.mirrored(), probe, bias, closed};
  }

  /// The columns' chords, by the same rule.
  [[nodiscard]] constexpr Chords transposed() const {
    return {conic.transposed(), probe, bias != 0 ? conic.c : 0, closed};
  }

  [[nodiscard]] constexpr bool outward() const { return probe == one_pixel; }

  /// The low end of a row that meets the curve, in pixels. Only a guess: integers decide.
  [[nodiscard]] double guess_low_end(int row) const {
    const std::int64_t t = row * one_pixel - conic.center_y;
    const double root = std::sqrt(static_cast<double>(std::max<std::int64_t>(conic.a - t * t, 0)));
    const double offset = -(static_cast<double>(conic.b) * static_cast<double>(t) +
                            static_cast<double>(conic.root_d) * root) /
                          static_cast<double>(conic.a);
    return (static_cast<double>(conic.center_x) + offset) / units_per_pixel;
  }
};

/// Follows the low end from row to row by additions alone, as the paper's loops do.
/// The pixel is clamped to `limits`, so nothing outside them is walked.
class EndWalk {
 public:
  EndWalk(const Chords& chords, int row, Interval limits)
      : limits_{limits},
        pixel_{static_cast<int>(
            std::clamp<double>(chords.guess_low_end(row), limits.first, limits.last))} {
    const Conic& conic = chords.conic;
    const std::int64_t x = pixel_ * one_pixel + chords.probe - conic.center_x;
    const std::int64_t y = row * one_pixel - conic.center_y;
    const int closed = chords.closed ? 1 : 0;
    const Int128 a = Int128{conic.a} * one_pixel;
    const Int128 c = Int128{conic.c} * one_pixel;
    sigma_ =
        (conic.level(x, y) + Int128{chords.bias} * half_pixel * half_pixel - closed) >> unit_bits;
    right_ = 2 * conic.slope(x, y) + a;
    down_ = 2 * conic.transposed().slope(y, x) + c;
    twice_a_ = 2 * a;
    twice_b_ = Int128{conic.b} * 2 * one_pixel;
    twice_c_ = 2 * c;
    midpoint_ = a - closed;
    settle();
  }

  [[nodiscard]] int pixel() const { return pixel_; }

  void next_row() {
    sigma_ += down_;
    right_ += twice_b_;
    down_ += twice_c_;
    settle();
  }

 private:
  [[nodiscard]] bool past(Int128 sigma, Int128 right) const {
    return sigma < 0 || right > midpoint_;
  }

  void settle() {
    if (!past(sigma_, right_)) {
      for (; pixel_ < limits_.last && !past(sigma_, right_); ++pixel_) {
        sigma_ += right_;
        right_ += twice_a_;
        down_ += twice_b_;
      }
      return;
    }
    for (; pixel_ > limits_.first && past(sigma_ - (right_ - twice_a_), right_ - twice_a_);
         --pixel_) {
      right_ -= twice_a_;
      sigma_ -= right_;
      down_ -= twice_b_;
    }
  }

  Interval limits_;
  int pixel_;
  Int128 sigma_;  // ⌊Q/256⌋ at the probe. Q changes by multiples of 256, so the sign is exact.
  Int128 right_;  // What a step to the right adds to σ: 2G + 256·A.
  Int128 down_;   // What a step down adds.
  Int128 twice_a_;   // What steps add to those two: 512·A,
  Int128 twice_b_;   // 512·B
  Int128 twice_c_;   // and 512·C.
  Int128 midpoint_;  // `right_` is greater where G is past the chord's midpoint.
};

/// The pixels that the low and the high end of one row select. On a chord of length 0 they may be
/// in either order.
inline Interval ends_of(const Chords& chords, int row) {
  const Interval anywhere{-far_away, far_away};
  return {EndWalk{chords, row, anywhere}.pixel(),
          -EndWalk{chords.mirrored(), row, anywhere}.pixel()};
}

}  // namespace pixellipse::detail
