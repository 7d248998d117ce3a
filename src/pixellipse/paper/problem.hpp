// The paper's section 1: an ellipse in whole pixels, put into the position that the loops assume.
#pragma once

#include <algorithm>
#include <cstdint>
#include <cstdlib>

#include "pixellipse/geometry/ellipse.hpp"
#include "pixellipse/paper/loop.hpp"

namespace pixellipse::paper::detail {

/// Whole pixels, measured from the centre.
struct Offset {
  std::int64_t x = 0;
  std::int64_t y = 0;
};

constexpr Offset operator+(Offset u, Offset v) noexcept {
  return {u.x + v.x, u.y + v.y};
}

constexpr Offset operator-(Offset u) noexcept {
  return {-u.x, -u.y};
}

constexpr std::int64_t dot(Offset u, Offset v) noexcept {
  return u.x * v.x + u.y * v.y;
}

constexpr std::int64_t cross(Offset u, Offset v) noexcept {
  return u.x * v.y - u.y * v.x;
}

/// To the nearest pixel, halves away from zero.
constexpr Offset rounded(FixedPoint point) noexcept {
  constexpr int half = units_per_pixel / 2;
  return {(point.x + (point.x < 0 ? -half : half)) / units_per_pixel,
          (point.y + (point.y < 0 ? -half : half)) / units_per_pixel};
}

/// Of an axis and its opposite, the one with y > 0, or else with x ≥ 0.
constexpr Offset upward(Offset axis) noexcept {
  const std::int64_t sign = (axis.y != 0 ? axis.y : axis.x) < 0 ? -1 : 1;
  return {sign * axis.x, sign * axis.y};
}

/// Q = A·x² + 2B·x·y + C·y² − D, without the factor |a|²·|b|² that the paper's four terms share.
template <class Int>
struct Conic {
  Int a;
  Int b;
  Int c;
  Int d;

  [[nodiscard]] constexpr Int at(Offset p) const noexcept {
    return a * p.x * p.x + 2 * b * p.x * p.y + c * p.y * p.y - d;
  }

  /// The direction of travel along the level curve through `p`, whose slope is dy/dx.
  [[nodiscard]] constexpr Int dx(Offset p) const noexcept { return b * p.x + c * p.y; }
  [[nodiscard]] constexpr Int dy(Offset p) const noexcept { return -(a * p.x + b * p.y); }
};

/// What the loops are given. Section 3 leaves −a in the direction of b, so all that it needs is b
/// in the second quadrant and a × b > 0. Perpendicular axes then have a in the first, as in the
/// paper.
struct Problem {
  explicit Problem(const Ellipse& ellipse) noexcept
      : center{rounded(ellipse.fixed_center())},
        a{upward(rounded(ellipse.fixed_a()))},
        b{upward(rounded(ellipse.fixed_b()))},
        size{std::abs(a.x) + a.y + std::abs(b.x) + b.y},
        max_steps{2 * size + 4} {
    if ((a.y == 0 && b.x == 0) || (a.x == 0 && b.y == 0)) {
      const Offset radii = a + b;
      a = {radii.x, 0};
      b = {0, radii.y};
    } else if (cross(a, b) == 0) {
      // Flat and tilted: there is no inside for σ to find, so only the starting pixels are drawn.
      a = dot(a, a) >= dot(b, b) ? a : b;
      b = {};
      first = last = Loop::subarc_1a;
      max_steps = 1;
    } else {
      choose_case();
    }
  }

  template <class Int>
  [[nodiscard]] Conic<Int> conic() const noexcept {
    const Int area = cross(a, b);
    return {a.y * a.y + b.y * b.y, -(a.x * a.y + b.x * b.y), a.x * a.x + b.x * b.x, area * area};
  }

  Offset center;
  Offset a;
  Offset b;
  std::int64_t size;        ///< The sum of the magnitudes of the four axis components.
  std::int64_t max_steps;   ///< Ends a subarc that has lost the curve; no other gets this far.
  std::int64_t mirror = 1;  ///< −1 if x was negated, for skew axes both in the first quadrant.
  Loop first = Loop::axis_x;
  Loop last = Loop::axis_y;

 private:
  void choose_case() noexcept {
    if ((std::min)(a.x, b.x) > 0) {
      mirror = -1;
      a = upward({-a.x, a.y});
      b = upward({-b.x, b.y});
    }
    // Exchanged by arithmetic: a branch here is a coin toss, which a small ellipse would feel.
    const std::int64_t exchange = cross(a, b) < 0 ? 1 : 0;
    const Offset shift{exchange * (b.x - a.x), exchange * (b.y - a.y)};
    a = a + shift;
    b = b + -shift;
    const bool steep = b.y >= -b.x;
    first = steep ? Loop::subarc_1a : Loop::subarc_2a;
    last = steep ? Loop::subarc_1e : Loop::subarc_2e;
  }
};

}  // namespace pixellipse::paper::detail
