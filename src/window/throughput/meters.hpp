#pragma once

#include <optional>
#include <string>
#include <vector>

#include "window/throughput/live.hpp"
#include "window/throughput/race.hpp"

namespace pixellipse::window {

/// Everything that the window measures, and the settings that are pinned for all of it.
class Meters {
 public:
  /// Call once a frame.
  void follow(Settings present, Moment moment, bool racing, double seconds);

  /// Keeps the present settings, to be timed again beside later ones, or drops them.
  void pin(bool pin) { pinned_ = pin ? std::optional{present_} : std::nullopt; }
  [[nodiscard]] const std::optional<Settings>& pinned() const { return pinned_; }

  /// Whether a race has the cores.
  [[nodiscard]] bool measuring() const { return race.meter().running(); }

  [[nodiscard]] std::vector<measure::Result> all_results() const;

  LiveRates live;
  Race race;
  Workload workload = Workload::tilted;

 private:
  Settings present_;
  std::optional<Settings> pinned_;
};

}  // namespace pixellipse::window
