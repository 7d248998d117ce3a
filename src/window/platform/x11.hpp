#pragma once

namespace pixellipse::window {

/// The dots per inch that an X11 desktop asks programs to assume, or 0 if that is not known.
/// SDL reports the monitor's own instead, which ignores the user's choice of scale.
[[nodiscard]] double x11_dots_per_inch();

}  // namespace pixellipse::window
