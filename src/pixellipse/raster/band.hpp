#pragma once

namespace pixellipse::detail {

/// A style as a range of signed distances from the curve, which are called *levels*.
struct Band {
  double inner;  ///< Of a filled style, −∞.
  double outer;

  /// A round cap is a disc of this radius, whose centre is at the middle level.
  [[nodiscard]] constexpr double radius() const { return (outer - inner) / 2; }
  [[nodiscard]] constexpr double middle() const { return (outer + inner) / 2; }
};

}  // namespace pixellipse::detail
