#include "window/platform/touch.hpp"

#include <utility>

namespace pixellipse::window {
namespace {

/// In points: a finger that stays within this has not moved.
constexpr double slack = 8;

/// A finger that rests this long is reading a tooltip, and not tapping.
constexpr Uint32 longest_tap_milliseconds = 700;

/// About the ratio of one zoom to the next.
constexpr double zoom_step = 1.4;

}  // namespace

bool Touch::handle(const SDL_Event& event, const Screen& screen) {
  if (event.type < SDL_FINGERDOWN || event.type > SDL_FINGERMOTION ||
      SDL_GetTouchDeviceType(event.tfinger.touchId) > SDL_TOUCH_DEVICE_DIRECT) {
    return false;  // A trackpad moves the mouse.
  }
  const SDL_TouchFingerEvent& finger = event.tfinger;
  const Point at{1.0 * finger.x * screen.size.width, 1.0 * finger.y * screen.size.height};
  if (event.type == SDL_FINGERDOWN) {
    fingers_[finger.fingerId] = at;
    land(at, finger.timestamp, screen);
  } else if (const auto known = fingers_.find(finger.fingerId); known == fingers_.end()) {
    return true;
  } else if (event.type == SDL_FINGERMOTION) {
    move(std::exchange(known->second, at), at, screen);
  } else {
    fingers_.erase(known);
    lift(finger.timestamp);
  }
  return true;
}

void Touch::land(Point at, Uint32 time, const Screen& screen) {
  const Rect spot{static_cast<int>(at.x), static_cast<int>(at.y), 1, 1};
  const bool on_canvas = !screen.canvas.intersection(spot).empty();
  if (fingers_.size() == 1) {
    start_ = at;
    start_time_ = time;
    mode_ = on_canvas || !screen.pad.intersection(spot).empty() ? Mode::dragging : Mode::undecided;
    move_mouse(at, screen);
    if (mode_ == Mode::dragging) {
      press(true);
    }
  } else if (on_canvas && fingers_.size() == 2) {
    leave();
    if (std::exchange(mode_, Mode::pinching) == Mode::dragging) {
      press(false);
    }
    spread_ = length(fingers_.begin()->second - fingers_.rbegin()->second);
  }
}

void Touch::move(Point from, Point to, const Screen& screen) {
  if (mode_ == Mode::pinching && fingers_.size() == 2) {
    const Point one = fingers_.begin()->second;
    const Point other = fingers_.rbegin()->second;
    gesture_.at = (one + other) * 0.5;
    gesture_.pan = gesture_.pan + (to - from) * 0.5;
    if (const double spread = length(one - other);
        spread > zoom_step * spread_ || zoom_step * spread < spread_) {
      gesture_.zoom_steps += spread > std::exchange(spread_, spread) ? 1 : -1;
    }
  }
  if (fingers_.size() > 1) {
    return;
  }
  if (const Point way = to - start_;
      mode_ == Mode::undecided && length(way) > slack * screen.point) {
    mode_ = std::abs(way.x) > 1.5 * std::abs(way.y) ? Mode::dragging : Mode::scrolling;
    mode_ == Mode::dragging ? press(true) : leave();
    from = start_;
  }
  if (mode_ == Mode::dragging) {
    move_mouse(to, screen);
  } else if (mode_ == Mode::scrolling) {
    gesture_.at = start_;
    gesture_.scroll += from.y - to.y;
  }
}

void Touch::lift(Uint32 time) {
  if (!fingers_.empty()) {
    return;
  }
  const bool taps = mode_ == Mode::undecided && time - start_time_ < longest_tap_milliseconds;
  if (taps) {
    press(true);
  }
  if (taps || mode_ == Mode::dragging) {
    press(false);
  }
  leave();
}

void Touch::move_mouse(Point to, const Screen& screen) {
  SDL_MouseMotionEvent& motion = mouse_events_.emplace_back().motion;
  motion = {};
  motion.type = SDL_MOUSEMOTION;
  motion.windowID = window_;
  motion.x = static_cast<int>(to.x * screen.units_per_pixel);
  motion.y = static_cast<int>(to.y * screen.units_per_pixel);
}

void Touch::press(bool down) {
  SDL_MouseButtonEvent& button = mouse_events_.emplace_back().button;
  button = {};
  button.type = down ? SDL_MOUSEBUTTONDOWN : SDL_MOUSEBUTTONUP;
  button.windowID = window_;
  button.button = SDL_BUTTON_LEFT;
}

void Touch::leave() {
  SDL_WindowEvent& window = mouse_events_.emplace_back().window;
  window = {};
  window.type = SDL_WINDOWEVENT;
  window.windowID = window_;
  window.event = SDL_WINDOWEVENT_LEAVE;
}

std::optional<SDL_Event> Touch::next_mouse_event() {
  if (mouse_events_.empty()) {
    return std::nullopt;
  }
  const SDL_Event event = mouse_events_.front();
  mouse_events_.pop_front();
  return event;
}

Touch::Gesture Touch::take_gesture() {
  return std::exchange(gesture_, {});
}

}  // namespace pixellipse::window
