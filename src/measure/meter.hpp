// The throughput meter: pixels really written, over the time spent drawing alone.
#pragma once

#include <algorithm>
#include <chrono>
#include <concepts>
#include <cstddef>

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
  [[nodiscard]] Seconds pass_time() const noexcept {
    return passes == 0 ? Seconds{} : time / static_cast<double>(passes);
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

struct Clock {
  [[nodiscard]] static Seconds now() { return std::chrono::steady_clock::now().time_since_epoch(); }

  /// The least step that `now` was seen to take. A browser's is 0.1 ms or more.
  [[nodiscard]] static Seconds tick() {
    static const Seconds least = std::min({next_step(), next_step(), next_step()});
    return least;
  }

 private:
  static Seconds next_step() {
    Seconds step{};
    for (const Seconds start = now(); step <= Seconds{};) {
      step = now() - start;
    }
    return step;
  }
};

/// No timing is shorter, so that the clock's resolution costs it 5% at most.
inline constexpr int least_ticks = 20;

/// Calls `pass`, which draws `ellipses` ellipses and returns the pixels that it wrote, until
/// `budget` and `least_ticks` are spent. Quick passes are timed in growing groups, so that reading
/// the clock adds nothing that shows.
template <std::invocable Pass, class Timer = Clock>
Rate repeat_for(Seconds budget, std::size_t ellipses, Pass pass, Timer clock = {}) {
  budget = std::max(budget, least_ticks * clock.tick());
  Rate rate;
  std::size_t group = 1;
  const Seconds start = clock.now();
  while (rate.time < budget) {
    for (std::size_t index = 0; index < group; ++index) {
      rate.pixels += pass();
    }
    rate.passes += group;
    rate.time = clock.now() - start;
    if (rate.time < budget / 16) {
      group *= 2;
    }
  }
  rate.ellipses = ellipses * rate.passes;
  return rate;
}

}  // namespace pixellipse::measure
