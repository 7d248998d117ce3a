#pragma once

#include <span>
#include <vector>

namespace pixellipse::window {

/// The vertical axis of a plot of rates. It rises evenly from zero, unless the rates span a factor
/// of ten or more: then it is logarithmic, between powers of ten. Rates of zero are left out.
class Axis {
 public:
  explicit Axis(std::span<const double> rates);

  [[nodiscard]] bool logarithmic() const { return low_ > 0; }

  /// How far up a rate lies, from 0 to 1.
  [[nodiscard]] double share(double rate) const;

  /// Round rates to label, from the bottom up: at most `most` of them, which is 2 or more. There
  /// are none without a rate.
  [[nodiscard]] std::vector<double> ticks(int most) const;

 private:
  double low_ = 0;
  double high_ = 1;
};

}  // namespace pixellipse::window
