// Where the panels go. They tile the window, and never overlap.
//
//     roomy                     short                     narrow
//     menu        tabs          menu        tabs          menu
//     canvas      page          canvas      strip ┐ one   tabs
//     status                    status      page  ┘ list  canvas
//     strip                                               status
//                                                         strip and page, in one list
#pragma once

#include <array>

#include "window/base/point.hpp"

namespace pixellipse::window {

struct Layout {
  Rect menu;
  Rect canvas;
  Rect status;  ///< One line under the canvas.
  Rect strip;   ///< The live rates, the timeline, the comparison's counts or the race.
  Rect tabs;
  Rect sidebar;  ///< The tab's page. If the strip has no area of its own, it comes first here.
};

/// How the user wants the window shown.
class Presentation {
 public:
  /// Keeps the text from growing so large that the panels no longer fit a window, given in pixels.
  void limit_text(Size window, double density);

  /// The pixels in one point of the interface, on a screen of some density.
  [[nodiscard]] double scale(double density) const;

  /// The next values of `text` that make a difference; 0 if there is none.
  [[nodiscard]] double larger_text() const;
  [[nodiscard]] double smaller_text() const;

  double text = 1;  ///< Its size over the usual one, where the window has room for that.
  bool full_screen = false;
  bool by_finger = false;  ///< Whether a finger was used last, and not a mouse.

 private:
  static constexpr std::array text_sizes{0.875, 1.0, 1.25, 1.5, 1.75, 2.0};

  double largest_text_ = text_sizes.back();
};

/// Whether the strip has room under the canvas.
[[nodiscard]] bool is_roomy(Size window, double scale);

/// Without a canvas, as in Race, the strip takes its place and that of the line under it.
[[nodiscard]] Layout lay_out(Size window, double scale, bool with_canvas = true);

}  // namespace pixellipse::window
