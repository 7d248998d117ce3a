#include <doctest/doctest.h>

#include <algorithm>
#include <map>

#include "window/base/text.hpp"
#include "window/frames.hpp"
#include "window/scenes.hpp"
#include "window/throughput/axis.hpp"

using namespace pixellipse;
using namespace pixellipse::window;
using measure::Seconds;
using test::frame;
using test::one_ellipse;
using test::run_until;

namespace {

void set_geometry(Session& session, const scene::Geometry& geometry) {
  scene::Item item = *session.document.item();
  item.geometry = geometry;
  session.document.set_item(item);
}

void await_shape(Session& session) {
  frame(session);
  run_until(session, [&] { return !session.meters.shape.freshness().stale(); });
}

/// A measurement that never ends by itself.
void start_endless(Measurement& measurement) {
  measurement.start([] { return std::vector{measure::figure_case({}, {})}; },
                    {.rounds = 1'000'000});
}

}  // namespace

TEST_CASE("numbers are grouped, rounded and given their unit") {
  CHECK(grouped(999) == "999");
  CHECK(grouped(-1'234'567) == "−1,234,567");
  CHECK(grouped(paper::Integer{1} << 70) == "1,180,591,620,717,411,303,424");
  CHECK(decimal(1200.5) == "1,200.5");
  CHECK(decimal(100) == "100");
  CHECK(decimal(-0.001) == "0");
  CHECK(three_digits(9.996) == "10.0");
  CHECK(three_digits(0.01234) == "0.0123");
  CHECK(prefixed(999.6e6, "px/s").text() == "1.00 Gpx/s");
  CHECK(prefixed(0, "px/s").text() == "0 px/s");
  CHECK(duration(4.5e-6).text() == "4.50 µs");
  CHECK(duration(1234).text() == "1,234 s");
  CHECK(abridged(1.5e9) == "1.5G");
  CHECK(abridged(0) == "0");
  CHECK(per_pixel({.pixels = 4, .time = Seconds{1e-8}}).text() == "2.50 ns");
  CHECK(per_pixel({.time = Seconds{1e-8}}).number == "–");
}

TEST_CASE("an axis starts at zero, unless the rates span a decade") {
  const Axis even{std::array{0.0, 1e8, 3.1e8}};
  CHECK_FALSE(even.logarithmic());
  CHECK(even.ticks(3) == std::vector{0.0, 2e8, 4e8});
  CHECK(even.share(1e8) == 0.25);

  const Axis decades{std::array{2e7, 5e10}};
  CHECK(decades.ticks(9) == std::vector{1e7, 1e8, 1e9, 1e10, 1e11});
  CHECK(decades.ticks(3) == std::vector{1e7, 1e9, 1e11});
  CHECK(decades.share(1e9) == doctest::Approx(0.5));
  CHECK(Axis{{}}.ticks(3).empty());
}

TEST_CASE("a reading stands for half a second, and never mixes two settings") {
  Gauges gauges;
  const auto picture = [&gauges](std::size_t pixels, double seconds, int threads) {
    gauges.add_picture({.pixels = pixels, .ellipses = 1, .passes = 1, .time = Seconds{seconds}},
                       {.threads = threads}, Method::walk);
    gauges.add_frame(Seconds{0.001}, Seconds{0.004}, Seconds{0.125});
  };
  picture(100, 1, 1);
  picture(300, 1, 1);
  picture(300, 1, 1);
  CHECK(gauges.rate().pixels_per_second() == 100);
  CHECK_FALSE(gauges.spread());
  picture(300, 1, 1);
  CHECK(gauges.rate().pixels_per_second() == 250);
  CHECK(gauges.spread() == 0.4);
  CHECK(gauges.frames().per_second() == 8);
  CHECK(gauges.frames().mean(gauges.frames().upload) == doctest::Approx(0.001));

  gauges.cause = "Threads";
  for (int count = 0; count < 4; ++count) {
    picture(7, 1, 2);
    CHECK(gauges.rate().pixels_per_second() == 7);
  }
  CHECK(gauges.history()[4].edit == "Threads");
  CHECK(std::ranges::count(gauges.history(), "", &Gauges::Sample::edit) == 7);
  for (int count = 0; count < 500; ++count) {
    picture(7, 1, 2);
  }
  CHECK(gauges.history().size() == Gauges::history_length);
}

