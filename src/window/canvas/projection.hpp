// From the framebuffer to the canvas: magnified here rather than by SDL, so that the pixels, the
// grid and the guides line up exactly on every renderer.
#pragma once

#include <optional>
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

/// What a view shows besides the picture. None of it is ever in the framebuffer.
struct Overlay {
  bool guides = false;  ///< The grid and the true curves, where the zoom suits them.

  /// The shape whose own pixels get the colours of their loops. With `only`, just that loop's
  /// pixels do, and they stand out from a dimmed picture.
  std::optional<Shape> by_loop{};
  std::optional<paper::Loop> only{};

  std::optional<Ellipse> curve{};  ///< If set, this is the only true curve.
};

void compose(const Picture& picture, const View& view, const Overlay& overlay, Image& result);

/// Draws an ellipse's oriented box and its two semi-axes.
void draw_box(const Ellipse& ellipse, const View& view, Image& canvas);

}  // namespace pixellipse::window
