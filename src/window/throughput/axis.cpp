#include "window/throughput/axis.hpp"

#include <algorithm>
#include <cmath>

namespace pixellipse::window {

Axis::Axis(std::span<const double> rates) {
  double least = HUGE_VAL;
  double most = 0;
  for (const double rate : rates) {
    least = rate > 0 ? std::min(least, rate) : least;
    most = std::max(most, rate);
  }
  if (most > 0) {
    lowest = static_cast<int>(std::floor(std::log10(least)));
    decades = static_cast<int>(std::floor(std::log10(most))) + 1 - lowest;
  }
}

double Axis::share(double rate) const {
  return rate > 0 && decades > 0 ? std::clamp((std::log10(rate) - lowest) / decades, 0.0, 1.0) : 0;
}

std::vector<double> without_outliers(std::span<const double> rates) {
  const std::size_t length = std::min<std::size_t>(rates.size(), 5);
  std::vector<double> medians;
  for (; length > 0 && rates.size() >= length; rates = rates.subspan(1)) {
    std::vector<double> run(rates.begin(), rates.begin() + static_cast<std::ptrdiff_t>(length));
    std::ranges::sort(run);
    medians.push_back(run[length / 2]);
  }
  return medians;
}

}  // namespace pixellipse::window
