#pragma once

#include "window/base/point.hpp"

namespace pixellipse::window {

/// Where the framebuffer lies on the canvas. Canvas positions are in screen pixels from its top
/// left corner; scene positions are the library's, with each pixel's centre on whole numbers.
///
/// From 1 up the zoom is a whole number, so that every pixel is a square of the same size.
class View {
 public:
  static constexpr double max_zoom = 64;

  /// Sets both sizes. Until the user zooms or pans, the whole scene stays in view.
  void resize(Size scene, Size canvas);

  /// Shows the whole scene or the part that is in focus, as large as it fits.
  void fit();

  /// Sets that part, and how many screen pixels it leaves free at the left of the canvas. An empty
  /// part stands for the whole scene.
  void focus_on(Rect part, int left_free = 0);

  /// Zooms in by some steps, or out if negative, keeping in place what is at `anchor`.
  void zoom_at(Point anchor, int steps);

  /// Moves the picture by a canvas distance, but never wholly out of sight.
  void pan(Point by);

  /// Puts a scene position in the middle of the canvas.
  void look_at(Point target, double zoom);

  [[nodiscard]] bool fitted() const { return fitted_; }
  [[nodiscard]] double zoom() const { return zoom_; }
  [[nodiscard]] Size scene() const { return scene_; }
  [[nodiscard]] Size canvas() const { return canvas_; }

  /// The canvas position of the framebuffer's top left corner: whole numbers.
  [[nodiscard]] Point corner() const { return rounded(corner_); }

  [[nodiscard]] Point to_canvas(Point scene_position) const;
  [[nodiscard]] Point to_scene(Point canvas_position) const;

  /// Whether a scene position is on the canvas.
  [[nodiscard]] bool shows(Point scene_position) const;

 private:
  [[nodiscard]] double fitting_zoom(Size size, int left_free = 0) const;

  Size scene_{1, 1};
  Size canvas_{1, 1};
  Rect focus_{};
  int left_free_ = 0;
  Point corner_;  // Unrounded, so that zooming in and out does not creep.
  double zoom_ = 1;
  bool fitted_ = true;
};

}  // namespace pixellipse::window
