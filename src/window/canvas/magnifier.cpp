#include "window/canvas/magnifier.hpp"

#include <algorithm>

#include "window/canvas/projection.hpp"

namespace pixellipse::window {
namespace {

View view_on(const Session& session, Point target, int cells, int cell) {
  View view;
  view.resize(session.canvas.view.scene(), {cells * cell, cells * cell});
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

std::optional<Magnifier> magnifier_of(const Session& session, double unit) {
  const Canvas& canvas = session.canvas;
  const auto [width, height] = canvas.view.canvas();
  const auto shape = session.selected_shape();
  if (!shape || !canvas.guides) {
    return std::nullopt;
  }
  if (const Walk walk = session.stepper.walk();
      walk.step() != nullptr && walk.walker == Walker::paper) {
    const int cell = static_cast<int>(std::clamp(width / 10.0, 44 * unit, 64 * unit));
    return Magnifier{view_on(session, to_point(walk.step()->pixels[0]), 3, cell), shape->ellipse};
  }
  if (session.tab() != Tab::draw || canvas.view.zoom() >= detail_zoom) {
    return std::nullopt;
  }
  const int cell = static_cast<int>(std::max(detail_zoom, 9 * unit));
  const int cells = std::clamp(std::min(width / 3, 2 * height / 5) / cell, 5, 21) | 1;
  const std::span<const Figure> figures = session.picture().figures;
  if (const auto pixel = canvas.pointer.pixel) {
    if (const auto near = pick(figures, *pixel, cells / 2.0)) {
      return Magnifier{view_on(session, *pixel, cells, cell), figures[*near].shape.ellipse};
    }
  }
  return Magnifier{view_on(session, place_on(*shape, canvas.view.scene()), cells, cell),
                   shape->ellipse};
}

}  // namespace pixellipse::window
