// What SDL does not do well on X11. Without X11's headers at build time, these do nothing.
#pragma once

#include <SDL.h>

#include <string>

namespace pixellipse::window {

/// The dots per inch that an X11 desktop asks programs to assume, or 0 if that is not known.
/// SDL reports the monitor's own instead, which ignores the user's choice of scale.
[[nodiscard]] double x11_dots_per_inch();

/// Gives an X11 window a title in UTF-8. SDL drops a title that the process's locale cannot spell.
void set_x11_title(SDL_Window* window, const std::string& title);

}  // namespace pixellipse::window
