#include "window/stepper/marks.hpp"

#include <algorithm>

#include "window/base/palette.hpp"

namespace pixellipse::window {

Bounds pixel_bounds(Point pixel, const View& view, ImVec2 origin) {
  // The grid line after a pixel belongs to the next one.
  return {origin + to_vector(view.to_canvas(pixel - Point{0.5, 0.5})),
          origin + to_vector(view.to_canvas(pixel + Point{0.5, 0.5})) + ImVec2{1, 1}};
}

void mark_step(const paper::Step& step, const View& view, ImVec2 origin) {
  const Bounds own = pixel_bounds(to_point(step.pixels[0]), view, origin);
  if (view.zoom() < px(12)) {
    draw_sprite(Sprite::ring, middle(own), palette::text);
    return;
  }
  for (const bool diagonal : {!step.took_diagonal, step.took_diagonal}) {
    const Color color = diagonal == step.took_diagonal ? palette::text : palette::dim;
    const Bounds square =
        pixel_bounds(to_point(diagonal ? step.diagonal : step.straight), view, origin);
    draw_rect(square, palette::faded(palette::ink, 110));
    draw_border(square, color, px(diagonal == step.took_diagonal ? 2 : 1));
    if (view.zoom() >= px(18)) {
      draw_text(middle(square), diagonal ? "D" : "S", color, Font::small, align_center);
    }
  }
  draw_sprite(Sprite::dot, middle(own), palette::ink);
}

void draw_slope_marks(const Ellipse& ellipse, const View& view, ImVec2 origin) {
  for (const SlopeMark& mark : slope_marks(ellipse)) {
    for (const double side : {1, -1}) {
      const Point place = ellipse.center() + mark.offset * side;
      if (!view.shows(place)) {
        continue;
      }
      const Point outward = mark.outward * side;
      const ImVec2 at = origin + to_vector(view.to_canvas(place) + outward * view.zoom());
      draw_line(std::array{at + to_vector(outward * px(3)), at + to_vector(outward * px(14))},
                palette::dim);
      ImVec2 label = at + to_vector(outward * px(26));
      label.y =
          std::max(std::min(label.y, origin.y + static_cast<float>(view.canvas().height) - px(8)),
                   origin.y + px(8));
      draw_text(label, mark.slope, palette::text, Font::body, align_center);
    }
  }
}

}  // namespace pixellipse::window
