// The estimator on a made-up clock. Nothing here depends on how long anything really takes.
#include <doctest/doctest.h>

#include <algorithm>

#include "measure/machine.hpp"

namespace pixellipse::measure {
namespace {

using Verdict = Speedup::Verdict;

/// The first takes 1 µs for an ellipse, and the second 1.3 µs.
Case pair_on(Machine& machine, std::size_t ellipses) {
  return case_of("", {offering("quick", {machine.pass(ellipses, 1e-6)}),
                      offering("slow", {machine.pass(ellipses, 1.3e-6)})});
}

TEST_CASE("interruptions, slow spells and a coarse clock leave the times and the winner right") {
  Machine machine;
  double tolerance = 0.03;
  SUBCASE("idle") {}
  SUBCASE("interrupted") {
    machine.interrupted = true;
  }
  SUBCASE("in spells") {
    machine.has_spells = true;
  }
  SUBCASE("both") {
    machine.interrupted = machine.has_spells = true;
  }
  for (const double tick : {1e-4, 1e-3}) {
    SUBCASE(tick < 1e-3 ? "with a tick of 0.1 ms" : "with a tick of 1 ms") {
      machine.tick = tick;
      tolerance = 0.07;
    }
  }
  for (const std::size_t ellipses : {1U, 4000U}) {
    const auto results =
        run({pair_on(machine, ellipses)}, {.round = Seconds{0.01}}, machine.clock());
    CAPTURE(ellipses);
    CHECK(std::abs(results[0].rate.seconds_per_ellipse() / 1e-6 - 1) < tolerance);
    CHECK(std::abs(results[1].rate.seconds_per_ellipse() / 1.3e-6 - 1) < tolerance);
    CHECK(results[0].rate.pixels == 10 * ellipses);
    CHECK((machine.has_spells || speedup(results[0], results[1]).verdict == Verdict::clear));
  }
}

TEST_CASE("no step holds up a frame to please a clock that ticks each millisecond") {
  Machine machine;
  machine.tick = 1e-3;
  for (const double each : {2e-8, 1e-6, 3e-4, 1.5e-3}) {
    Benchmark benchmark{machine.clock()};
    benchmark.start({case_of("", {offering("a", {machine.pass(1, each)})})});
    while (!benchmark.finished()) {
      const double before = machine.time;
      benchmark.step();
      REQUIRE(machine.time - before < 0.0065);
    }
    CHECK(std::abs(benchmark.results()[0].rate.time.count() / each - 1) < 0.15);
  }
}

TEST_CASE("there is no ± and no verdict until there are enough rounds") {
  Machine machine;
  Benchmark benchmark{machine.clock()};
  benchmark.start({pair_on(machine, 1)});
  for (std::size_t rounds = 1; !benchmark.finished(); ++rounds) {
    while (!benchmark.step()) {
    }
    const auto& results = benchmark.results();
    CHECK(results[0].doubt.has_value() == (rounds >= 5));
    CHECK(speedup(results[0], results[1]).verdict ==
          (rounds >= 5 ? Verdict::clear : Verdict::none_yet));
  }
}

TEST_CASE("about nine in ten of the next readings lie within the ±, whatever the machine's drift") {
  for (const unsigned drift_percent : {10U, 40U}) {
    Machine machine;
    machine.interrupted = true;
    Benchmark benchmark{machine.clock()};
    benchmark.start({pair_on(machine, 1)});
    Result last = finish(benchmark)[0];
    int within = 0;
    for (int reading = 0; reading < 230; ++reading) {
      machine.slowness = 1 + static_cast<double>(machine.dice() % (10 * drift_percent)) / 1000;
      benchmark.start_again({pair_on(machine, 1)});
      const Result next = finish(benchmark)[0];
      const double move = std::abs(next.rate.time / last.rate.time - 1);
      within += reading >= 30 && move <= last.doubt.value_or(0) ? 1 : 0;
      last = next;
    }
    CHECK(within >= 170);
    CHECK(within <= 194);
  }
}

TEST_CASE("equal candidates get no clear verdict, however the machine behaves") {
  Machine machine;
  machine.interrupted = machine.has_spells = true;
  for (int trial = 0; trial < 50; ++trial) {
    const Pass pass = machine.pass(500, 1e-6);
    const auto results =
        run({case_of("", {offering("a", {pass}), offering("b", {pass})})}, {}, machine.clock());
    CHECK(speedup(results[0], results[1]).verdict != Verdict::clear);
  }
}

TEST_CASE("candidates take short turns, each at its own place in the crowd") {
  Machine machine;
  std::vector<std::pair<int, Range>> log;
  const auto logged = [&](int who) {
    Pass pass = machine.pass(4000, 1e-6);
    pass.draw = [&log, who, draw = pass.draw](const Surface& surface, Range range) {
      log.emplace_back(who, range);
      return draw(surface, range);
    };
    return offering(std::to_string(who), {pass});
  };
  Benchmark benchmark{machine.clock()};
  benchmark.start({case_of("", {logged(0), logged(1)})}, {.rounds = 2});
  while (!benchmark.step()) {
  }
  log.clear();
  finish(benchmark);
  int changes = 0;
  for (std::size_t index = 1; index < log.size(); ++index) {
    const auto [who, range] = log[index];
    CHECK(range.count < 100);
    if (who != log[index - 1].first) {
      ++changes;
      CHECK(std::max(range.first, log[index - 1].second.first) -
                std::min(range.first, log[index - 1].second.first) >
            500);
    }
  }
  CHECK(changes > 10);
}

TEST_CASE("a pass that cannot be cut is always drawn whole") {
  Machine machine;
  Pass pass = machine.pass(4000, 1e-6);
  pass.divisible = false;
  pass.draw = [draw = pass.draw](const Surface& surface, Range range) {
    REQUIRE(range.count == 4000);
    return draw(surface, range);
  };
  const auto results = run({case_of("", {offering("a", {pass})})}, {}, machine.clock());
  CHECK(results[0].rate.time.count() / 0.004 == doctest::Approx(1).epsilon(0.02));
}

}  // namespace
}  // namespace pixellipse::measure
