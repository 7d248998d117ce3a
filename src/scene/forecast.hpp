// How long a scene will take to draw, by the library's `estimated_seconds`.
#pragma once

#include <string>

#include "scene/scene.hpp"

namespace pixellipse::scene {

struct Forecast {
  double seconds = 0;
  std::string warning{};  ///< One line that names the cause, if drawing takes over a minute.
};

/// For the scene at its own size and time.
[[nodiscard]] Forecast forecast(const Scene& scene);

}  // namespace pixellipse::scene
