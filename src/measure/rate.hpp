#pragma once

#include <cstddef>

#include "measure/clock.hpp"

namespace pixellipse::measure {

/// The pixels really written in one pass over some ellipses, and the time spent drawing them. Each
/// quotient is 0 where nothing was done.
struct Rate {
  std::size_t pixels = 0;
  std::size_t ellipses = 0;
  Seconds time{};

  [[nodiscard]] double pixels_per_second() const noexcept { return over(pixels, time.count()); }
  [[nodiscard]] double ellipses_per_second() const noexcept { return over(ellipses, time.count()); }
  [[nodiscard]] double pixels_per_ellipse() const noexcept { return over(pixels, ellipses); }
  [[nodiscard]] double seconds_per_ellipse() const noexcept { return over(time.count(), ellipses); }
  [[nodiscard]] double seconds_per_pixel() const noexcept { return over(time.count(), pixels); }

 private:
  static double over(auto amount, auto divisor) noexcept {
    return divisor > 0 ? static_cast<double>(amount) / static_cast<double>(divisor) : 0;
  }
};

}  // namespace pixellipse::measure
