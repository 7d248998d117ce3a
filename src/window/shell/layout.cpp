#include "window/shell/layout.hpp"

#include <algorithm>

namespace pixellipse::window {

double interface_scale(Size window, double density) {
  const auto times_larger_than = [window](double width, double height) {
    return std::floor(4 * std::min(window.width / width, window.height / height)) / 4;
  };
  const double wanted = std::max(rounded(density, 4), times_larger_than(1600, 960));
  return std::clamp(std::min(wanted, times_larger_than(1024, 570)), 1.0, 4.0);
}

Layout lay_out(Size window, double scale) {
  const auto take = [scale](int& from, double points) {
    const int taken = std::min(static_cast<int>(std::lround(points * scale)), from);
    from -= taken;
    return taken;
  };
  int width = window.width;
  int height = window.height;
  const int side = take(width, std::clamp(0.26 * window.width / scale, 316.0, 360.0));
  const int menu = take(height, 40);
  const int strip = take(height, std::clamp(0.275 * window.height / scale, 176.0, 230.0));
  const int status = take(height, 32);
  return {.menu = {0, 0, width, menu},
          .canvas = {0, menu, width, height},
          .status = {0, menu + height, width, status},
          .strip = {0, menu + height + status, width, strip},
          .tabs = {width, 0, side, menu},
          .sidebar = {width, menu, side, window.height - menu}};
}

Layout without_canvas(Layout layout) {
  layout.strip.y = layout.canvas.y;
  layout.strip.height += layout.canvas.height + layout.status.height;
  layout.canvas.height = layout.status.height = 0;
  return layout;
}

}  // namespace pixellipse::window
