#include "window/throughput/axis.hpp"

#include <algorithm>
#include <cmath>

namespace pixellipse::window {

Axis::Axis(std::span<const double> rates) {
  double least = HUGE_VAL;
  double most = 1;
  for (const double rate : rates) {
    least = rate > 0 ? std::min(least, rate) : least;
    most = std::max(most, rate);
  }
  const auto power_below = [](double value) { return std::pow(10, std::floor(std::log10(value))); };
  if (least > most) {
    return;
  }
  high_ = 10 * power_below(most);
  if (most >= 10 * least) {
    low_ = power_below(least);
    return;
  }
  for (const double factor : {6, 4, 3, 2}) {
    high_ = most < factor * power_below(most) ? factor * power_below(most) : high_;
  }
}

double Axis::share(double rate) const {
  return logarithmic() ? std::log(std::max(rate / low_, 1.0)) / std::log(high_ / low_)
                       : rate / high_;
}

std::vector<double> Axis::ticks(int most) const {
  if (high_ == 1) {
    return {};
  }
  if (!logarithmic()) {
    return most > 2 ? std::vector{0.0, high_ / 2, high_} : std::vector{0.0, high_};
  }
  const auto decades = static_cast<int>(std::lround(std::log10(high_ / low_)));
  const int stride = (decades + most - 2) / (most - 1);
  std::vector<double> ticks;
  for (int decade = decades % stride; decade <= decades; decade += stride) {
    ticks.push_back(low_ * std::pow(10, decade));
  }
  return ticks;
}

}  // namespace pixellipse::window
