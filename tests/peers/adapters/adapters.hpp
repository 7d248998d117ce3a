// The other libraries. Each adapter makes the calls that the library's own users would choose for
// speed, and offers two entrants where the library has a quicker, rougher way.
#pragma once

#include <numbers>
#include <utility>
#include <vector>

#include "peers/task.hpp"

namespace pixellipse::peers {

[[nodiscard]] std::vector<Entrant> agg_entrants();
[[nodiscard]] std::vector<Entrant> cairo_entrants();
[[nodiscard]] std::vector<Entrant> gd_entrants();
[[nodiscard]] std::vector<Entrant> gfx_entrants();
[[nodiscard]] std::vector<Entrant> opencv_entrants();
[[nodiscard]] std::vector<Entrant> qt_entrants();

/// The entrants of those libraries that this build found.
[[nodiscard]] std::vector<Entrant> built_peers();
extern const bool all_peers_built;

/// A pass that calls `draw(surface, inputs)`, where `convert` has made an input of each ellipse.
template <class Convert, class Draw>
[[nodiscard]] Pass peer_pass(const Task& task, Convert convert, Draw draw) {
  std::vector<decltype(convert(Placement{}))> inputs;
  inputs.reserve(task.ellipses.size());
  for (const Placement& placement : task.ellipses) {
    inputs.push_back(convert(placement));
  }
  return {task.extent, task.ellipses.size(),
          [inputs = std::move(inputs), draw](const Surface& surface) {
            draw(surface, inputs);
            return std::size_t{0};
          }};
}

[[nodiscard]] constexpr double radians(Degrees angle) noexcept {
  return angle.value * std::numbers::pi / 180;
}

struct Corner {
  int x = 0;
  int y = 0;
};

[[nodiscard]] Corner nearest_pixel(Point point);

/// For libraries that cannot turn an ellipse: as few corners as keep within ¼ pixel of the curve.
[[nodiscard]] std::vector<Corner> polygon(const Placement& placement);

}  // namespace pixellipse::peers
