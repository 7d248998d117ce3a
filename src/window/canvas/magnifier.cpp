#include "window/canvas/magnifier.hpp"

#include <algorithm>

#include "window/canvas/projection.hpp"

namespace pixellipse::window {
namespace {

View view_on(const Session& session, Point target, Size cells, int cell) {
  View view;
  view.resize(session.canvas.view.scene(), {cells.width * cell, cells.height * cell});
  view.look_at(rounded(target), cell);
  return view;
}

/// The end of axis a, where the first loop meets the last. If that is hidden or cut off, it is the
/// next place round the curve that is not.
Point place_on(const Shape& shape, Size scene) {
  const Ellipse& ellipse = shape.ellipse;
  for (int degrees = 0; degrees < 360; degrees += 2) {
    const Point circle = turned({1, 0}, degrees);
    const Point at = ellipse.center() + ellipse.a() * circle.x + ellipse.b() * circle.y;
    if (at.x >= 0 && at.y >= 0 && at.x < scene.width && at.y < scene.height &&
        is_within_arc(shape, at)) {
      return at;
    }
  }
  return scene.middle();
}

}  // namespace

std::optional<View> magnifier_view(const Session& session, double unit) {
  const Canvas& canvas = session.canvas;
  if (session.tab() == Tab::step) {
    const paper::Step* step = session.stepper.step();
    if (step == nullptr || session.stepper.walk().walker != Walker::paper) {
      return std::nullopt;
    }
    // Halfway to the diagonal candidate, so that three rows hold the pixel and both candidates.
    View view = view_on(session, {}, {7, 3}, static_cast<int>(56 * unit));
    const Point at = to_point(step->pixels[0]);
    view.look_at(is_failing_test(*step) ? at : (at + to_point(step->diagonal)) * 0.5, view.zoom());
    return view;
  }
  const auto shape = session.selected_shape();
  if (session.tab() != Tab::draw || !shape || !canvas.guides || canvas.view.zoom() >= detail_zoom) {
    return std::nullopt;
  }
  const auto [width, height] = canvas.view.canvas();
  const int cell = static_cast<int>(std::max(detail_zoom, 9 * unit));
  const int rows = std::clamp(std::min(width / 3, 2 * height / 5) / cell, 5, 21) | 1;
  return view_on(session, canvas.pointer.pixel.value_or(place_on(*shape, canvas.view.scene())),
                 {rows, rows}, cell);
}

}  // namespace pixellipse::window
