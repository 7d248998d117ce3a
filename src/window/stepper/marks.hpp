// What the canvas and its magnifier draw over the pixels of a walk.
#pragma once

#include "window/canvas/view.hpp"
#include "window/stepper/stepper.hpp"
#include "window/ui/draw.hpp"

namespace pixellipse::window {

/// The square of one pixel, in a view whose corner is at `origin`.
[[nodiscard]] Bounds pixel_bounds(Point pixel, const View& view, ImVec2 origin);

/// Frames the paper's pixel and its two candidates, with Q in each if there is room, and the pixel
/// of each lane. It marks any gaps too.
void mark_walk(const Walk& walk, const View& view, ImVec2 origin);

}  // namespace pixellipse::window
