// The benchmark's own logic. Nothing here depends on how long anything takes.
#include "peers/harness.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <stdexcept>
#include <tuple>

#include "peers/adapters/adapters.hpp"
#include "peers/manual.hpp"
#include "peers/memory.hpp"

namespace pixellipse::peers {
namespace {

constexpr Schedule once{.rounds = 1, .turn = {}};

Task few(const Job& job, bool rotated = true) {
  return {
      .job = job, .ellipses = measure::placements({{"", 6, 12, 40}, rotated}), .upright = !rotated};
}

/// Our own drawing of the task, after `spoil` has changed each figure.
Entrant ours(std::string name, void (*spoil)(Figure&)) {
  return {std::move(name), Role::ours, [spoil](const Task& task) {
            std::vector<Figure> figures = task.figures();
            std::ranges::for_each(figures, spoil);
            return measure::call_pass(figures, task.extent);
          }};
}

void keep(Figure& /*figure*/) {}

void cut(Figure& figure) {
  figure.shape.arc = {Degrees{0}, Degrees{330}};
}

void hide(Figure& figure) {
  figure.paint.color = {};
}

void move(Figure& figure) {
  Ellipse& ellipse = figure.shape.ellipse;
  ellipse =
      Ellipse::from_axes({ellipse.center().x + 5, ellipse.center().y}, ellipse.a(), ellipse.b());
}

void roughen(Figure& figure) {
  figure.shape.antialias = false;
}

TEST_CASE("the judge finds gaps, misplaced pixels and missing pictures") {
  const Heat heat{"",
                  [] { return few(outline); },
                  {ours("right", keep), ours("cut", cut), ours("moved", move), ours("none", hide)}};
  const std::vector<Entry> entries = run_heat(heat, once).entries;
  CHECK(entries[0].verified);
  CHECK(entries[0].accuracy.distance <= 0.5);
  CHECK(entries[0].accuracy.gaps == 0);
  CHECK(entries[1].accuracy.gaps == 6);
  CHECK(entries[2].accuracy.distance > 4);
  CHECK_FALSE(entries[2].verified);
  CHECK_FALSE(entries[3].verified);
}

TEST_CASE("the judge measures coverage through a translucent colour") {
  const Heat heat{
      "", [] { return few(smooth_fill); }, {ours("right", keep), ours("rough", roughen)}};
  const std::vector<Entry> entries = run_heat(heat, once).entries;
  CHECK(entries[0].accuracy.coverage_error < 10);
  CHECK(entries[1].accuracy.coverage_error > 100);
}

TEST_CASE("every peer draws every job that it enters") {
  for (const Job& job : jobs) {
    for (const bool rotated : {false, true}) {
      Heat heat{"", [&] { return few(job, rotated); }, built_peers()};
      heat.entrants.insert(heat.entrants.begin(), ours("Pixellipse", keep));
      for (const Entry& entry : run_heat(heat, once).entries) {
        INFO(entry.name, ", ", job.name);
        CHECK(entry.verified);
      }
    }
  }
}

TEST_CASE("a goal is scored against the fastest peer that drew the picture") {
  const std::vector<Entry> entries{{.name = "ours", .median = 10},
                                   {.name = "slow", .peer = true, .median = 90},
                                   {.name = "quick", .peer = true, .median = 40},
                                   {.name = "wrong", .peer = true, .verified = false, .median = 1}};
  Goal goal{{"", "", "", 3}, std::string{fastest_peer}, "ours"};
  CHECK(score(goal, entries).figure == 4);
  CHECK(score(goal, entries).met());
  CHECK_FALSE(score(goal, std::span{entries}.first(1)).measured);
  goal.target.at_most = true;
  CHECK_FALSE(score(goal, entries).met());
}

TEST_CASE("a filter needs all its words, whole") {
  const std::vector<std::string> filters{"outline/small", "far"};
  CHECK(selected("outline/rotated/small/thin", filters));
  CHECK(selected("far/fill", filters));
  CHECK_FALSE(selected("aa-outline/rotated/small/thin", filters));
  CHECK_FALSE(selected("outline/rotated/large/thin", filters));
  CHECK(selected("anything", {}));
}

TEST_CASE("memory that is used and freed again is seen") {
  const auto growth = peak_growth([] {
    const std::vector<Figure> figures = measure::figures({{"", 200'000, 2, 2}});
    CHECK(figures.size() == 200'000);
  });
  CHECK(growth.value_or(0) > 150'000 * sizeof(Figure));
}

TEST_CASE("the manual is made from the JSON, and can be made again") {
  Record record;
  record.cpu = "A & B";
  record.heats = {{"outline/rotated/medium/standard",
                   {{.name = "Pixellipse", .median = 250, .fastest = 240, .slowest = 260}},
                   {{"Share", "Outline", "medium", 0.65, false, 0.5, true}}}};
  const Record read = from_json_text(to_json_text(record));
  const std::string page =
      with_results("Method\n<!-- `./run peers --publish` writes all that follows. -->\nOld", read);
  CHECK(page.starts_with("Method\n"));
  CHECK(page.find("Old") == std::string::npos);
  CHECK(page.find("| Outline | 0.500 (≥ 0.65) MISSED |") != std::string::npos);
  CHECK(page.find("250 ±4%") != std::string::npos);
  CHECK(with_results(page, read) == page);
  CHECK_THROWS_AS(std::ignore = with_results("No marker", read), std::runtime_error);
  CHECK(chart(read).find(">4000<") != std::string::npos);
  CHECK(chart(read).find("A &#38; B") != std::string::npos);
}

}  // namespace
}  // namespace pixellipse::peers
