#include "window/document/editing.hpp"

#include <algorithm>
#include <utility>

#include "scene/figures.hpp"
#include "window/base/palette.hpp"

namespace pixellipse::window {
namespace {

double limited(double value) {
  return std::clamp<double>(value, -max_coordinate, max_coordinate);
}

Point limited(Point point) {
  return {limited(point.x), limited(point.y)};
}

/// One drag, in the terms of the shape at rest.
struct Drag {
  Handle handle;
  Point shift;  ///< Of the centre.
  Point axis;   ///< From the centre to the target.
  double parts;

  [[nodiscard]] Point snapped(Point point) const { return limited(rounded(point, parts)); }
  [[nodiscard]] double radius() const { return limited(rounded(length(axis), parts)); }

  void operator()(scene::Radii& form) const {
    if (handle == Handle::center) {
      form.center = snapped(form.center + shift);
      return;
    }
    (handle == Handle::a ? form.radii.x : form.radii.y) = radius();
    if (radius() > 0) {
      form.angle = wrapped(rounded(direction(axis) - (handle == Handle::a ? 0 : 90), 10));
    }
  }

  void operator()(scene::Axes& form) const {
    if (handle == Handle::center) {
      form.center = snapped(form.center + shift);
    } else {
      (handle == Handle::a ? form.a : form.b) = snapped(axis);
    }
  }

