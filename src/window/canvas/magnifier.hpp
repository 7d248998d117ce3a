// The magnifier: a small second view of the framebuffer, with the grid and the true curve.
#pragma once

#include <optional>

#include "window/session.hpp"

namespace pixellipse::window {

/// The points between the magnifier and the edges of the canvas.
inline constexpr int magnifier_margin = 8;

struct Magnifier {
  View view;
  Ellipse curve;  ///< The one true curve that it shows.
};

/// In Draw it looks at the pointer while that is near a shape, and otherwise at the selected curve,
/// unless the canvas is magnified itself. In Step it looks at the paper's pixel and its neighbours.
[[nodiscard]] std::optional<Magnifier> magnifier_of(const Session& session);

/// The screen pixels that Step's magnifier takes at the left of the canvas; 0 if it is not shown.
[[nodiscard]] int step_magnifier_reach(const Session& session);

}  // namespace pixellipse::window
