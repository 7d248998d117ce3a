// The other libraries. Each adapter makes the calls that the library's own users would choose for
// speed, and offers two candidates where the library has a quicker, rougher way.
#pragma once

#include <numbers>
#include <utility>
#include <vector>

#include "peers/task.hpp"

namespace pixellipse::peers {

[[nodiscard]] std::vector<Adapter> agg_adapters();
[[nodiscard]] std::vector<Adapter> cairo_adapters();
[[nodiscard]] std::vector<Adapter> gd_adapters();
[[nodiscard]] std::vector<Adapter> gfx_adapters();
[[nodiscard]] std::vector<Adapter> opencv_adapters();
[[nodiscard]] std::vector<Adapter> qt_adapters();

/// The adapters of those libraries that this build found.
[[nodiscard]] std::vector<Adapter> built_peers();
extern const bool all_peers_built;

/// A pass that calls `draw(surface, inputs)`, where `convert` has made an input of each ellipse.
template <class Convert, class Draw>
[[nodiscard]] Passes peer_pass(const Task& task, Convert convert, Draw draw) {
  std::vector<decltype(convert(Placement{}))> inputs;
  inputs.reserve(task.ellipses.size());
  for (const Placement& placement : task.ellipses) {
    inputs.push_back(convert(placement));
  }
  return {{task.extent, task.ellipses.size(),
           [inputs = std::move(inputs), draw](const Surface& surface, Range range) {
             draw(surface, range.of(inputs));
             return std::size_t{0};
           },
           "", task.format}};
}

[[nodiscard]] constexpr double radians(Degrees angle) noexcept {
  return angle.value * std::numbers::pi / 180;
}

/// An ellipse and its arc as the peers take them. They cannot align a stroke, so its curve moves by
/// half the thickness instead. An arc's ends are parameters t of the curve, in degrees.
struct Curve {
  Point radii;
  double from = 0;
  double to = 360;
};

[[nodiscard]] Curve curve_of(const Placement& placement, const Shape& shape);

struct Corner {
  int x = 0;
  int y = 0;
};

[[nodiscard]] Corner nearest_pixel(Point point);

/// For libraries that cannot turn an ellipse: as few corners as keep within ¼ pixel of the curve.
[[nodiscard]] std::vector<Corner> polygon(const Placement& placement);

}  // namespace pixellipse::peers
