// From the framebuffer to the canvas: magnified here rather than by SDL, so that the pixels, the
// grid and the guides line up exactly on every renderer.
#pragma once

#include <span>

#include "window/canvas/picture.hpp"
#include "window/canvas/view.hpp"
#include "window/stepper/guide.hpp"

namespace pixellipse::window {

/// From this zoom up, the canvas shows the pixel grid and the true curves.
inline constexpr double detail_zoom = 6;

/// Fills `canvas` with `source` stretched over the view's scene, and the backdrop around it.
void project(const Image& source, const View& view, bool grid, Image& canvas);

/// Draws the true curves of the topmost few hundred figures that are in view. Like `draw_box`, it
/// leaves out what the zoom takes past the library's limits.
void draw_curves(std::span<const Figure> figures, const View& view, Image& canvas);

/// The picture as a view shows it, with the guides that suit the zoom if they are wanted.
void compose(const Picture& picture, const View& view, bool guides, Image& result);

/// Dims the canvas, and marks the pixels that one of the paper's loops gives a shape's arc.
void light_loop(const Shape& shape, paper::Loop loop, const View& view, Image& canvas);

void draw_segments(const Guide& guide, double thickness, Image& canvas);

/// Draws an ellipse's oriented box and its two semi-axes.
void draw_box(const Ellipse& ellipse, const View& view, Image& canvas);

}  // namespace pixellipse::window
