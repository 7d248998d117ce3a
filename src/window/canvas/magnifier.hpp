// The magnifier: a small second view of the framebuffer, with the grid and the true curve.
#pragma once

#include <optional>

#include "window/session.hpp"

namespace pixellipse::window {

/// In Draw it looks at the pointer, or else at the selected curve, unless the canvas is magnified
/// itself. In Step it looks at the walk. `unit` is one point of the interface, in screen pixels.
[[nodiscard]] std::optional<View> magnifier_view(const Session& session, double unit);

}  // namespace pixellipse::window
