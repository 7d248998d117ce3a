#include "window/platform/x11.hpp"

#ifdef PIXELLIPSE_HAS_X11
#include <X11/Xlib.h>

#include <cstdlib>
#endif

namespace pixellipse::window {

double x11_dots_per_inch() {
  double dots = 0;
#ifdef PIXELLIPSE_HAS_X11
  if (::Display* server = XOpenDisplay(nullptr)) {
    const int screen = XDefaultScreen(server);
    if (const char* chosen = XGetDefault(server, "Xft", "dpi")) {
      dots = static_cast<double>(std::strtol(chosen, nullptr, 10));
    } else if (const int millimetres = XDisplayHeightMM(server, screen); millimetres > 0) {
      dots = 25.4 * XDisplayHeight(server, screen) / millimetres;
    }
    XCloseDisplay(server);
  }
#endif
  return dots;
}

}  // namespace pixellipse::window
