#include <doctest/doctest.h>

#include "pixellipse/spans.hpp"
#include "scene/bundled.hpp"
#include "scene/figures.hpp"
#include "scene/read.hpp"
#include "window/document/document.hpp"
#include "window/document/editing.hpp"
#include "window/scenes.hpp"

using namespace pixellipse;
using namespace pixellipse::window;
using test::one_ellipse;

namespace {

void set_radius(Document& document, double radius) {
  scene::Item item = *document.item();
  std::get<scene::Radii>(item.geometry).radii.x = radius;
  document.set_item(item);
}

double radius(const Document& document) {
  return std::get<scene::Radii>(document.item()->geometry).radii.x;
}

Ellipse at_time(const scene::Item& item, double time) {
  return figure_at(one_ellipse(), item, time).shape.ellipse;
}

}  // namespace

TEST_CASE("a gesture that comes back to where it began is no edit") {
  for (const bool in_two_parts : {false, true}) {
    Document document{one_ellipse()};
    set_radius(document, 41);
    if (in_two_parts) {
      document.end_gesture();
    }
    set_radius(document, 40);
    document.join_gestures();
    document.end_gesture();
    CHECK(radius(document) == 40);
    CHECK_FALSE(document.can_undo());
    CHECK_FALSE(document.unsaved());
  }
}

TEST_CASE("one gesture is one step of undo") {
  Document document{one_ellipse()};
  set_radius(document, 41);
  set_radius(document, 42);
  document.end_gesture();
  set_radius(document, 50);
  document.undo();
  CHECK(radius(document) == 42);
  document.undo();
  CHECK(radius(document) == 40);
  CHECK_FALSE(document.can_undo());
  document.redo();
  CHECK(radius(document) == 42);
  set_radius(document, 7);
  CHECK_FALSE(document.can_redo());
}

TEST_CASE("work is unsaved exactly when it is not the version last saved") {
  Document document{one_ellipse()};
  set_radius(document, 40);
  CHECK_FALSE(document.unsaved());
  set_radius(document, 41);
  CHECK(document.unsaved());
  document.mark_saved(document.revision());
  document.end_gesture();
  CHECK_FALSE(document.unsaved());
  document.undo();
  CHECK(document.unsaved());
  document.redo();
  CHECK_FALSE(document.unsaved());
  document.undo();
  set_radius(document, 42);
  CHECK(document.unsaved());
}

TEST_CASE("a document knows whether it moves, through edits and their undoing") {
  Document document{one_ellipse(5)};
  CHECK(document.moves());
  document.set_item(one_ellipse().shapes[0]);
  CHECK_FALSE(document.moves());
  document.undo();
  CHECK(document.moves());
}

TEST_CASE("the selection follows adding, deleting and undoing") {
  Document document{one_ellipse()};
  document.add({.geometry = scene::Box{1, 1, 5, 5}});
  document.end_gesture();
  CHECK(document.selected() == 1);
  document.remove_selected();
  CHECK(radius(document) == 40);
  document.remove_selected();
  CHECK(document.item() == nullptr);
  document.remove_selected();
  document.undo();
  CHECK(std::holds_alternative<scene::Box>(document.item()->geometry));
}

TEST_CASE("a scene opens with its largest shape selected") {
  scene::Scene scene = one_ellipse();
  scene.shapes.insert(scene.shapes.begin(), {.geometry = scene::Radii{{}, {500, 0}}});
  CHECK(Document{scene}.selected() == 1);
}

TEST_CASE("every bundled scene opens on a shape that has an area") {
  REQUIRE_FALSE(scene::bundled_scenes().empty());
  for (const scene::BundledScene& bundled : scene::bundled_scenes()) {
    const Document document{scene::load_scene(bundled.path)};
    const Size size{document.scene().width, document.scene().height};
    View view;
    view.resize(size, size);
    const Shape shape = figure_at(document.scene(), *document.item(), 0).shape;
    CHECK_MESSAGE(view.shows(shape.ellipse.center()), bundled.title);
    CHECK_MESSAGE(cross(shape.ellipse.a(), shape.ellipse.b()) != 0, bundled.title);
  }
}

