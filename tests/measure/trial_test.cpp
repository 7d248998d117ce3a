#include "measure/trial.hpp"

#include <doctest/doctest.h>

#include <set>

namespace pixellipse::measure {
namespace {

std::vector<Result> run_once(const std::vector<Trial>& trials) {
  return run(trials, {.budget = Seconds{0}});
}

TEST_CASE("each of the paper's loops has its promised name, and work to do") {
  std::string names;
  for (const Result& result : run_once(loop_trials())) {
    names += result.name + ' ';
    CHECK(result.rate.pixels > 10'000);
  }
  CHECK(names ==
        "published/axis-x published/axis-y published/1a published/1b published/1c published/1d "
        "published/1e published/2a published/2b published/2c published/2d published/2e ");
}

TEST_CASE("names are unique, and no standard workload is cut short") {
  std::set<std::string> names;
  for (const Trial& trial : bench_trials()) {
    CHECK(names.insert(trial.name).second);
    if (trial.contestant == Contestant::scalar) {
      CHECK(trial.prepare().note.empty());
    }
  }
  CHECK(names.contains("vector/outline/rotated/medium"));
}

TEST_CASE("a race gives every contestant the same figures") {
  const Figure figure{{.ellipse = Ellipse::from_radii({20, 20}, 36, 31), .rule = Rule::published}};
  const std::vector<Result> results = run_once(race_trials({figure, figure}, 100, 80));
  REQUIRE(results.size() == 5);
  CHECK(results[0].name == "published");
  CHECK(results[0].rate.pixels > 0);
  for (std::size_t index = 1; index < results.size(); ++index) {
    CHECK(results[index].rate.ellipses == 2);
    CHECK(results[index].rate.pixels == results.back().rate.pixels);
  }
}

TEST_CASE("a race cuts heavy work short, and says so") {
  const Figure huge{{Ellipse::from_radii({0, 0}, 1e6, 9e5, Degrees{20}), Style::fill}};
  for (const Result& result : run_once(race_trials(std::vector(100'000, huge), 16'384, 16))) {
    CHECK(result.rate.ellipses == 2);
    CHECK(result.note.ends_with("cropped to 4096 x 16; the first 2 of 100000 ellipses"));
  }
}

TEST_CASE("a race of nothing on nothing measures zero") {
  const std::vector<Result> results = run_once(race_trials({}, 0, 0));
  REQUIRE(results.size() == 5);
  for (const Result& result : results) {
    CHECK(result.rate.pixels_per_second() == 0);
  }
}

TEST_CASE("a sweep's ellipses grow with its radius") {
  std::vector<Trial> trials = sweep_trials();
  std::erase_if(trials, [](const Trial& trial) { return trial.contestant != Contestant::vector; });
  REQUIRE(trials.size() == 9);
  for (const Result& result : run_once(trials)) {
    const auto pixels = static_cast<int>(result.rate.pixels / result.rate.ellipses);
    CHECK(pixels >= 4 * result.radius);
    CHECK(pixels <= 6 * result.radius);
  }
}

TEST_CASE("a run reports each result as it comes, and a stop keeps those made") {
  const std::stop_source source;
  std::vector<std::string> seen;
  const auto on_result = [&](const Result& result) {
    seen.push_back(result.name);
    if (seen.size() == 2) {
      source.request_stop();
    }
  };
  CHECK(run(race_trials({Figure{}}, 8, 8), {Seconds{0}, source.get_token(), on_result}).size() ==
        2);
  CHECK(seen == std::vector<std::string>{"published", "scalar"});
}

}  // namespace
}  // namespace pixellipse::measure
