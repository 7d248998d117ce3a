#include "window/platform/x11.hpp"

#ifdef PIXELLIPSE_HAS_X11
#include <SDL_syswm.h>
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

void set_x11_title([[maybe_unused]] SDL_Window* window, [[maybe_unused]] const std::string& title) {
#if defined(PIXELLIPSE_HAS_X11) && defined(SDL_VIDEO_DRIVER_X11)
  SDL_SysWMinfo native{};
  SDL_VERSION(&native.version);
  if (SDL_GetWindowWMInfo(window, &native) != SDL_TRUE || native.subsystem != SDL_SYSWM_X11) {
    return;
  }
  ::Display* server = native.info.x11.display;
  for (const char* property : {"_NET_WM_NAME", "WM_NAME"}) {
    XChangeProperty(server, native.info.x11.window, XInternAtom(server, property, False),
                    XInternAtom(server, "UTF8_STRING", False), 8, PropModeReplace,
                    reinterpret_cast<const unsigned char*>(title.data()),
                    static_cast<int>(title.size()));
  }
  XFlush(server);
#endif
}

}  // namespace pixellipse::window
