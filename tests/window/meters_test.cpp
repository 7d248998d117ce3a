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
  run_until(session, [&] { return !session.meters.shape.stale(); });
}

measure::Rate found(const Session& session, std::string_view name) {
  const measure::Result* result = session.meters.shape.find(name);
  REQUIRE_MESSAGE(result != nullptr, name);
  return result->rate;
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

TEST_CASE("an axis spans whole decades, and no stray sample or two moves it") {
  const Axis axis{std::array{0.0, 2e7, 5e10}};
  CHECK(axis.share(1e9) == doctest::Approx(0.5));
  CHECK(axis.share(1e12) == 1);
  CHECK(Axis{{}}.decades == 0);

  for (const double stray : {1e3, 1e12}) {
    for (std::size_t place = 0; place < 9; ++place) {
      std::vector<double> rates(10, 3e8);
      rates[place] = rates[place + 1] = stray;
      const Axis steady{without_outliers(rates)};
      CHECK(std::pair{steady.lowest, steady.decades} == std::pair{8, 1});
    }
  }
  CHECK(Axis{without_outliers(std::array{3e8, 3e8, 3e8, 3e8, 5e6, 5e6, 5e6})}.decades == 3);
}

TEST_CASE("a reading stands for half a second, and never mixes two settings") {
  Gauges gauges;
  const auto scene = std::make_shared<const scene::Scene>();
  const auto picture = [&](std::size_t pixels, int threads) {
    const Settings settings{scene, {}, {.threads = threads}};
    gauges.add_picture({.pixels = pixels, .ellipses = 1, .passes = 1, .time = Seconds{1}},
                       settings);
    gauges.follow(settings, "", 0.125);
  };
  picture(100, 1);
  picture(300, 1);
  picture(300, 1);
  CHECK(gauges.rate().pixels_per_second() == 100);
  picture(300, 1);
  CHECK(gauges.rate().pixels_per_second() == 250);
  CHECK(gauges.results()[0].spread == 0.4);

  gauges.cause = "Threads";
  for (int count = 0; count < 4; ++count) {
    picture(7, 2);
    CHECK(gauges.rate().pixels_per_second() == 7);
  }
  CHECK(gauges.history()[4].edit == "Threads");
  CHECK(std::ranges::count(gauges.history(), "", &Gauges::Sample::edit) == 7);
  for (int count = 0; count < 500; ++count) {
    picture(7, 2);
  }
  CHECK(gauges.history().size() == Gauges::history_length);
}

TEST_CASE("a ratio is clear only beyond the noise of both rates, and after some change") {
  CHECK_FALSE(ratio_of(53, 0.9, 100, 0.01).clear);
  CHECK_FALSE(ratio_of(53, 0.01, 100, 0.9).clear);
  CHECK_FALSE(ratio_of(104, 0, 100, 0).clear);
  CHECK(ratio_of(53, 0.1, 100, 0.1).clear);

  Gauges gauges;
  const auto ratio_after = [&gauges](std::size_t pixels, const Settings& settings) {
    for (int count = 0; count < 5; ++count) {
      gauges.add_picture({.pixels = pixels, .passes = 1, .time = Seconds{1}}, settings);
      gauges.follow(settings, "", 1);
    }
    return gauges.ratio(gauges.results()[0]).value_or(Ratio{});
  };
  const Settings first{std::make_shared<const scene::Scene>()};
  ratio_after(100, first);
  gauges.pin(true);
  CHECK(ratio_after(50, first).value == 0.5);
  CHECK_FALSE(ratio_after(50, first).clear);
  CHECK(ratio_after(50, {std::make_shared<const scene::Scene>()}).clear);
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
    Seconds sum{};
    for (const measure::Result& result : session.meters.shape.results()) {
      CHECK(result.name.ends_with("/plain-outline"));
      if (result.loop) {
        measured[*result.loop] = result.rate.pixels / result.rate.passes;
        sum += result.rate.pass_time();
      }
    }
    CHECK(measured == walked);
    CHECK(sum / found(session, "published/plain-outline").pass_time() == doctest::Approx(1));
    CHECK(session.meters.outline_verdict().find("Vector") != std::string::npos);
  }
  session.document.remove_selected();
  await_shape(session);
  CHECK(session.meters.shape.results().empty());
}

