// What the canvas and the Step page's magnifier draw over the pixels of a walk.
#pragma once

#include "window/canvas/view.hpp"
#include "window/stepper/stepper.hpp"
#include "window/ui/draw.hpp"

namespace pixellipse::window {

/// The square of one pixel, in a view whose corner is at `origin`.
[[nodiscard]] Bounds pixel_bounds(Point pixel, const View& view, ImVec2 origin);

/// Frames a step's pixel and its two candidates.
void mark_step(const paper::Step& step, const View& view, ImVec2 origin);

}  // namespace pixellipse::window
