#include "window/canvas/magnifier.hpp"

#include <algorithm>
#include <cmath>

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

/// The side of the largest square in a corner of the canvas that leaves a circle in its middle
/// clear. The circle must fit the canvas.
double corner_beside(double radius, Size canvas) {
  const double shorter = std::min(canvas.width, canvas.height) / 2.0;
  const double longer = std::max(canvas.width, canvas.height) / 2.0;
  const double excess = longer - shorter;
  if (excess >= radius) {
    return longer - radius;  // The square's side meets the circle, and not its corner.
  }
  return (longer + shorter - std::sqrt(2 * radius * radius - excess * excess)) / 2;
}

/// The side of Draw's magnifier, in screen pixels. It gives way to an ellipse that turns in the
/// middle of the canvas, and to the labels round that.
double draw_side(const Ellipse& ellipse, const View& view, double unit) {
  const auto [width, height] = view.canvas();
  const double swept =
      std::min(ellipse.radii().longer * view.zoom() + 16 * unit, std::min(width, height) / 2.0);
  const double clear = corner_beside(swept, view.canvas()) - magnifier_margin * unit;
  return std::max(std::min({clear, width / 3.0, 0.4 * height}), 54 * unit);
}

/// The side of each of the 3 × 3 pixels of Step's magnifier, which are large enough to hold a
/// number. 0 if it is not shown.
int step_cell(const Session& session) {
  if (const Walk walk = session.stepper.walk();
      walk.step() == nullptr || walk.walker != Walker::paper || !session.canvas.guides) {
    return 0;
  }
  const double unit = session.canvas.unit;
  const auto [width, height] = session.canvas.view.canvas();
  return static_cast<int>(std::min(std::clamp(width / 10.0, 44 * unit, 64 * unit),
                                   (height - 2 * magnifier_margin * unit) / 3));
}

}  // namespace

std::optional<Magnifier> magnifier_of(const Session& session) {
  const Canvas& canvas = session.canvas;
  const auto shape = session.selected_shape();
  if (!shape || !canvas.guides) {
    return std::nullopt;
  }
  if (const int cell = step_cell(session); cell > 0) {
    return Magnifier{view_on(session, to_point(session.stepper.step()->pixels[0]), 3, cell),
                     shape->ellipse};
  }
  if (session.tab() != Tab::draw || canvas.view.zoom() >= detail_zoom) {
    return std::nullopt;
  }
  // A small magnifier has smaller pixels before it has fewer. An odd number has one in the middle.
  const double side = draw_side(shape->ellipse, canvas.view, canvas.unit);
  const int cell = static_cast<int>(std::max(detail_zoom, std::min(side / 11, 9 * canvas.unit)));
  const int cells = (std::min(static_cast<int>(side) / cell, 21) - 1) | 1;
  const std::span<const Figure> figures = session.picture().figures;
  if (const auto pixel = canvas.pointer.pixel) {
    if (const auto near = pick(figures, *pixel, cells / 2.0)) {
      return Magnifier{view_on(session, *pixel, cells, cell), figures[*near].shape.ellipse};
    }
  }
  return Magnifier{view_on(session, place_on(*shape, canvas.view.scene()), cells, cell),
                   shape->ellipse};
}

int step_magnifier_reach(const Session& session) {
  const int cell = step_cell(session);
  return cell > 0 ? 3 * cell + static_cast<int>(magnifier_margin * session.canvas.unit) : 0;
}

}  // namespace pixellipse::window
