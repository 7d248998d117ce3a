// The pixel definitions that are exact, computed straight from their formulas. Like every oracle
// here, they take nothing from the library but the numbers that an `Ellipse` holds.
#pragma once

#include <utility>
#include <vector>

#include "support/mask.hpp"

namespace pixellipse::testing {

/// An ellipse's numbers in units. A closed arc's straight edge may exceed an `Ellipse`'s limits.
struct FixedEllipse {
  FixedPoint center;
  FixedPoint a;
  FixedPoint b;

  FixedEllipse(const Ellipse& ellipse)
      : center{ellipse.fixed_center()}, a{ellipse.fixed_a()}, b{ellipse.fixed_b()} {}

  /// The segment that reaches `half` to either side of `middle`.
  FixedEllipse(FixedPoint middle, FixedPoint half) : center{middle}, a{half} {}
};

/// Q at an offset from the centre, all in units of 1/256 pixel. For offsets below 2³³, its sign
/// is exact and its size good to 14 digits.
[[nodiscard]] double exact_level(const Ellipse& ellipse, std::int64_t x, std::int64_t y);

/// The pixels in `window` that the ends of every row's and column's chord select, under `nearest`
/// or `eberly`, as (x, y). Some are listed twice.
[[nodiscard]] std::vector<std::pair<int, int>> chord_ends(const FixedEllipse& ellipse, Rule rule,
                                                          const Rect& window);

/// Those pixels or, if no chord exists, the ones nearest the centre.
[[nodiscard]] Mask exact_outline(const FixedEllipse& ellipse, Rule rule, const Rect& window);

/// Sets the pixels where Q ≤ 0, unless the ellipse has no area.
void add_exact_interior(const Ellipse& ellipse, Mask& mask);

}  // namespace pixellipse::testing
