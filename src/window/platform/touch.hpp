#pragma once

#include <SDL.h>

#include <cstdint>
#include <deque>
#include <map>
#include <optional>

#include "window/base/point.hpp"

namespace pixellipse::window {

/// Tells what the fingers on a screen mean. A tap or a drag becomes the events of a mouse, which
/// leaves the window when the finger lifts. Over a panel nothing is pressed until the finger has
/// lifted or moved sideways, so a swipe up or down only scrolls.
class Touch {
 public:
  /// Newer releases of ImGui ignore a mouse's event that does not name their window.
  explicit Touch(SDL_Window* window) : window_{SDL_GetWindowID(window)} {}

  /// In the window's pixels.
  struct Screen {
    Size size;
    Rect canvas;  ///< Empty while something covers it.
    Rect pad;     ///< A control that a finger drags in any direction, as it does the canvas.
    double point = 1;
    double units_per_pixel = 1;  ///< A mouse's events are in the window's units.
  };

  /// What the fingers have asked for besides the mouse's events, in pixels.
  struct Gesture {
    Point at{};  ///< Where the swipe began, or the middle of the pinch.
    double scroll = 0;
    Point pan{};
    int zoom_steps = 0;
  };

  /// Returns whether the event is that of a finger on a screen.
  bool handle(const SDL_Event& event, const Screen& screen);

  [[nodiscard]] std::optional<SDL_Event> next_mouse_event();
  [[nodiscard]] Gesture take_gesture();
  [[nodiscard]] bool idle() const { return fingers_.empty() && mouse_events_.empty(); }

 private:
  enum class Mode : std::uint8_t { undecided, dragging, scrolling, pinching };

  void land(Point at, Uint32 time, const Screen& screen);
  void move(Point from, Point to, const Screen& screen);
  void lift(Uint32 time);
  void move_mouse(Point to, const Screen& screen);
  void press(bool down);
  void leave();

  Uint32 window_;
  std::map<SDL_FingerID, Point> fingers_;
  Mode mode_ = Mode::undecided;
  Point start_;
  Uint32 start_time_ = 0;
  double spread_ = 0;  // How far apart two fingers were at the last step of the zoom.
  Gesture gesture_;
  std::deque<SDL_Event> mouse_events_;
};

}  // namespace pixellipse::window
