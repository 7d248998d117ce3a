#include "measure/benchmark.hpp"

#include <doctest/doctest.h>

#include "measure/machine.hpp"

namespace pixellipse::measure {
namespace {

TEST_CASE_FIXTURE(Machine, "results come after each whole round, and are named after their cases") {
  Benchmark benchmark{clock()};
  benchmark.start({case_of("first", {offering("a", {pass(9, 1e-6)}), offering("absent", {}),
                                     offering("b", {pass(9, 1e-6)})}),
                   case_of("empty", {}), case_of("", {offering("c", {pass(9, 1e-6)})})},
                  {.rounds = 3});
  int rounds = 0;
  while (!benchmark.finished()) {
    const double progress = benchmark.progress();
    rounds += benchmark.step() ? 1 : 0;
    CHECK(benchmark.progress() >= progress);
    CHECK(benchmark.results().size() == (rounds > 0 ? 3 : 0));
  }
  CHECK(rounds == 3);
  CHECK(benchmark.progress() == 1);
  CHECK(benchmark.results()[1].name == "b/first");
  CHECK(benchmark.results()[2].name == "c");

  benchmark.start({});
  CHECK(finish(benchmark).empty());
}

TEST_CASE_FIXTURE(Machine, "of a candidate's passes, the quickest counts") {
  const Pass slow = pass(9, 2e-6, "slow");
  const auto results =
      run({case_of("", {offering("a", {slow, pass(9, 1e-6, "quick"), slow})})}, {}, clock());
  REQUIRE(results.size() == 1);
  CHECK(results[0].note == "quick");
}

TEST_CASE_FIXTURE(Machine, "a pinned job is timed again, so only what changed can be a gain") {
  Case listed = case_of("", {offering("changed", {pass(1, 1e-6)}, 1),
                             offering("same", {pass(1, 1e-6)}), offering("new", {pass(1, 1e-6)})});
  listed.pinned =
      case_of("", {offering("changed", {pass(1, 2e-6)}, 2), offering("same", {pass(1, 9e-6)}),
                   offering("gone", {pass(1, 1e-6)})})
          .candidates;
  for (const double load : {3.0, 1.0}) {
    slowness = load;
    const auto results = run({listed}, {}, clock());
    REQUIRE(results.size() == 3);
    const Speedup changed = results[0].over_pinned.value_or(Speedup{});
    CHECK(changed.value == doctest::Approx(2).epsilon(0.02));
    CHECK(changed.verdict == Speedup::Verdict::clear);
    CHECK(results[1].over_pinned.value_or(changed).value == 1);
    CHECK(results[1].over_pinned.value_or(changed).verdict == Speedup::Verdict::level);
    CHECK_FALSE(results[2].over_pinned);
  }
}

TEST_CASE("a runner's costs are the straight line through its sweep over radii") {
  std::vector<Result> results{{{"a"}, "a"}, {{"b"}, "b"}};
  for (const std::size_t pixels : {10U, 100U, 1000U, 3000U}) {
    const Seconds time{5e-8 + 2e-9 * static_cast<double>(pixels)};
    results.push_back(
        {{"a"}, "", {7 * pixels, 7, 7 * time}, {}, {}, "", SweepPoint{Sweep::radius}});
    results.push_back({{"a"}, "", {pixels, 1, 9 * time}, {}, {}, "", SweepPoint{Sweep::angle}});
  }
  fit_costs(results);
  CHECK(results[0].costs.value_or(Costs{}).to_start / Seconds{5e-8} == doctest::Approx(1));
  CHECK(results[0].costs.value_or(Costs{}).each_pixel / Seconds{2e-9} == doctest::Approx(1));
  CHECK_FALSE(results[1].costs);
  CHECK_FALSE(results[2].costs);
}

}  // namespace
}  // namespace pixellipse::measure