  void operator()(scene::Box& box) const {
    // Both sides move by the same whole steps, so that the centre stays where it is.
    const auto stretch = [this](double& start, double& size, double radius) {
      const double most = std::floor((max_coordinate - size) / 2);
      const double growth = std::clamp(rounded(std::abs(radius) - (size - 1) / 2, parts),
                                       std::ceil((1 - size) / 2), std::max(most, 0.0));
      start = limited(start - growth);
      size += 2 * growth;
    };
    if (handle == Handle::center) {
      const Point corner = snapped(Point{box.x, box.y} + shift);
      box = {corner.x, corner.y, box.width, box.height};
    } else if (handle == Handle::a) {
      stretch(box.x, box.width, axis.x);
    } else {
      stretch(box.y, box.height, axis.y);
    }
  }
};

/// Turns the shape at rest. A box cannot lean, and becomes radii.
void turn(scene::Geometry& geometry, double degrees) {
  if (wrapped(degrees) == 0) {
    return;
  }
  if (auto* axes = std::get_if<scene::Axes>(&geometry)) {
    for (Point* axis : {&axes->a, &axes->b}) {
      *axis = limited(rounded(turned(*axis, wrapped(degrees)), 1000));
    }
    return;
  }
  geometry = converted(geometry, Form::radii);
  double& angle = std::get<scene::Radii>(geometry).angle;
  angle = wrapped(rounded(angle + degrees, 1000));
}

}  // namespace

Point position(const Ellipse& ellipse, Handle handle) {
  if (handle == Handle::center) {
    return ellipse.center();
  }
  return ellipse.center() + (handle == Handle::a ? ellipse.a() : ellipse.b());
}

std::optional<Handle> handle_at(const Ellipse& ellipse, const View& view, Point at, double reach) {
  std::optional<Handle> nearest;
  for (const Handle handle : handles) {
    if (const double distance = length(view.to_canvas(position(ellipse, handle)) - at);
        distance <= reach) {
      reach = distance;
      nearest = handle;
    }
  }
  return nearest;
}

scene::Item dragged(const scene::Scene& scene, scene::Item item, double time, Handle handle,
                    Point target, double parts) {
  const Point offset = target - figure_at(scene, item, time).shape.ellipse.center();
  std::visit(Drag{handle, offset, turned(offset, -wrapped(item.motion.spin * time)), parts},
             item.geometry);
  return item;
}

std::optional<std::size_t> pick(std::span<const Figure> figures, Point at, double reach) {
  std::optional<std::size_t> nearest;
  int tries = 1000;  // Bounds the time in a crowd, where the top ones hide the rest anyway.
  for (std::size_t index = figures.size(); index-- > 0 && tries > 0;) {
    const Shape& shape = figures[index].shape;
    const Ellipse& ellipse = shape.ellipse;
    const Point apart = at - ellipse.center();
    const double margin = reach + shape.thickness.pixels();
    if (std::abs(apart.x) > std::abs(ellipse.a().x) + std::abs(ellipse.b().x) + margin ||
        std::abs(apart.y) > std::abs(ellipse.a().y) + std::abs(ellipse.b().y) + margin) {
      continue;
    }
    --tries;
    const auto covers = [pixel = rounded(limited(at))](const Shape& area) {
      return contains(area, static_cast<int>(pixel.x), static_cast<int>(pixel.y));
    };
    if (shape.style != Style::outline && covers(shape)) {
      return nearest.value_or(index);
    }
    const bool on_path = !shape.arc.whole() && covers({.ellipse = ellipse,
                                                       .style = Style::stroke,
                                                       .thickness = Thickness{2 * reach + 2},
                                                       .arc = shape.arc,
                                                       .close = shape.close});
    const double distance = ellipse.distance(at);
    if (on_path && !nearest && distance >= reach && shape.close != Close::open) {
      nearest = index;  // By a straight edge, unless some curve is within reach.
    } else if (distance < reach && (shape.arc.whole() || on_path)) {
      reach = distance;
      nearest = index;
    }
  }
  return nearest;
}

scene::Geometry converted(const scene::Geometry& geometry, Form form) {
  if (static_cast<std::size_t>(form) == geometry.index()) {
    return geometry;
  }
  const Ellipse ellipse = to_ellipse(geometry);
  if (form == Form::axes) {
    return scene::Axes{rounded(ellipse.center()), rounded(ellipse.a()), rounded(ellipse.b())};
  }
  Point radii = limited(rounded(Point{length(ellipse.a()), length(ellipse.b())}, 2));
  if (form == Form::radii) {
    return scene::Radii{ellipse.center(), radii, wrapped(rounded(direction(ellipse.a()), 10))};
  }
  if (std::abs(ellipse.a().y) > std::abs(ellipse.a().x)) {
    radii = {radii.y, radii.x};
  }
  const Point corner = limited(rounded(ellipse.center() - radii));
  const Point size = limited(radii * 2 + Point{1, 1});
  return scene::Box{corner.x, corner.y, size.x, size.y};
}

void set_form(scene::Item& item, Form form, double time) {
  if (form == Form::box && !std::holds_alternative<scene::Box>(item.geometry)) {
    turn(item.geometry, std::exchange(item.motion.spin, 0) * time);
    // A box's axis a points right, and the arc counts from there.
    if (Arc& arc = item.shape.arc; !arc.whole()) {
      const double quarters = rounded(direction(to_ellipse(item.geometry).a()) / 90);
      arc = {Degrees{wrapped(arc.from().value + 90 * quarters)},
             Degrees{wrapped(arc.to().value + 90 * quarters)}};
    }
  }
  item.geometry = converted(item.geometry, form);
}

void set_motion(const scene::Scene& scene, scene::Item& item, scene::Motion motion, double time) {
  if (motion == item.motion) {
    return;
  }
  const auto center = [&] { return figure_at(scene, item, time).shape.ellipse.center(); };
  const auto shift = [&item](Point by) {
    std::visit(Drag{Handle::center, by, {}, 100}, item.geometry);
  };
  const Point before = center();
  const scene::Motion old = std::exchange(item.motion, motion);
  turn(item.geometry, (old.spin - motion.spin) * time);
  if (motion.orbit.speed != old.orbit.speed) {
    item.motion.orbit.phase =
        wrapped(rounded(motion.orbit.phase + (old.orbit.speed - motion.orbit.speed) * time, 1000));
  }
  if (motion.drift != old.drift) {
    // Drift wraps round the canvas. Starting from the present place keeps the centre near it.
    shift(before - to_ellipse(item.geometry).center());
    shift(before - center());
  }
}

void set_style(Shape& shape, Style style) {
  shape.style = style;
  if (style == Style::stroke && shape.thickness == Thickness{}) {
    shape.thickness = Thickness{8};
  }
}

std::string_view unused_settings(const Shape& shape) {
  const Shape used = simplified(shape);
  if (used.dash.solid() == shape.dash.solid() && used.cap == shape.cap &&
      used.align == shape.align) {
    return "";
  }
  if (shape.style == Style::interior || shape.style == Style::fill) {
    return "A filled shape has no dashes, caps or alignment. Stroke brings them back.";
  }
  return used.close == Close::open
             ? ""
             : "A closed arc has no dashes, caps or alignment. Open brings them back.";
}

void add_repeat(scene::Item& item) {
  const bool first = item.repeats.empty();
  item.repeats.push_back(
      {.count = first ? 6 : 3,
       .step = first ? scene::Change{.angle = 30, .hue = 30} : scene::Change{.scale = -0.2}});
}

double wrapped(double degrees) {
  const double rest = rounded(degrees - 360 * std::floor(degrees / 360), 1e9);
  return rest < 360 ? rest : 0;
}

scene::Item new_item(const View& view, const scene::Item* model, std::size_t index) {
  constexpr std::array colors{palette::amber, palette::green, palette::red, palette::violet};
  const double room = std::min({view.canvas().width / view.zoom(), 1.0 * view.scene().width,
                                view.canvas().height / view.zoom(), 1.0 * view.scene().height});
  const Point middle = view.to_scene(view.canvas().middle());
  scene::Item item = model != nullptr ? *model : scene::Item{};
  // Each is turned further than the last, so that none hides another.
  item.geometry = scene::Radii{rounded(Point{std::clamp(middle.x, 0.0, view.scene().width - 1.0),
                                             std::clamp(middle.y, 0.0, view.scene().height - 1.0)}),
                               {std::ceil(room / 4), std::ceil(room / 8)},
                               wrapped(25.0 * static_cast<double>(index + 1))};
  item.paint.color = colors[index % colors.size()];
  item.shape.arc = {};
  item.group.clear();
  item.motion = {};
  item.repeats.clear();
  return item;
}

}  // namespace pixellipse::window
