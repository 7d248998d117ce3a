// Length along an ellipse, as a polynomial.
//
// A quadrant is (a·cos t, b·sin t) for τ = tan(t/2) from 0 to 1. Its speed in τ is algebraic, so a
// Chebyshev series of it needs no trigonometry, and integrates term by term. The series' nodes
// crowd toward the tip, which is where a thin ellipse needs them.
#pragma once

#include <array>
#include <cstddef>

#include "pixellipse/geometry/principal_axes.hpp"

namespace pixellipse::detail {

/// The length from the major axis to τ is Σ terms[k]·Tₖ(2τ − 1).
struct LengthSeries {
  static constexpr std::size_t capacity = 97;

  /// To within `tolerance` pixels, or 0.01 on the largest and thinnest ellipses.
  LengthSeries(const PrincipalAxes& axes, double tolerance);

  /// τ itself, for when only the order of points matters.
  LengthSeries() : size{2} { terms[0] = terms[1] = 0.5; }

  std::size_t size;
  std::array<double, capacity> terms;
};

}  // namespace pixellipse::detail
