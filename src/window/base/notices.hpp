#pragma once

#include <string>
#include <utility>

namespace pixellipse::window {

/// What the window has to tell the user.
struct Notices {
  /// Shows a line under the canvas for a few seconds; a warning, for longer.
  void announce(std::string text, bool warning = false) {
    line = std::move(text);
    warns = warning;
    seconds_left = warning ? 12 : 5;
  }

  void advance(double seconds) {
    seconds_left -= seconds;
    if (seconds_left <= 0) {
      line.clear();
    }
  }

  std::string line;
  bool warns = false;
  double seconds_left = 0;
  std::string failure;  ///< Shown until the user dismisses it.
};

}  // namespace pixellipse::window