TEST_CASE("a fill or a closed arc that leaves dashes, caps or alignment unused says so") {
  const Shape plain{.style = Style::stroke, .arc = {Degrees{0}, Degrees{90}}};
  std::array shapes{plain, plain, plain};
  shapes[0].dash = {3, 2};
  shapes[1].cap = Cap::round;
  shapes[2].align = Align::inside;
  for (Shape shape : shapes) {
    CHECK(unused_settings(shape).empty());
    shape.close = Close::pie;
    CHECK(unused_settings(shape).starts_with("A closed arc"));
    shape.style = Style::fill;
    CHECK(unused_settings(shape).starts_with("A filled shape"));
  }
  CHECK(unused_settings({.style = Style::fill, .arc = plain.arc, .close = Close::pie}).empty());
}

TEST_CASE("following the canvas is no edit, and a tiny window harms nothing") {
  scene::Scene scene = one_ellipse();
  scene.fit = scene::Fit::scale;
  Document document{scene};
  document.set_canvas({400, 200});
  CHECK(radius(document) == 80);
  Shape shape = document.item()->shape;
  set_style(shape, Style::stroke);
  CHECK(shape.thickness.pixels() == 8);
  document.set_canvas({1, 1});
  document.set_canvas({0, -3});
  document.set_canvas({200, 100});
  CHECK(document.scene() == scene);
  CHECK_FALSE(document.unsaved());

  document.follow_canvas(false);
  document.set_canvas({640, 480});
  CHECK(document.scene().shapes == scene.shapes);
  document.undo();
  CHECK(document.scene().width == 640);
}

TEST_CASE("sizing the framebuffer by hand and following the window again moves no shape") {
  scene::Scene scene = one_ellipse();
  scene.fit = scene::Fit::scale;
  Document document{scene};
  document.set_canvas({947, 608});
  const scene::Scene before = document.scene();
  document.follow_canvas(false);
  for (const Size size : {Size{301, 77}, {4096, 4096}, {16, 16}}) {
    document.resize(size);
  }
  CHECK(to_ellipse(document.item()->geometry).center() == Point{8, 8});
  document.follow_canvas(true);
  CHECK(document.scene() == before);
}

TEST_CASE("a shape beyond the limits is refused") {
  Document document{one_ellipse()};
  set_radius(document, 2e6);
  CHECK(radius(document) == 40);
  document.set_item({.repeats = {{.count = scene::max_count}, {.count = 3}}});
  CHECK(figure_count(document.scene()) == 1);
}

TEST_CASE("a dragged handle lands under the mouse, in every form and while spinning") {
  const Point target{130, 90};
  for (const Form form : {Form::radii, Form::axes}) {
    for (const Handle handle : handles) {
      scene::Item item = one_ellipse(33).shapes[0];
      item.geometry = converted(item.geometry, form);
      const scene::Item moved = dragged(one_ellipse(), item, 12.3, handle, target);
      CHECK(length(position(at_time(moved, 12.3), handle) - target) < 0.75);
      CHECK_NOTHROW(at_time(dragged(one_ellipse(), item, 0, handle, {1e12, -1e12}), 0));
    }
  }
  const scene::Item box{.geometry = scene::Box{10, 10, 20, 11}};
  CHECK(dragged({}, box, 0, Handle::a, {33.4, 99}).geometry ==
        scene::Geometry{scene::Box{6, 10, 28, 11}});
  CHECK(dragged({}, box, 0, Handle::b, {0, 15}).geometry ==
        scene::Geometry{scene::Box{10, 15, 20, 1}});
}

