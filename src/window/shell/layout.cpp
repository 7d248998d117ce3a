#include "window/shell/layout.hpp"

#include <algorithm>

namespace pixellipse::window {

void Presentation::limit_text(Size window, double density) {
  constexpr double least_side = 340;  // In points.
  largest_text_ = std::max(std::min(window.width, window.height) / density / least_side, 1.0);
}

double Presentation::scale(double density) const {
  return std::clamp(rounded(density * std::min(text, largest_text_), 8), 0.5, 6.0);
}

double Presentation::larger_text() const {
  for (const double size : text_sizes) {
    if (size > text && text < largest_text_) {
      return size;
    }
  }
  return 0;
}

double Presentation::smaller_text() const {
  double smaller = 0;
  for (const double size : text_sizes) {
    smaller = size < std::min(text, largest_text_) ? size : smaller;
  }
  return smaller;
}

bool is_roomy(Size window, double scale) {
  return window.width >= 800 * scale && window.height >= 480 * scale;
}

Layout lay_out(Size window, double scale, bool with_canvas) {
  const double width = window.width / scale;
  const double height = window.height / scale;
  // Each of these cuts some points off an area, and returns them.
  const auto pixels = [scale](double points, int most) {
    return std::min(static_cast<int>(std::lround(points * scale)), most);
  };
  const auto top = [&](Rect& from, double points) {
    const int taken = pixels(points, from.height);
    from = {from.x, from.y + taken, from.width, from.height - taken};
    return Rect{from.x, from.y - taken, from.width, taken};
  };
  const auto bottom = [&](Rect& from, double points) {
    const int taken = pixels(points, from.height);
    from.height -= taken;
    return Rect{from.x, from.y + from.height, from.width, taken};
  };

  Layout layout{};
  Rect rest{0, 0, window.width, window.height};
  const bool roomy = is_roomy(window, scale);
  if (!roomy && width < std::max(1.3 * height, 560.0)) {
    layout.menu = top(rest, 40);
    layout.tabs = top(rest, 38);
    if (with_canvas) {
      layout.canvas = top(rest, std::min(0.34 * height, 0.75 * width));
      layout.status = top(rest, 38);
    }
    layout.sidebar = rest;
    return layout;
  }
  rest.width -= pixels(
      roomy ? std::clamp(0.26 * width, 316.0, 360.0) : std::clamp(0.48 * width, 300.0, 380.0),
      rest.width);
  layout.sidebar = {rest.width, 0, window.width - rest.width, window.height};
  layout.tabs = top(layout.sidebar, 40);
  layout.menu = top(rest, 40);
  if (!with_canvas) {
    layout.strip = rest;
    return layout;
  }
  layout.strip = bottom(rest, roomy ? std::clamp(0.275 * height, 192.0, 230.0) : 0);
  layout.status = bottom(rest, roomy ? 32 : 38);
  layout.canvas = rest;
  return layout;
}

}  // namespace pixellipse::window