TEST_CASE("the shape as drawn is timed apart from its plain outline, if it is another job") {
  Session session;
  session.open(Document{one_ellipse()});
  const auto pixels = [&](std::string_view name) {
    return found(session, name).pixels / found(session, name).passes;
  };
  await_shape(session);
  const std::size_t outline = pixels("vector/plain-outline");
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
  const measure::Rate drawn = session.picture().rate;
  for (const std::string name : {"scalar", "vector", "store-limit"}) {
    CHECK(pixels(name + "/plain-outline") == outline);
    CHECK(pixels(name + "/as-drawn") == drawn.pixels / drawn.passes);
  }
  CHECK(session.meters.shape.find("published/as-drawn") == nullptr);
}

TEST_CASE("a heavy picture shows its running rate, and stands still while the shape is timed") {
  Session session;
  session.open(Document{test::heaviest_scene()});
  run_until(session, [&] {
    CHECK((!session.meters.shape.running() || session.painter.resting()));
    return session.meters.gauges.rate().pixels > 0 && !session.meters.shape.stale();
  });
  CHECK_FALSE(session.picture().complete);
  CHECK_FALSE(session.meters.gauges.stale());
}

TEST_CASE("later rates are ratios to a pinned baseline") {
  Session session;
  Meters& meters = session.meters;
  session.open(Document{one_ellipse()});
  await_shape(session);
  const double pinned = found(session, "scalar/plain-outline").pixels_per_second();
  meters.pin(true);
  CHECK(meters.gauges.baseline().size() == 1);

  set_geometry(session, scene::Radii{{100, 50}, {9, 4}});
  await_shape(session);
  const measure::Result& now = *meters.shape.find("scalar/plain-outline");
  CHECK(meters.shape.ratio(now).value_or(Ratio{}).value == now.rate.pixels_per_second() / pinned);
  meters.pin(false);
  CHECK_FALSE(meters.shape.ratio(now));
  CHECK(meters.gauges.baseline().empty());
}

TEST_CASE("the race follows the settings, and is stale once any of them changes") {
  Session session;
  const Measurement& race = session.meters.race;
  session.open(Document{one_ellipse()});
  session.drawing = {Format::gray8, Kernel::scalar(), 1};
  session.show(Tab::race);
  run_until(session, [&] { return !race.results().empty(); });
  session.meters.cancel();
  CHECK(race.results().size() == 4);
  CHECK(race.find("vector")->format == Format::gray8);
  CHECK(race.find("threads")->note.find("1 thread") != std::string::npos);
  CHECK(session.meters.race_title() == "1 ellipse");

  const auto is_stale_after = [&](auto change) {
    const Drawing before = session.drawing;
    change();
    session.advance(1, {400, 300});
    const bool stale = race.stale();
    CHECK(race.greyness() == (stale ? 1 : 0));
    CHECK(session.meters.gauges.stale() == stale);
    session.drawing = before;
    return stale;
  };
  frame(session);
  CHECK(is_stale_after([&] { session.drawing.threads = 2; }));
  CHECK(is_stale_after([&] { session.drawing.format = Format::rgb24; }));
  CHECK(is_stale_after([&] { session.drawing.kernel = {}; }) == (Kernel{} != Kernel::scalar()));
  CHECK_FALSE(is_stale_after([] {}));
  CHECK(is_stale_after([&] { session.document.remove_selected(); }));
}

TEST_CASE("a race waits for a sweep to end") {
  Session session;
  session.open(Document{one_ellipse()});
  start_endless(session.meters.sweep);
  session.show(Tab::race);
  frame(session);
  CHECK_FALSE(session.meters.race.running());
  session.meters.sweep.cancel();
  run_until(session, [&] { return session.meters.race.running(); });
}

TEST_CASE("a cancelled measurement keeps what it has, and a failed one says why") {
  const test::BothWays threads;
  Session session;
  Measurement& measurement = session.meters.sweep;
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