TEST_CASE("the nearest handle is the one taken, and a point can be pulled open") {
  View view;
  view.resize({200, 100}, {200, 100});
  const Ellipse ellipse = Ellipse::from_radii({100, 50}, 8, 20);
  CHECK(handle_at(ellipse, view, {102, 50}, 10) == Handle::center);
  CHECK(handle_at(ellipse, view, {107, 50}, 10) == Handle::a);
  CHECK_FALSE(handle_at(ellipse, view, {10, 10}, 10));
  CHECK(handle_at(Ellipse::from_radii({100, 50}, 0, 0), view, {100, 50}, 10) == Handle::b);
}

TEST_CASE("changing the form leaves the ellipse as it stands, and a box upright") {
  scene::Item item = one_ellipse(20).shapes[0];
  const scene::Geometry radii = item.geometry;
  CHECK(converted(converted(converted(radii, Form::axes), Form::box), Form::radii) == radii);

  std::get<scene::Radii>(item.geometry).angle = 50;
  const double time = 2;  // Axis a points straight down.
  set_form(item, Form::box, time);
  CHECK(at_time(item, time) == Ellipse::from_radii({100, 50}, 20, 40));
}

TEST_CASE("an arc stays where it is when its ellipse becomes a box") {
  for (const double angle : {0, 90, 180, 270}) {
    scene::Item item = one_ellipse().shapes[0];
    std::get<scene::Radii>(item.geometry).angle = angle;
    item.shape.arc = {Degrees{10}, Degrees{120}};
    const Shape before = figure_at(one_ellipse(), item, 0).shape;
    set_form(item, Form::box, 0);
    const Shape after = figure_at(one_ellipse(), item, 0).shape;
    int shared = 0;
    for_each_span(before, bounds(before), [&](const Span& span) {
      REQUIRE(contains(after, span.x, span.y));
      ++shared;
    });
    CHECK(shared > 10);
  }
}

TEST_CASE("no new speed moves the shape from where it stands, in any form") {
  const double time = 1001.5;
  for (const Form form : {Form::radii, Form::axes, Form::box}) {
    scene::Item item = one_ellipse().shapes[0];
    set_form(item, form, time);
    item.motion = {.spin = 20, .drift = {3, 0}, .orbit = {.radii = {9, 5}, .speed = 11}};
    const Ellipse before = at_time(item, time);
    for (const double speed : {-7, 33, 0}) {
      scene::Motion motion = item.motion;
      motion.spin = motion.orbit.speed = speed;
      motion.drift = {speed, -speed};
      set_motion(one_ellipse(), item, motion, time);
      CHECK(item.motion.drift == motion.drift);
      for (const Handle handle : handles) {
        CHECK(length(position(at_time(item, time), handle) - position(before, handle)) < 0.2);
      }
    }
  }
}

TEST_CASE("a click picks what is seen there") {
  const auto circle = [](double x, double radius, Style style, Arc arc = {}) {
    return Figure{.shape = {.ellipse = Ellipse::from_radii({x, 0}, radius, radius),
                            .style = style,
                            .arc = arc}};
  };
  const std::array figures{circle(0, 20, Style::outline), circle(0, 24, Style::outline),
                           circle(30, 15, Style::fill),
                           circle(0, 21, Style::outline, {Degrees{80}, Degrees{100}})};
  CHECK(pick(figures, {-21, 0}, 5) == 0);
  CHECK(pick(figures, {-23, 0}, 5) == 1);
  CHECK(pick(figures, {20, 0}, 5) == 2);
  CHECK(pick(figures, {0, 21}, 5) == 3);
  CHECK_FALSE(pick(figures, {0, 0}, 5));

  Figure chord = circle(0, 40, Style::outline, {Degrees{0}, Degrees{180}});
  CHECK_FALSE(pick({&chord, 1}, {0, 2}, 5));
  chord.shape.close = Close::chord;
  CHECK(pick({&chord, 1}, {0, 2}, 5) == 0);
}
