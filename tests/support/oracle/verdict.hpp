#pragma once

#include <string>

#include "support/mask.hpp"

namespace pixellipse::testing {

/// How far antialiased coverage may be from the true area, out of 255.
inline constexpr double coverage_tolerance = 2;

/// In a pixel that more ends of dashes cross, the tolerance grows with the root of their number.
inline constexpr int most_dash_ends = 16;

/// On the edge of round caps that overlap, a pixel may have up to so many times its true coverage.
inline constexpr double most_overlapping_caps = 4;

struct Verdict {
  std::string fault;       ///< The first wrong pixel, with a picture; empty if there is none.
  double worst_error = 0;  ///< Of antialiased coverage, out of 255, as if few dashes met.
};

/// Holds `drawn` against the shape's definition. Not for the `published` outline, which has none.
[[nodiscard]] Verdict judge(const Shape& shape, const Mask& drawn);

}  // namespace pixellipse::testing
