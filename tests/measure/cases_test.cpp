#include "measure/cases.hpp"

#include <doctest/doctest.h>

#include <set>

#include "measure/machine.hpp"
#include "measure/sweeps.hpp"
#include "pixellipse/spans.hpp"

namespace pixellipse::measure {
namespace {

std::vector<Result> run_once(const std::vector<Case>& cases) {
  return run(cases, {.rounds = 1, .round = {}});
}

std::string names_of(const std::vector<Result>& results) {
  std::string names;
  for (const Result& result : results) {
    names += result.name + ' ';
  }
  return names;
}

std::vector<Result> race(const std::vector<Figure>& figures, const Setup& setup) {
  return run_once(race_cases(figures, setup, {}));
}

TEST_CASE("each of the paper's loops has its promised name, and work to do") {
  const std::vector<Result> results = run_once(standard_cases({}));
  for (const Result& result : results) {
    CHECK(result.rate.pixels > 10'000);
  }
  CHECK(names_of(results) ==
        "published/axis-x published/axis-y published/1a published/1b published/1c published/1d "
        "published/1e published/2a published/2b published/2c published/2d published/2e ");
}

TEST_CASE("the standard names are unique") {
  std::set<std::string> names;
  for (const Case& next : standard_cases()) {
    for (const Candidate& candidate : next.candidates()) {
      CHECK(names.insert(candidate.runner.name + '/' + next.name).second);
    }
  }
  CHECK(names.size() == 45);
  CHECK(names.contains("vector/outline/rotated/medium"));
  CHECK(names.contains("store-limit/fill/rotated/large"));
}

TEST_CASE("one figure has the loops that it takes, whose pixels and times add up") {
  const auto results_of = [](const Ellipse& ellipse, Format format) {
    return run_once({case_of("", figure_candidates({{ellipse}}, {{100, 80}, format}))});
  };
  const auto results = results_of(Ellipse::from_radii({50, 40}, 36, 31), Format::argb32);
  REQUIRE(names_of(results) ==
          "published/axis-x/plain-outline published/axis-y/plain-outline published/plain-outline "
          "scalar/plain-outline vector/plain-outline store-limit/plain-outline ");
  CHECK(results[0].rate.pixels + results[1].rate.pixels == results[2].rate.pixels);
  CHECK((results[0].rate.time + results[1].rate.time) / results[2].rate.time == doctest::Approx(1));

  CHECK(names_of(results_of(Ellipse::from_radii({0, 1e6}, 1e6, 1e6), Format::mono1)) ==
        "scalar/plain-outline vector/plain-outline store-limit/plain-outline scalar/as-drawn "
        "vector/as-drawn ");
}

TEST_CASE("the paper follows ordinary curves, and loses flat ones and needles") {
  const auto follows = [](double a, double b, double angle) {
    const auto results =
        race({{{Ellipse::from_radii({400, 400}, a, b, Degrees{angle})}}}, {{800, 800}});
    return follows_curve(*find(results, "published"), *find(results, "scalar"));
  };
  for (const double angle : {0, 10, 30, 45, 80}) {
    CHECK(follows(222, 95, angle));
    CHECK(follows(5, 3, angle));
    CHECK_FALSE(follows(0, 58, angle));
  }
  CHECK_FALSE(follows(100, 1, 0));
}

TEST_CASE("a race has a row for every kernel, gives all the same figures, and follows its setup") {
  const Figure figure{{.ellipse = Ellipse::from_radii({20, 20}, 36, 31)}};
  const auto results = race({figure, figure}, {{100, 80}, Format::bgr24, {.threads = 1}, "Two"});
  REQUIRE(results.size() == Kernel::available().size() + 2);
  for (const Kernel kernel : Kernel::available()) {
    CHECK(std::ranges::any_of(results, [kernel](const Result& result) {
      return result.runner.job.kernel == kernel && result.runner.role != Role::threads;
    }));
  }
  for (const Result& result : results) {
    CHECK(result.rate.ellipses == 2);
    CHECK(result.rate.pixels == results.back().rate.pixels);
    CHECK(result.runner.job.format == Format::bgr24);
    CHECK(result.runner.job.crowd->source == "Two");
    CHECK(result.runner.job.crowd->title == "2 upright outlines, radii 36 × 31");
  }
  CHECK(find(results, "threads")->note == "1 thread");
}

TEST_CASE("the paper's loops race only on the job that they do") {
  const Figure plain{{.ellipse = Ellipse::from_radii({20, 20}, 16, 11)}};
  const auto racers = [&plain](const Figure& other) {
    return names_of(race({plain, other}, {{40, 40}}));
  };
  CHECK(racers(plain).starts_with("published/axis-x published/axis-y published scalar "));
  CHECK(racers({{.antialias = true}}).starts_with("scalar "));
  CHECK(racers({.paint = Color{0, 0, 0, 9}}).starts_with("scalar "));
}

TEST_CASE("a race cuts heavy work short, and says so") {
  const Figure huge{{Ellipse::from_radii({0, 0}, 1e6, 9e5, Degrees{20}), Style::fill}};
  for (const Result& result :
       race(std::vector(100'000, huge), {.extent = {16'384, 16}, .longest_pass = Seconds{0.3}})) {
    CHECK(result.rate.ellipses == 2);
    CHECK(result.note.ends_with("cropped to 4096 x 16"));
    CHECK(result.runner.job.crowd->title.starts_with("The first 2 of 100,000 tilted fills"));
  }
  CHECK(room_for(std::vector<Figure>(3), {.longest_pass = {}}) == 1);
}

TEST_CASE("a race of nothing on nothing measures zero") {
  const auto results = run_once(race_cases({}, {.extent = {0, 0}}, std::array{Sweep::count}));
  REQUIRE(results.size() == Kernel::available().size() + 3);
  for (const Result& result : results) {
    CHECK(result.rate.pixels_per_second() == 0);
  }
}

TEST_CASE("a sweep changes one thing, and keeps its ellipses in view") {
  const Figure figure{{Ellipse::from_radii({-900, 7.5}, 40, 20, Degrees{30}), Style::fill}};
  const auto cases =
      race_cases({figure}, {}, std::array{Sweep::radius, Sweep::angle, Sweep::count});
  REQUIRE(cases.size() == 28);
  int counts = 0;
  for (const Case& next : std::span{cases}.subspan(1)) {
    const auto [sweep, value] = next.point.value_or(SweepPoint{});
    const std::vector<Candidate> candidates = next.candidates();
    if (candidates.empty()) {
      CHECK((sweep == Sweep::count && value > 1000));
      continue;
    }
    const Crowd& crowd = *candidates[0].runner.job.crowd;
    CHECK(crowd.likeness.longer_radius == (sweep == Sweep::radius ? value : 40));
    CHECK(crowd.likeness.shorter_radius == (sweep == Sweep::radius ? value / 2 : 20));
    CHECK(std::abs(crowd.likeness.angle.value_or(-1) - (sweep == Sweep::angle ? value : 30)) < 0.2);
    CHECK(std::ssize(crowd.figures) == (sweep == Sweep::count ? value : 1));
    CHECK(crowd.likeness.style == Style::fill);
    CHECK(crowd.source.starts_with("sweep over the " + std::string{name(sweep)}));
    CHECK(std::ranges::all_of(crowd.figures, [](const Figure& one) {
      const Rect box = bounds(one.shape);
      return box.intersection({0, 0, 1920, 1080}) == box;
    }));
    counts += sweep == Sweep::count ? 1 : 0;
  }
  CHECK(counts >= 6);
}

}  // namespace
}  // namespace pixellipse::measure
