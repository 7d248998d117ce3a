// Where the panels go. They tile the window, and never overlap.
#pragma once

#include "window/base/point.hpp"

namespace pixellipse::window {

struct Layout {
  Rect menu;
  Rect canvas;
  Rect status;  ///< One line under the canvas.
  Rect strip;   ///< Under that: the live rates, the timeline, the comparison's counts or the race.
  Rect tabs;
  Rect sidebar;
};

/// The size of everything, in quarters from 1 up. It follows the screen's density, and grows with
/// a very large window, but never leaves less room than 1024 × 570 has at 1.
[[nodiscard]] double interface_scale(Size window, double density);

[[nodiscard]] Layout lay_out(Size window, double scale);

/// For Race, whose strip takes the place of the canvas and of the line under it.
[[nodiscard]] Layout without_canvas(Layout layout);

}  // namespace pixellipse::window
