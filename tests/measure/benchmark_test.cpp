#include "measure/benchmark.hpp"

#include <doctest/doctest.h>

#include <string>

namespace pixellipse::measure {
namespace {

/// A pass that lasts at least `time`, and adds its note to `log` unless that ends with it.
Pass logged(const std::string& note, std::string& log, Seconds time = {}) {
  const auto draw = [note, &log, time](const Surface& /*surface*/) {
    log += log.ends_with(note) ? "" : note;
    for (const Seconds end = Clock::now() + time; Clock::now() < end;) {
    }
    return std::size_t{1};
  };
  return {{4, 4}, 1, draw, note};
}

Candidate offering(const std::string& name, const std::vector<Pass>& passes) {
  return {name, Role::vector, [passes] { return passes; }};
}

Case case_of(const std::string& name, const std::vector<Candidate>& candidates) {
  return {name, [candidates] { return candidates; }};
}

TEST_CASE("candidates take turns, one sample a step, and results come after the first round") {
  std::string log;
  Benchmark benchmark;
  benchmark.start({case_of("first", {offering("a", {logged("a", log)}), offering("absent", {}),
                                     offering("b", {logged("b", log)})}),
                   case_of("empty", {}), case_of("", {offering("c", {logged("c", log)})})},
                  {.rounds = 3, .sample = {}});
  while (!benchmark.finished()) {
    const std::size_t before = log.size();
    const double progress = benchmark.progress();
    benchmark.run_for({});
    CHECK(log.size() <= before + 1);
    CHECK(benchmark.progress() >= progress);
    CHECK(benchmark.results().empty() == (log.size() < 2));
  }
  CHECK(log == "abababc");
  CHECK(benchmark.progress() == 1);
  REQUIRE(benchmark.results().size() == 3);
  CHECK(benchmark.results()[1].name == "b/first");
  CHECK(benchmark.results()[2].name == "c");

  benchmark.start({});
  CHECK(benchmark.finished());
  CHECK(benchmark.results().empty());
}

TEST_CASE("of a candidate's passes, the quickest counts") {
  std::string log;
  const Pass slow = logged("slow", log, Seconds{0.02});
  const std::vector<Result> results =
      run({case_of("", {offering("a", {slow, logged("quick", log), slow})})}, {.sample = {}});
  REQUIRE(results.size() == 1);
  CHECK(results[0].note == "quick");
}

}  // namespace
}  // namespace pixellipse::measure