TEST_CASE("the selected ellipse's own loops are measured, and follow each edit") {
  const test::BothWays threads;
  Session session;
  session.open(Document{one_ellipse()});
  for (const scene::Axes axes : {scene::Axes{{100, 50}, {40, 0}, {0, 20}},
                                 {{100, 50}, {40, 20}, {-10, 20}},
                                 {{100, 50}, {20, 30}, {-24, 16}}}) {
    set_geometry(session, axes);
    await_shape(session);
    std::map<paper::Loop, std::size_t> walked;
    paper::for_each_step(to_ellipse(axes),
                         [&](const paper::Step& step) { walked[step.loop] += step.pixel_count; });
    std::map<paper::Loop, std::size_t> measured;
    for (const measure::Result& result : session.meters.shape.results()) {
      CHECK(result.rate.pixels_per_second() > 0);
      if (result.loop) {
        measured[*result.loop] = result.rate.pixels / result.rate.passes;
      }
    }
    CHECK(measured == walked);
    for (const char* name : {"scalar", "vector", "store-limit"}) {
      CHECK(session.meters.shape.find(name) != nullptr);
    }
  }
  session.document.remove_selected();
  await_shape(session);
  CHECK(session.meters.shape.results().empty());
}

TEST_CASE("later rates are ratios to a pinned baseline") {
  Session session;
  Meters& meters = session.meters;
  session.open(Document{one_ellipse()});
  await_shape(session);
  const double pinned = meters.shape.find("scalar")->rate.pixels_per_second();
  meters.pin(true);
  CHECK(meters.gauges.baseline == meters.gauges.rate().pixels_per_second());

  set_geometry(session, scene::Radii{{100, 50}, {9, 4}});
  await_shape(session);
  const measure::Result& now = *meters.shape.find("scalar");
  CHECK(meters.shape.ratio(now) == now.rate.pixels_per_second() / pinned);
  meters.pin(false);
  CHECK_FALSE(meters.shape.ratio(now));
  CHECK_FALSE(meters.gauges.baseline);
}

TEST_CASE("the race follows the settings, and is stale once any of them changes") {
  Session session;
  const Measurement& race = session.meters.race;
  session.open(Document{one_ellipse()});
  session.options = {.threads = 1, .kernel = Kernel::scalar()};
  session.drawing.format = Format::gray8;
  session.show(Tab::race);
  run_until(session, [&] { return !race.results().empty(); });
  session.cancel_measurements();
  CHECK(race.results().size() == 5);
  CHECK(race.find("vector")->format == Format::gray8);
  CHECK(race.find("threads")->note.find("1 thread") != std::string::npos);
  CHECK(session.meters.race_title() == "On this scene: 1 ellipse");

  const auto is_stale_after = [&](auto change) {
    const auto before = std::pair{session.options, session.drawing};
    change();
    session.advance(1, {400, 300});
    const bool stale = race.freshness().stale();
    CHECK(race.freshness().greyness() == (stale ? 1 : 0));
    CHECK(session.meters.gauges.freshness.stale() == stale);
    std::tie(session.options, session.drawing) = before;
    return stale;
  };
  frame(session);
  CHECK(is_stale_after([&] { session.options.threads = 2; }));
  CHECK(is_stale_after([&] { session.drawing.format = Format::rgb24; }));
  CHECK(is_stale_after([&] { session.options.kernel = {}; }) == (Kernel{} != Kernel::scalar()));
  CHECK_FALSE(is_stale_after([] {}));
  CHECK(is_stale_after([&] { session.document.remove_selected(); }));
}

TEST_CASE("a tab reached during another tab's measurement starts its own afterwards") {
  Session session;
  session.open(Document{one_ellipse()});
  start_endless(session.meters.loops);
  session.show(Tab::race);
  frame(session);
  CHECK_FALSE(session.meters.race.running());
  session.meters.loops.cancel();
  run_until(session, [&] { return session.meters.race.running(); });
}

TEST_CASE("a cancelled measurement keeps what it has, and a failed one says why") {
  const test::BothWays threads;
  Session session;
  Measurement& measurement = session.meters.loops;
  start_endless(measurement);
  run_until(session, [&] { return !measurement.results().empty(); });
  measurement.cancel();
  run_until(session, [&] { return !measurement.running(); });
  CHECK_FALSE(measurement.results().empty());

  measurement.start([]() -> std::vector<measure::Case> { throw std::runtime_error{"no room"}; },
                    {});
  run_until(session, [&] { return !measurement.running(); });
  CHECK(measurement.failure() == "no room");
}
