#include "window/session.hpp"

#include <doctest/doctest.h>

#include "scene/bundled.hpp"
#include "window/document/examples.hpp"
#include "window/frames.hpp"
#include "window/scenes.hpp"

using namespace pixellipse;
using namespace pixellipse::window;
using test::frame;
using test::one_ellipse;
using test::run_until;

TEST_CASE("time passes only while the scene plays, and is the time of the picture") {
  Session session;
  scene::Scene scene = one_ellipse(30);
  scene.time = 5;
  session.open(Document{scene});
  frame(session, 1);
  CHECK(session.time() == 6);
  scene.time = 6;
  CHECK(session.picture().framebuffer.pixels == test::rendered(scene));

  SUBCASE("paused") {
    session.toggle_playing();
  }
  SUBCASE("stepping") {
    session.show(Tab::step);
  }
  SUBCASE("with a handle under the mouse") {
    session.canvas.pointer.handle = Handle::a;
  }
  SUBCASE("with a loop pointed at") {
    session.canvas.lit_loop = paper::Loop::axis_x;
  }
  frame(session, 1);
  CHECK(session.time() == 6);
}

TEST_CASE("a paused window opens a moving scene at its saved moment") {
  Session session;
  session.toggle_playing();
  scene::Scene scene = one_ellipse(30);
  scene.time = 5;
  session.open(Document{scene});
  frame(session, 1);
  CHECK(session.time() == 5);
}

TEST_CASE("axes that are typed in Step stay as typed, and the view fits them") {
  Session session;
  session.open(Document{scene::default_scene()});
  CHECK(session.canvas.colours_loops);
  frame(session, 1);
  session.show(Tab::step);
  for (const bool on_example : {false, true}) {
    session.show_example(on_example ? &paper_examples().front() : nullptr);
    for (const double size : {1, 15}) {
      session.set_axes(Point{8, 4} * size, Point{-2, 4} * size);
      for (const Size canvas : {Size{400, 300}, Size{900, 700}}) {
        session.advance(1, canvas);
        const Trace& trace = *session.stepper.trace();
        CHECK(trace.subject.ellipse.a() == Point{8, 4} * size);
        CHECK(trace.subject.ellipse.b() == Point{-2, 4} * size);
        CHECK(session.canvas.view.zoom() * size >= 9);
        CHECK(std::ranges::all_of(trace.steps, [&](const paper::Step& step) {
          return session.canvas.view.shows(to_point(step.pixels[0])) && step.pixels[0].x >= 0;
        }));
      }
    }
  }
}

TEST_CASE("frames go on under the heaviest scene, and an edit does not wait for it") {
  const test::BothWays threads;
  Session session;
  session.open(Document{test::heaviest_scene()});
  run_until(session, [&] { return session.painter.progress().value_or(0) > 0; });
  CHECK_FALSE(session.picture().complete);

  session.document.set_item(one_ellipse().shapes[0]);
  run_until(session, [&] { return session.picture().complete; });
  CHECK(session.picture().figures.size() == 1);
}

TEST_CASE("a zoomed view follows the walk, and visits each difference") {
  Session session;
  scene::Scene scene = one_ellipse();
  scene.shapes[0].geometry = scene::Radii{{100, 50}, {36, 31}};
  session.open(Document{scene});
  session.show(Tab::step);
  frame(session);
  session.canvas.view.look_at({0, 0}, 32);
  session.step_by(3);
  CHECK(session.stepper.index() == 3);
  CHECK(session.canvas.view.shows(to_point(session.stepper.step()->pixels[0])));

  session.show(Tab::compare);
  frame(session);
  const auto differences = session.picture().differences.listed;
  REQUIRE(differences.size() == 4);
  for (std::size_t visit = 0; visit < 5; ++visit) {
    session.step_by(1);
    CHECK(session.canvas.view.to_scene({200, 150}) == to_point(differences[visit % 4]));
  }
}

TEST_CASE("a comparison has no verdict until it is whole, and is never shown in part") {
  const test::BothWays threads;
  Session session;
  session.open(Document{one_ellipse()});
  session.show(Tab::compare);
  session.show_example(nullptr);
  frame(session);
  CHECK(session.verdict() == Verdict::agree);
  session.document.set_item({.geometry = scene::Radii{{-50, -50}, {5, 5}}});
  frame(session);
  CHECK(session.verdict() == Verdict::nothing_drawn);

  session.open(Document{test::heaviest_scene()});
  run_until(session, [&] { return session.painter.progress() && session.painter.is_foreign(); });
  CHECK(session.verdict() == Verdict::pending);

  session.show(Tab::draw);
  run_until(session, [&] {
    CHECK((session.picture().complete || session.picture().job.subject.index() == 0));
    return !session.painter.is_foreign();
  });
  CHECK(std::holds_alternative<Drawing>(session.picture().job.subject));
  CHECK(session.meters.live.headline.rate().ellipses == 0);
}

TEST_CASE("the hint speaks of handles only where some are shown") {
  Session session;
  session.open(Document{one_ellipse()});
  frame(session);
  const auto speaks = [&] { return session.hints().front() == "Drag a handle"; };
  for (const Tab tab : {Tab::step, Tab::compare, Tab::draw}) {
    session.show(tab);
    CHECK(speaks() == (tab == Tab::draw));
  }
  session.canvas.guides = false;
  CHECK_FALSE(speaks());
}

TEST_CASE("the method is the library's") {
  Session session;
  session.open(Document{one_ellipse()});
  frame(session);
  const Shape inside{Ellipse::from_radii({100, 50}, 40, 20)};
  Image image = session.picture().framebuffer;
  for (const Shape& shape :
       {inside, {inside.ellipse, Style::fill}, {Ellipse::from_radii({300, 50}, 9, 9)}}) {
    CHECK(session.painter.method_for(shape, Format::argb32, {}) ==
          method_for(image.surface(), shape));
  }
}

TEST_CASE("Compare opens on a difference, and no example costs the user anything") {
  Session session;
  session.open(Document{one_ellipse()});
  session.document.add({.geometry = scene::Radii{{100, 50}, {30, 20}}});
  frame(session);
  session.canvas.view.look_at({7, 9}, 8);
  const scene::Scene before = session.document.scene();

  session.show(Tab::compare);
  frame(session);
  CHECK(session.verdict() == Verdict::pending);
  frame(session);
  CHECK(session.verdict() == Verdict::differ);
  CHECK(session.shown().name() == "Gaps at flat tips");
  session.shown().remove_selected();

  session.show(Tab::draw);
  frame(session);
  CHECK(session.shown().scene() == before);
  CHECK(session.document.can_undo());
  CHECK(session.canvas.view.to_scene({200, 150}) == Point{7, 9});
}

TEST_CASE("a window at rest does not draw its picture back to back") {
  Session session;
  session.open(Document{one_ellipse(30)});
  frame(session, 3);
  CHECK_FALSE(session.at_rest());
  session.toggle_playing();
  CHECK(session.at_rest());

  // A picture is repeated only once it has stood a hundred times as long as it took.
  for (int count = 0; count < 50; ++count) {
    const Picture* before = &session.picture();
    const measure::Seconds due = measure::now() - session.painter.age() + 99 * before->cost;
    const bool idle = !session.painter.busy();
    session.update();
    if (idle && (session.painter.busy() || &session.picture() != before)) {
      CHECK(measure::now() > due);
    }
  }
  session.touch();
  CHECK_FALSE(session.at_rest());
}
