#include "window/session.hpp"

#include <doctest/doctest.h>

#include <thread>

#include "window/scenes.hpp"

using namespace pixellipse;
using namespace pixellipse::window;
using test::one_ellipse;

namespace {

void frame(Session& session, double seconds = 0) {
  session.advance(seconds, {400, 300});
  session.repaint(true);
}

/// Runs frames that do not wait for their pictures.
template <class Condition>
void run_until(Session& session, Condition condition) {
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::minutes{3};
  while (!condition()) {
    REQUIRE(std::chrono::steady_clock::now() < deadline);
    session.advance(0.01, {400, 300});
    session.repaint();
    std::this_thread::sleep_for(std::chrono::milliseconds{5});
  }
}

}  // namespace

TEST_CASE("time passes only while the scene plays, and is the time of the picture") {
  Session session;
  scene::Scene scene = one_ellipse(30);
  scene.time = 5;
  session.open(scene, false);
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
    session.pointer.handle = Handle::a;
  }
  frame(session, 1);
  CHECK(session.time() == 6);
}

TEST_CASE("frames go on under the heaviest scene, and an edit does not wait for it") {
  Session session;
  session.open(test::heaviest_scene(), false);
  run_until(session, [&] { return session.progress().value_or(0) > 0; });
  CHECK(session.picture().framebuffer.size.empty());

  session.document.set_item(one_ellipse().shapes[0]);
  run_until(session, [&] { return session.picture().complete; });
  CHECK(session.picture().figures.size() == 1);
}

TEST_CASE("a zoomed view follows the walk, and visits each difference") {
  Session session;
  scene::Scene scene = one_ellipse();
  scene.shapes[0].geometry = scene::Radii{{100, 50}, {36, 31}};
  session.open(scene, false);
  session.show(Tab::step);
  frame(session);
  session.view.look_at({0, 0}, 32);
  session.step_by(3);
  CHECK(session.stepper.index() == 3);
  CHECK(session.view.shows(to_point(session.stepper.step()->pixels[0])));

  session.show(Tab::compare);
  frame(session);
  const auto differences = session.picture().differences.listed;
  REQUIRE(differences.size() == 4);
  for (std::size_t visit = 0; visit < 5; ++visit) {
    session.step_by(1);
    CHECK(session.view.to_scene({200, 150}) == to_point(differences[visit % 4]));
  }
}

TEST_CASE("the race runs in the background, and knows when its scene has changed") {
  Session session;
  session.open(one_ellipse(), false);
  session.show(Tab::race);
  run_until(session, [&] { return !session.measuring(); });
  const auto results = session.race.status().results;
  CHECK(results.size() == 5);
  for (const measure::Result& result : results) {
    CHECK(result.rate.pixels_per_second() > 0);
  }
  CHECK_FALSE(session.race_is_stale());
  session.document.remove_selected();
  CHECK(session.race_is_stale());
}

TEST_CASE("a tab reached during another tab's measurement starts its own afterwards") {
  Session session;
  session.open(one_ellipse(), false);
  session.loops.start(table_cases(), {.rounds = 1'000'000});
  session.show(Tab::race);
  CHECK_FALSE(session.race.status().started);
  session.loops.cancel();
  run_until(session, [&] { return session.race.status().started; });
  CHECK_FALSE(session.race_is_stale());
}

TEST_CASE("a cancelled measurement keeps what it has, and a failed one says why") {
  Measurement measurement;
  const auto finish = [&measurement] {
    while (measurement.running()) {
      std::this_thread::sleep_for(std::chrono::milliseconds{1});
    }
    return measurement.status();
  };
  measurement.start(table_cases(), {.rounds = 1'000'000});
  measurement.cancel();
  CHECK(finish().results.empty());

  std::vector<measure::Case> cases{table_cases().front(), {}};
  cases.back().candidates = []() -> std::vector<measure::Candidate> {
    throw std::runtime_error{"no room"};
  };
  measurement.start(cases, {.rounds = 1, .sample = {}});
  CHECK(finish().results.size() == paper::loops.size());
  CHECK(finish().failure == "no room");
}
