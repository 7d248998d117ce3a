#include "window/stepper/marks.hpp"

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
    draw_border(square(middle(own), 8), palette::text, px(1));
    return;
  }
  for (const bool diagonal : {!step.took_diagonal, step.took_diagonal}) {
    const bool taken = diagonal == step.took_diagonal;
    const Bounds candidate =
        pixel_bounds(to_point(diagonal ? step.diagonal : step.straight), view, origin);
    draw_rect(candidate, palette::faded(palette::ink, 110));
    draw_border(candidate, taken ? palette::text : palette::dim, px(taken ? 3 : 1));
  }
  draw_rect(square(middle(own), 3), palette::ink);
}

}  // namespace pixellipse::window
