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
  if (most == 0) {
    return;
  }
  for (double power = std::pow(10, std::floor(std::log10(least)));; power *= 10) {
    for (const double mark : {power, 2 * power, 5 * power}) {
      if (mark <= least) {
        marks.clear();
      }
      marks.push_back(mark);
      if (mark > most) {
        return;
      }
    }
  }
}

double Axis::share(double rate) const {
  if (rate <= 0 || marks.size() < 2) {
    return 0;
  }
  return std::clamp(std::log(rate / marks.front()) / std::log(marks.back() / marks.front()), 0.0,
                    1.0);
}

}  // namespace pixellipse::window
