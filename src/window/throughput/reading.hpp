#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "measure/cases.hpp"
#include "window/canvas/picture.hpp"

namespace pixellipse::window {

/// What a race draws: one of the benchmark's medium workloads, the scene, or its plain outlines.
enum class Workload : std::uint8_t { tilted, upright, fills, scene, outlines };

/// All that the user has chosen which bears on a rate. Pin keeps one of these.
struct Settings {
  std::shared_ptr<const scene::Scene> scene{};
  std::string name{};  ///< The scene's.
  std::size_t selected = 0;
  Drawing drawing{};
  Workload workload = Workload::tilted;

  /// There must be a scene.
  [[nodiscard]] measure::Setup setup() const {
    return {{scene->width, scene->height}, drawing.format, drawing.options(), name};
  }

  friend bool operator==(const Settings&, const Settings&) = default;
};

/// The figures that a panel shows. They stay until whole new ones replace them.
struct Reading {
  /// Null if there is no result of that name, or it wrote no pixels.
  [[nodiscard]] const measure::Result* find(std::string_view name) const {
    return measure::find(results, name);
  }

  /// Call once a frame.
  void follow(const Settings& present, double seconds) {
    stale = settings != present;
    stale_seconds = stale ? stale_seconds + seconds : 0;
  }

  /// Rises from 0 to 1 once a stale reading has stood a moment, so that readings which follow a
  /// drag a little behind do not flicker.
  [[nodiscard]] double greyness() const { return std::clamp(stale_seconds / 0.15 - 1, 0.0, 1.0); }

  std::vector<measure::Result> results{};
  Settings settings{};  ///< Those that they were measured on.
  bool stale = true;    ///< Whether those are not the present ones.
  double stale_seconds = 0;
};

}  // namespace pixellipse::window
