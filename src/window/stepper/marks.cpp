#include "window/stepper/marks.hpp"

#include "window/base/palette.hpp"
#include "window/base/text.hpp"
#include "window/stepper/listing.hpp"

namespace pixellipse::window {
namespace {

/// The pixel's own square, or a larger one if that would be too small to see.
Bounds frame_of(paper::Pixel pixel, const View& view, ImVec2 origin) {
  const Bounds own = pixel_bounds(to_point(pixel), view, origin);
  return view.zoom() < px(12) ? square(middle(own), 6) : own;
}

void mark_step(const Trace& trace, const paper::Step& step, const View& view, ImVec2 origin) {
  const Bounds own = frame_of(step.pixels[0], view, origin);
  if (view.zoom() < px(12) || is_failing_test(step)) {
    draw_border(own, palette::text, px(is_failing_test(step) ? 1 : 2));
    if (view.zoom() >= px(40)) {
      draw_tag(middle(own), "ends", palette::text, Font::small);
    }
    return;
  }
  for (const bool taken : {false, true}) {
    const paper::Pixel pixel = taken == step.took_diagonal ? step.diagonal : step.straight;
    const Bounds candidate = frame_of(pixel, view, origin);
    draw_rect(candidate, palette::faded(palette::ink, 150));
    draw_border(candidate, taken ? palette::text : palette::dim, px(taken ? 3 : 1));
    if (view.zoom() >= px(40)) {
      const auto q = static_cast<double>(Terms{trace, step}.q(trace.own(pixel)));
      const bool fits = text_width(brief(q), Font::small) < view.zoom() - px(8);
      const Quantity rough = prefixed(std::abs(q), "");
      draw_text(middle(candidate) - ImVec2{0, px(9)}, fits ? "Q =" : "Q ≈", palette::dim,
                Font::small, align_center);
      draw_tag(middle(candidate) + ImVec2{0, px(7)},
               fits ? brief(q) : (q < 0 ? "−" : "") + rough.text(), palette::text, Font::small);
    }
  }
  draw_rect(square(middle(own), 3), palette::ink);
}

}  // namespace

Bounds pixel_bounds(Point pixel, const View& view, ImVec2 origin) {
  // The grid line after a pixel belongs to the next one.
  return {origin + to_vector(view.to_canvas(pixel - Point{0.5, 0.5})),
          origin + to_vector(view.to_canvas(pixel + Point{0.5, 0.5})) + ImVec2{1, 1}};
}

void mark_walk(const Walk& walk, const View& view, ImVec2 origin) {
  if (const paper::Step* step = walk.step()) {
    mark_step(*walk.trace, *step, view, origin);
    for (const paper::Pixel gap : walk.trace->gaps) {
      if (view.shows(to_point(gap))) {
        draw_border(frame_of(gap, view, origin), palette::red, px(2));
      }
    }
  }
  for (const LanePixel& pixel : walk.lanes_at(walk.index)) {
    if (walk.walker == Walker::both ? walk.shows(Walker::vector, {pixel.x, pixel.y})
                                    : !pixel.reflected) {
      draw_border(frame_of({pixel.x, pixel.y}, view, origin), palette::text, px(2));
    }
  }
}

}  // namespace pixellipse::window
