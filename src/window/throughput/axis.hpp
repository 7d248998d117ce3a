#pragma once

#include <span>
#include <vector>

namespace pixellipse::window {

/// The vertical axis of a plot of rates: logarithmic, between the powers of ten that hold them.
struct Axis {
  /// Rates of zero are left out. With no others, there are no decades.
  explicit Axis(std::span<const double> rates);

  /// How far up a rate lies, from 0 to 1. One that is off the axis lies at its end.
  [[nodiscard]] double share(double rate) const;

  int lowest = 0;  ///< The exponent at the bottom.
  int decades = 0;
};

/// The medians of every five rates in a row. An axis made for these ignores a stray sample or two,
/// and still has room for each level that lasted.
[[nodiscard]] std::vector<double> without_outliers(std::span<const double> rates);

}  // namespace pixellipse::window
