// The throughput meter: pixels really written, over the time spent drawing alone.
#pragma once

#include <chrono>
#include <concepts>
#include <cstddef>
#include <stop_token>

namespace pixellipse::measure {

using Seconds = std::chrono::duration<double>;

/// Work done and the time it took, summed over all passes. Rates are 0 where nothing was done.
struct Rate {
  std::size_t pixels = 0;
  std::size_t ellipses = 0;
  std::size_t passes = 0;
  Seconds time{};

  [[nodiscard]] double pixels_per_second() const noexcept { return per_second(pixels); }
  [[nodiscard]] double ellipses_per_second() const noexcept { return per_second(ellipses); }
  [[nodiscard]] double nanoseconds_per_pixel() const noexcept {
    return pixels == 0 ? 0 : 1e9 * time.count() / static_cast<double>(pixels);
  }

  Rate& operator+=(const Rate& other) noexcept {
    pixels += other.pixels;
    ellipses += other.ellipses;
    passes += other.passes;
    time += other.time;
    return *this;
  }

 private:
  [[nodiscard]] double per_second(std::size_t count) const noexcept {
    return time.count() > 0 ? static_cast<double>(count) / time.count() : 0;
  }
};

/// Calls `pass`, which draws `ellipses` ellipses and returns the pixels that it wrote, at least
/// once and then until `budget` is spent or a stop is requested. Quick passes are timed in growing
/// groups, so that reading the clock adds nothing that shows.
template <std::invocable Pass, class Clock = std::chrono::steady_clock>
Rate repeat_for(Seconds budget, std::size_t ellipses, Pass pass, const std::stop_token& stop = {},
                Clock clock = {}) {
  Rate rate;
  std::size_t group = 1;
  const auto start = clock.now();
  do {
    for (std::size_t index = 0; index < group; ++index) {
      rate.pixels += pass();
    }
    rate.passes += group;
    rate.time = clock.now() - start;
    if (rate.time < budget / 16) {
      group *= 2;
    }
  } while (rate.time < budget && !stop.stop_requested());
  rate.ellipses = ellipses * rate.passes;
  return rate;
}

}  // namespace pixellipse::measure
