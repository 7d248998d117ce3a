// How long drawing will take, judged from the shapes alone. It is right within about a factor
// of 10.
#pragma once

#include <string>

#include "scene/scene.hpp"

namespace pixellipse::scene {

/// Seconds on one core of a desktop computer.
struct Work {
  double fixed = 0;    ///< What a call costs however it is clipped.
  double visible = 0;  ///< What grows with the visible pixels.

  [[nodiscard]] double total() const { return fixed + visible; }
};

[[nodiscard]] Work work_of(const Shape& shape, const Rect& clip, bool in_group);

struct Forecast {
  double seconds = 0;
  std::string warning{};  ///< One line that names the cause, if drawing takes over a minute.
};

/// For the scene at its own size and time.
[[nodiscard]] Forecast forecast(const Scene& scene);

}  // namespace pixellipse::scene
