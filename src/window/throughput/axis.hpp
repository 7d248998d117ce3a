#pragma once

#include <span>
#include <vector>

namespace pixellipse::window {

/// The vertical axis of a plot of rates. It is logarithmic, with a mark at 1, 2 and 5 times each
/// power of ten, from the last mark under the rates to the first above them.
struct Axis {
  /// Rates of zero are left out. With no others, there are no marks.
  explicit Axis(std::span<const double> rates);

  /// How far up a rate lies, from 0 to 1. One that is off the axis lies at its end.
  [[nodiscard]] double share(double rate) const;

  std::vector<double> marks;
};

}  // namespace pixellipse::window
