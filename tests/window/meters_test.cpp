#include <doctest/doctest.h>

#include <algorithm>
#include <map>
#include <set>

#include "window/base/text.hpp"
#include "window/frames.hpp"
#include "window/scenes.hpp"
#include "window/throughput/axis.hpp"
#include "window/throughput/verdict.hpp"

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

const Reading& live(const Session& session) {
  return session.meters.live.reading();
}

void await_shape(Session& session) {
  frame(session);
  run_until(session, [&] { return !live(session).stale; });
}

const measure::Result& found(const Session& session, std::string_view name) {
  const measure::Result* result = live(session).find(name);
  REQUIRE_MESSAGE(result != nullptr, name);
  return *result;
}

std::string verdict(const Session& session) {
  return outline_verdict(live(session), Method::half_walk);
}

/// A runner that took the same time for one ellipse in each of seven rounds.
measure::Result runner(const char* name, const char* title, measure::Role role, std::size_t pixels,
                       double time, measure::Costs costs) {
  return {.runner = {name, title, role},
          .name = name,
          .rate = {pixels, 1, Seconds{time}},
          .rounds = std::vector(7, time),
          .costs = costs};
}

}  // namespace

TEST_CASE("numbers are grouped, rounded and given their unit") {
  CHECK(grouped(999) == "999");
  CHECK(grouped(-1'234'567) == "−1,234,567");
  CHECK(grouped(std::int64_t{1} << 60) == "1,152,921,504,606,846,976");
  CHECK(decimal(1200.5) == "1,200.5");
  CHECK(decimal(100) == "100");
  CHECK(decimal(-0.001) == "0");
  CHECK(three_digits(9.996) == "10.0");
  CHECK(three_digits(0.01234) == "0.0123");
  CHECK(prefixed(999.6e6, "px/s").text() == "1.00 Gpx/s");
  CHECK(prefixed(0, "px/s").text() == "0 px/s");
  CHECK(duration(4.5e-6).text() == "4.50 µs");
  CHECK(duration(1234).text() == "1,234 s");
  CHECK(brief(-1234) == "−1,234");
  CHECK(brief(-12'345'678'901) == "−1.2346e+10");
  CHECK(times(0.05) == "×0.0500");
  CHECK(times(20) == "×20.0");
}

TEST_CASE("a number is read as people type it, and refused if that could mean two things") {
  for (const auto& [text, value] : std::map<std::string, double>{{"50,000", 50'000},
                                                                 {"1,000", 1000},
                                                                 {"12,5", 12.5},
                                                                 {"0,125", 0.125},
                                                                 {"−1,200.5 px", -1200.5},
                                                                 {" 1 000 000", 1e6},
                                                                 {"20°/s", 20},
                                                                 {"+.5", 0.5},
                                                                 {"1e3", 1000},
                                                                 {"1,234,567", 1'234'567}}) {
    CHECK(parse_number(text) == value);
  }
  for (const char* text :
       {"", ",", "1234,567", "1,2,3", "1.200,5", "12,34.5", "ten", "5x", "nan", "1e999"}) {
    CHECK_MESSAGE(!parse_number(text), text);
  }
}

TEST_CASE("an axis runs between the marks that hold its rates") {
  const Axis axis{std::array{0.0, 3e7, 1e8}};
  CHECK(axis.marks == std::vector{2e7, 5e7, 1e8, 2e8});
  CHECK(axis.share(2e7 * std::sqrt(10)) == doctest::Approx(0.5));
  CHECK(axis.share(1e12) == 1);
  CHECK(Axis{{}}.marks.empty());
}

TEST_CASE("a heavy scene's reading stands for half a second, and never mixes two settings") {
  Headline headline;
  const auto scene = std::make_shared<const scene::Scene>();
  const auto picture = [&](double seconds, int threads) {
    const Settings settings{.scene = scene, .drawing = {.threads = threads}};
    headline.add_picture({.pixels = 600, .ellipses = 1, .time = Seconds{seconds}}, settings);
    headline.follow(settings, 0.1001);
    return headline.rate().pixels_per_second();
  };
  headline.pin(Settings{.scene = scene, .drawing = {.threads = 1}});
  for (const double seconds : {6, 2, 60, 2}) {
    CHECK(picture(seconds, 1) == 100);
    CHECK_FALSE(headline.reading().results[0].doubt);
  }
  CHECK(picture(3, 1) == 300);
  CHECK(headline.reading().results[0].doubt == 0.5);

  headline.cause = "Threads";
  for (int count = 0; count < 500; ++count) {
    CHECK(picture(1, 2) == 600);
    CHECK(std::ranges::count(headline.history(), "Threads", &Headline::Entry::edit) <= 1);
    CHECK((count != 9 ||
           std::ranges::count(headline.history(), "Threads", &Headline::Entry::edit) == 1));
  }
  CHECK(headline.history().size() == Headline::history_length);
  CHECK(headline.pinned_rate() == 300);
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
    for (const measure::Result& result : live(session).results) {
      CHECK_FALSE(result.doubt);
      if (result.runner.loop) {
        measured[*result.runner.loop] = result.rate.pixels;
      }
    }
    CHECK(measured == walked);
    CHECK(verdict(session).starts_with("No verdict yet"));
    run_until(session, [&] { return found(session, "vector/plain-outline").doubt.has_value(); });
    CHECK(verdict(session).find("too few") == std::string::npos);
  }
  for (const Point radii : {Point{0, 40}, Point{90, 1}}) {
    set_geometry(session, scene::Radii{{100, 50}, radii});
    await_shape(session);
    CHECK(verdict(session).starts_with("No verdict: "));
  }
  session.document.remove_selected();
  await_shape(session);
  CHECK(live(session).find("vector/plain-outline") == nullptr);
}

TEST_CASE(
    "a whole reading stays until the next is whole, while the ellipse turns through its cases") {
  const test::BothWays threads;
  Session session;
  session.open(Document{one_ellipse(90)});
  await_shape(session);
  run_until(session, [&] { return found(session, "vector/plain-outline").rounds.size() == 10; });
  std::set<char> cases;
  run_until(session, [&] {
    REQUIRE(found(session, "vector/plain-outline").rounds.size() == 10);
    REQUIRE(live(session).results[0].runner.loop);
    cases.insert(live(session).results[0].name[10]);
    return cases.contains('1') && cases.contains('2');
  });
}

TEST_CASE("a light scene is timed in turn with its ellipse") {
  Session session;
  session.open(Document{one_ellipse()});
  run_until(session, [&] { return live(session).find(Headline::result_name) != nullptr; });
  const measure::Rate rate = session.meters.live.headline.rate();
  CHECK(rate.time == found(session, Headline::result_name).rate.time);
  CHECK(rate.pixels == found(session, "vector/plain-outline").rate.pixels);
}

TEST_CASE("the shape as drawn is timed apart from its plain outline, if it is another job") {
  Session session;
  session.open(Document{one_ellipse()});
  await_shape(session);
  const std::size_t outline = found(session, "vector/plain-outline").rate.pixels;
  scene::Item item = *session.document.item();
  SUBCASE("a stroke") {
    item.shape = {.style = Style::stroke, .antialias = true, .thickness = Thickness{5}};
  }
  SUBCASE("an arc") {
    item.shape.arc = {Degrees{0}, Degrees{90}};
  }
  SUBCASE("a translucent colour") {
    item.paint.color.alpha = 99;
  }
  SUBCASE("another format") {
    session.drawing.format = Format::gray8;
  }
  session.document.set_item(item);
  await_shape(session);
  for (const std::string name : {"scalar", "vector", "store-limit"}) {
    CHECK(found(session, name + "/plain-outline").rate.pixels == outline);
    CHECK(found(session, name + "/as-drawn").rate.pixels == session.picture().rate.pixels);
  }
  CHECK(live(session).find("published/as-drawn") == nullptr);
}

TEST_CASE("a heavy picture shows its running rate, and stands still while the shape is timed") {
  Session session;
  const LiveRates& rates = session.meters.live;
  session.open(Document{test::heaviest_scene()});
  run_until(session, [&] {
    CHECK((!rates.running() || session.painter.resting()));
    return !rates.headline.reading().stale && !live(session).stale;
  });
  CHECK_FALSE(session.picture().complete);
  CHECK(rates.headline.rate().pixels > 0);
  CHECK(rates.headline.reading().results[0].runner.job.crowd->title == "100,000 ellipses");
}

TEST_CASE("Pin works straight after an edit, and only the rows that change are timed against it") {
  Session session;
  session.open(Document{one_ellipse(30)});
  await_shape(session);
  set_geometry(session, scene::Radii{{100, 50}, {30, 20}});
  session.advance(0, {400, 300});
  session.meters.pin(true);
  const auto is_timed = [&](const std::string& name) {
    const auto& speed = found(session, name + "/plain-outline").over_pinned;
    REQUIRE(speed);
    return speed.value_or(measure::Speedup{}).value != 1;
  };
  await_shape(session);
  CHECK_FALSE(is_timed("vector"));

  if (const auto kernels = Kernel::available(); kernels.size() > 2) {
    session.drawing.kernel = kernels[1];
    await_shape(session);
    CHECK(is_timed("vector"));
    CHECK_FALSE((is_timed("scalar") || is_timed("published") || is_timed("store-limit")));
  }
  set_geometry(session, scene::Radii{{100, 50}, {9, 4}});
  await_shape(session);
  CHECK(is_timed("scalar"));

  session.meters.pin(false);
  run_until(session, [&] { return !found(session, "scalar/plain-outline").over_pinned; });
  CHECK_FALSE(session.meters.live.headline.pinned_rate());
}

TEST_CASE("the race runs while its tab is open, again after each change that bears on it") {
  const test::BothWays threads;
  Session session;
  Meters& meters = session.meters;
  const Reading& reading = meters.race.reading();
  session.open(Document{one_ellipse()});
  session.drawing = {Format::gray8, Kernel::scalar(), 1};
  meters.workload = Workload::scene;
  session.show(Tab::race);
  run_until(session, [&] { return !reading.stale; });
  CHECK(reading.find("scalar")->runner.job.format == Format::gray8);
  CHECK(reading.find("scalar")->costs);
  CHECK(reading.find("scalar/count-16")->rate.ellipses == 16);
  CHECK(reading.find("threads")->note == "1 thread");

  meters.race.cancel();
  run_until(session, [&] { return !meters.measuring(); });
  session.drawing.kernel = {};
  frame(session);
  CHECK_FALSE((meters.measuring() || reading.stale));

  session.drawing.format = Format::argb32;
  frame(session);
  CHECK((meters.measuring() && reading.stale));
  CHECK(reading.find("scalar") != nullptr);
  run_until(session, [&] { return reading.find("published") != nullptr; });
  session.show(Tab::step);
  run_until(session, [&] { return !meters.measuring(); });
}

TEST_CASE("the race's verdict is by the time for one ellipse, and gives the reason") {
  using measure::Role;
  Reading race{{runner("published", "The paper", Role::published, 108, 2.2e-7,
                       {Seconds{2e-8}, Seconds{2e-9}}),
                runner("scalar", "Scalar", Role::scalar, 100, 4e-7, {}),
                runner("vector-X", "X", Role::vector, 100, 2e-7, {Seconds{1e-7}, Seconds{1e-9}})}};
  CHECK(race_verdict(race) ==
        "X draws an ellipse ×1.10 as fast as the paper here. The paper costs less to start and X "
        "less for each pixel, which makes up for it in an ellipse of about 80 pixels.");
  race.results[2].rounds[0] = race.results[2].rounds[1] = 3e-7;
  CHECK(race_verdict(race).starts_with("No verdict yet"));
  race.results[0].rate.pixels = 2;
  CHECK(race_verdict(race) ==
        "No verdict: the paper loses the curve, and plots 2 pixels for its 100.");
}

TEST_CASE("a failed measurement says why") {
  const test::BothWays threads;
  Meter meter;
  meter.start([]() -> std::vector<measure::Case> { throw std::runtime_error{"no room"}; }, {}, {},
              false);
  while (meter.running()) {
    meter.follow({}, 0);
  }
  CHECK(meter.failure() == "no room");
  CHECK_FALSE(meter.unfinished());
}
