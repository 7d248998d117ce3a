#include "measure/cases.hpp"

#include <doctest/doctest.h>

#include <set>

namespace pixellipse::measure {
namespace {

std::vector<Result> run_once(const std::vector<Case>& cases) {
  return run(cases, {.rounds = 1, .sample = {}});
}

std::string names_of(const std::vector<Result>& results) {
  std::string names;
  for (const Result& result : results) {
    names += result.name + ' ';
  }
  return names;
}

std::size_t pixels_of(const Result& result) {
  return result.rate.pixels / result.rate.passes;
}

TEST_CASE("each of the paper's loops has its promised name, and work to do") {
  const std::vector<Result> results = run_once(standard_cases({}));
  for (const Result& result : results) {
    CHECK(pixels_of(result) > 10'000);
  }
  CHECK(names_of(results) ==
        "published/axis-x published/axis-y published/1a published/1b published/1c published/1d "
        "published/1e published/2a published/2b published/2c published/2d published/2e ");
}

TEST_CASE("the standard names are unique") {
  std::set<std::string> names;
  for (const Case& next : standard_cases()) {
    for (const Candidate& candidate : next.candidates()) {
      CHECK(names.insert(candidate.name + '/' + next.name).second);
    }
  }
  CHECK(names.size() == 45);
  CHECK(names.contains("vector/outline/rotated/medium"));
  CHECK(names.contains("store-limit/fill/rotated/large"));
}

TEST_CASE("one figure's case has the loops that it takes, whose pixels add up") {
  const Figure figure{{.ellipse = Ellipse::from_radii({50, 40}, 36, 31)}};
  std::vector<Result> results = run_once({figure_case(figure, {.extent = {100, 80}})});
  REQUIRE(names_of(results) ==
          "published/axis-x published/axis-y published scalar vector store-limit ");
  CHECK(results[1].loop == paper::Loop::axis_y);
  CHECK(pixels_of(results[0]) + pixels_of(results[1]) == pixels_of(results[2]));
  apportion_loops(results);
  CHECK((results[0].rate.pass_time() + results[1].rate.pass_time()) / results[2].rate.pass_time() ==
        doctest::Approx(1));

  const Figure giant{{.ellipse = Ellipse::from_radii({0, 1e6}, 1e6, 1e6)}};
  CHECK(names_of(run_once({figure_case(giant, {.extent = {100, 80}, .format = Format::mono1})})) ==
        "scalar vector ");
}

TEST_CASE("a race gives every candidate the same figures, and follows its setup") {
  const Figure figure{{.ellipse = Ellipse::from_radii({20, 20}, 36, 31)}};
  const Setup setup{{100, 80}, Format::bgr24, {.threads = 1, .kernel = Kernel::scalar()}, "Two"};
  const std::vector<Result> results = run_once({race_case({figure, figure}, setup)});
  REQUIRE(names_of(results) == "scalar vector threads store-limit ");
  CHECK(pixels_of(results[0]) > 0);
  for (const Result& result : results) {
    CHECK(result.rate.ellipses == 2 * result.rate.passes);
    CHECK(pixels_of(result) == pixels_of(results.back()));
    CHECK(result.format == Format::bgr24);
    CHECK(result.scene == "Two");
  }
  CHECK(results[1].note.empty());
  CHECK(results[2].note == "1 thread");
}

TEST_CASE("the paper's loops race only on the job that they do") {
  const Figure plain{{.ellipse = Ellipse::from_radii({20, 20}, 16, 11)}};
  const auto racers = [&plain](const Figure& other) {
    return names_of(run_once({race_case({plain, other}, {.extent = {40, 40}})}));
  };
  CHECK(racers(plain).starts_with("published/axis-x published/axis-y published scalar "));
  CHECK(racers({{.antialias = true}}).starts_with("scalar "));
  CHECK(racers({.paint = Color{0, 0, 0, 9}}).starts_with("scalar "));
}

TEST_CASE("a race cuts heavy work short, and says so") {
  const Figure huge{{Ellipse::from_radii({0, 0}, 1e6, 9e5, Degrees{20}), Style::fill}};
  for (const Result& result : run_once({race_case(
           std::vector(100'000, huge), {.extent = {16'384, 16}, .longest_pass = Seconds{0.3}})})) {
    CHECK(result.rate.ellipses == 2 * result.rate.passes);
    CHECK(result.note.ends_with("cropped to 4096 x 16; the first 2 of 100000 ellipses"));
  }
}

TEST_CASE("a race with no time still draws one figure") {
  const Case race = race_case(std::vector<Figure>(3), {.extent = {8, 8}, .longest_pass = {}});
  CHECK(run_once({race}).at(3).note == "the first 1 of 3 ellipses");
}

TEST_CASE("a race of nothing on nothing measures zero") {
  const std::vector<Result> results = run_once({race_case({}, {.extent = {0, 0}})});
  REQUIRE(results.size() == 5);
  for (const Result& result : results) {
    CHECK(result.rate.pixels_per_second() == 0);
  }
}

TEST_CASE("a sweep's ellipses grow with its radius") {
  const std::vector<Case> cases = sweep_cases();
  REQUIRE(cases.size() == 9);
  Canvas canvas;
  for (const Case& next : cases) {
    const Pass pass = next.candidates().at(2).prepare().at(0);
    const auto pixels = static_cast<int>(pass.draw(canvas.surface(pass.extent)) / pass.ellipses);
    CHECK(pixels >= 4 * next.radius);
    CHECK(pixels <= 6 * next.radius);
  }
}

}  // namespace
}  // namespace pixellipse::measure
