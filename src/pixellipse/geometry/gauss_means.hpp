// The length of an ellipse, by Gauss's arithmetic and geometric means.
//
// Replacing the radii a and b by (a + b)/2 and √(ab) gives a rounder ellipse, and each repetition
// squares what is left of their difference. A length on the first ellipse is a length on the last,
// which is a circle, plus one correction for each step (DLMF 19.8 and 22.7).
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <numbers>

namespace pixellipse::detail {

/// A flat ellipse is given this share of its length as width, so that it has normals and means.
inline constexpr double least_roundness = 0x1p-32;

struct GaussMeans {
  struct Step {
    double roundness;  ///< b/a, before the step.
    double weight;     ///< Of its correction: 2ⁿ·(a − b), in step n from 0.
  };

  /// Stops once a further step would change a length by less than `tolerance`. 0 < a, and b ≤ a.
  GaussMeans(double a, double b, double tolerance) {
    b = std::max(b, a * least_roundness);
    double mean_square = (a * a + b * b) / 2;
    for (double scale = 1; scale * (a - b) > tolerance && count < steps.size(); scale *= 2) {
      steps[count++] = {b / a, scale * (a - b)};
      mean_square -= scale * (a - b) * (a - b) / 4;
      const double product = a * b;
      a = (a + b) / 2;
      b = std::sqrt(product);
    }
    quarter = std::numbers::pi * mean_square / (a + b);
  }

  double quarter;  ///< The length from a tip to an end of the minor axis.
  std::size_t count = 0;
  std::array<Step, 9> steps;  ///< The flattest ellipse takes 8 to reach a double's precision.
};

}  // namespace pixellipse::detail
