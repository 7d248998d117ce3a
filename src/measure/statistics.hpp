// From the times of some rounds to a figure and its ±.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "measure/clock.hpp"

namespace pixellipse::measure {

/// With fewer rounds than this there is no ±, and no verdict.
inline constexpr std::size_t enough_rounds = 5;

/// The middle value, or the lesser of the two middle ones. There must be at least one.
[[nodiscard]] double median(std::vector<double> values);

/// The time of the quickest round, since whatever else the machine does can only slow one. But a
/// browser's coarse clock is also made to jitter, which would flatter the quickest, so with such a
/// tick it is the median. There must be at least one round.
[[nodiscard]] double figure_of(std::vector<double> rounds, Seconds tick);

/// The ± of a figure that has no others before it, as a share of it. It reaches to the median
/// round, and to the rounds two places from the figure in order.
[[nodiscard]] std::optional<double> doubt_of(std::vector<double> rounds, Seconds tick);

/// The ± of a figure that is measured again and again. It is how far that figure has moved from one
/// reading to the next, so the machine's own drift is in it.
class Drift {
 public:
  void add(double figure);

  /// The share that about nine in ten of the latest moves stayed within. None until there are nine.
  [[nodiscard]] std::optional<double> doubt() const;

 private:
  std::vector<double> figures_;  // The latest, oldest first.
};

}  // namespace pixellipse::measure
