#pragma once

#include <optional>

#include "pixellipse/paper/loop.hpp"
#include "window/base/image.hpp"
#include "window/canvas/view.hpp"
#include "window/document/editing.hpp"

namespace pixellipse::window {

/// What the mouse is doing on the canvas.
struct Pointer {
  std::optional<Point> pixel{};    ///< The framebuffer's pixel under it.
  std::optional<Handle> handle{};  ///< The handle under it, or in its grip.
  Point grip{};                    ///< From the mouse to that handle, in the scene.
  double wheel = 0;                ///< Turns of the wheel that have not yet made a whole step.
};

/// How the user is looking at the picture. None of it changes the framebuffer.
struct Canvas {
  View view;
  double unit = 1;  ///< One point of the interface, in screen pixels.
  Pointer pointer;
  std::optional<paper::Loop> lit_loop;  ///< The one whose row is being pointed at.
  bool guides = true;
  bool colours_loops =
      false;  ///< Whether the selected outline's pixels show which loop chose them.

  bool wants_photo = false;
  Image photo;  ///< Of the canvas with all its marks, for Export view.
};

/// The scene's clock, in its own seconds.
struct Playback {
  bool playing = true;
  double time = 0;  ///< Of the picture on the canvas.
  double next = 0;  ///< Of the next picture: ahead by as much as the painter lags.
};

}  // namespace pixellipse::window
