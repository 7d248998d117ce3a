// The magnifier: a small second view of the framebuffer, with the grid and the true curve.
#pragma once

#include <optional>

#include "window/session.hpp"

namespace pixellipse::window {

struct Magnifier {
  View view;
  Ellipse curve;  ///< The one true curve that it shows.
};

/// In Draw it looks at the pointer while that is near a shape, and otherwise at the selected curve,
/// unless the canvas is magnified itself. In Step it looks at the paper's pixel and its neighbours.
/// `unit` is one point of the interface, in screen pixels.
[[nodiscard]] std::optional<Magnifier> magnifier_of(const Session& session, double unit);

}  // namespace pixellipse::window
