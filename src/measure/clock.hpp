#pragma once

#include <algorithm>
#include <chrono>
#include <functional>

namespace pixellipse::measure {

using Seconds = std::chrono::duration<double>;

[[nodiscard]] inline Seconds now() {
  return std::chrono::steady_clock::now().time_since_epoch();
}

/// The least step that `now` was seen to take. A browser's is 0.1 ms or more.
[[nodiscard]] inline Seconds tick() {
  const auto next_step = [] {
    Seconds step{};
    for (const Seconds start = now(); step <= Seconds{};) {
      step = now() - start;
    }
    return step;
  };
  static const Seconds least = std::min({next_step(), next_step(), next_step()});
  return least;
}

/// Whether a clock has been made coarse on purpose, as a browser's is.
[[nodiscard]] constexpr bool is_coarse(Seconds tick) {
  return tick > Seconds{2e-6};
}

/// A timing of this many ticks is wrong by 5% at most.
inline constexpr int enough_ticks = 20;

/// What the estimator reads the time from. Tests make one up.
struct Clock {
  std::function<Seconds()> now = measure::now;
  Seconds tick = measure::tick();
};

}  // namespace pixellipse::measure
