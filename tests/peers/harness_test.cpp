// The benchmark's own logic. Nothing here depends on how long anything takes.
#include "peers/harness.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <utility>

#include "peers/adapters/adapters.hpp"
#include "peers/manual.hpp"
#include "peers/memory.hpp"
#include "peers/search.hpp"

namespace pixellipse::peers {
namespace {

constexpr measure::Schedule once{.rounds = 1, .round = {}};

/// A judged case of a few ellipses.
Case few(const Job& job, std::vector<Adapter> adapters, bool rotated = true) {
  return {.name = "",
          .task =
              [job, rotated] {
                return Task::of(job.model(), {{"", 6, 12, 40}, rotated});
              },
          .adapters = std::move(adapters),
          .judged = true};
}

void cut(Task& task) {
  task.model.shape.arc = {Degrees{0}, Degrees{330}};
}

void hide(Task& task) {
  task.model.paint.color = {};
}

void move(Task& task) {
  for (Placement& next : task.ellipses) {
    next.center.x += 5;
  }
}

void roughen(Task& task) {
  task.model.shape.antialias = false;
}

TEST_CASE("the judge finds gaps, misplaced pixels and missing pictures") {
  const Case compared =
      few(outline, {calls("right"), calls("cut", cut), calls("moved", move), calls("none", hide)});
  const std::vector<CandidateRecord> candidates = run_case(compared, once).candidates;
  CHECK(candidates[0].verified);
  CHECK(candidates[0].accuracy.distance <= 0.5);
  CHECK(candidates[0].accuracy.gaps == 0);
  CHECK(candidates[1].accuracy.gaps == 6);
  CHECK(candidates[2].accuracy.distance > 4);
  CHECK_FALSE(candidates[2].verified);
  CHECK_FALSE(candidates[3].verified);
}

TEST_CASE("the judge measures coverage through a translucent colour") {
  const Case compared = few(aa_fill, {calls("right"), calls("rough", roughen)});
  const std::vector<CandidateRecord> candidates = run_case(compared, once).candidates;
  CHECK(candidates[0].accuracy.coverage_error < 10);
  CHECK(candidates[1].accuracy.coverage_error > 100);
}

TEST_CASE("every peer draws every job that it has calls for") {
  for (const Job& job : standard_jobs) {
    for (const bool rotated : {false, true}) {
      Case compared = few(job, {calls(ours)}, rotated);
      compared.add_peers(built_peers());
      for (const CandidateRecord& candidate : run_case(compared, once).candidates) {
        INFO(candidate.name, ", ", job.name);
        CHECK(candidate.verified);
      }
    }
  }
}

TEST_CASE("every corner and option has its candidates, and its peers draw the picture") {
  const std::vector<Adapter> peers = built_peers();
  const std::vector<std::string> filters{"medium"};
  for (const auto& family : {corner_cases(peers), option_cases(peers)}) {
    for (Case compared : family) {
      if (!selected(compared.name, filters)) {
        continue;
      }
      INFO(compared.name);
      Task task = compared.task();
      task.ellipses.resize(4);
      compared.task = [task] { return task; };
      const CaseRecord record = run_case(compared, once);
      CHECK(std::ranges::all_of(record.candidates, &CandidateRecord::verified));
      const auto own = std::ranges::count(record.candidates, false, &CandidateRecord::peer);
      const auto peers_asked = std::ranges::count(compared.adapters, Role::peer, &Adapter::role);
      CHECK(own == std::ssize(compared.adapters) - peers_asked);
      CHECK((quickest_peer(record.candidates) != nullptr) == (peers_asked > 0));
    }
  }
}

TEST_CASE("a peer's arc ends in the directions that ours does") {
  const Placement placement{{}, 80, 40, Degrees{0}};
  const Curve curve = curve_of(placement, {.arc = {Degrees{45}, Degrees{315}}});
  CHECK(curve.from == doctest::Approx(63.435));
  CHECK(curve.to == doctest::Approx(296.565));
}

TEST_CASE("an ordinary ellipse has about as many pixels, and no fewer than the floor") {
  measure::Canvas canvas;
  const Surface surface = canvas.surface(measure::workload_extent);
  Figure figure{{.ellipse = Ellipse::from_radii({900, 500}, 400, 300), .arc = arc_of(90)}};
  const auto pixels = [&](const Figure& next) {
    return static_cast<double>(draw(surface, next.shape, next.paint));
  };
  CHECK(ordinary(figure, surface).shape.arc.whole());
  CHECK(pixels(ordinary(figure, surface)) == doctest::Approx(pixels(figure)).epsilon(0.03));
  figure.shape.arc = arc_of(0);
  CHECK(ordinary(figure, surface).shape.ellipse.a().x == least_ordinary_radius);
}

TEST_CASE("the search's shapes follow its seed, and many are visible") {
  const std::vector<Figure> figures = suspects(outline.model(), {.shapes = 100});
  CHECK(figures == suspects(outline.model(), {.shapes = 100}));
  CHECK(figures != suspects(outline.model(), {.seed = 2, .shapes = 100}));
  measure::Canvas canvas;
  CHECK(std::ranges::count_if(figures, [&](const Figure& figure) {
          return draw(canvas.surface(measure::workload_extent), figure.shape, figure.paint) > 0;
        }) > 40);
}

TEST_CASE("a relative cost allows for more pixels, and not for fewer") {
  const CandidateRecord usual{.name = "ordinary", .median = 10, .pixels_per_ellipse = 20};
  CHECK(relative_cost({"", {{.name = "many", .median = 60, .pixels_per_ellipse = 40}, usual}}) ==
        3);
  CHECK(relative_cost({"", {{.name = "none", .median = 60}, usual}}) == 6);
}

TEST_CASE("the fastest peer is one that drew the picture") {
  const std::vector<CandidateRecord> candidates{
      {.name = "ours", .median = 10},
      {.name = "slow", .peer = true, .median = 90},
      {.name = "quick", .peer = true, .median = 40},
      {.name = "wrong", .peer = true, .verified = false, .median = 1}};
  CHECK(quickest_peer(candidates) == &candidates[2]);
  CHECK(quickest_peer(std::span{candidates}.first(1)) == nullptr);
}

TEST_CASE("of two runs of a case, the quieter counts, whoever it favours") {
  const auto run_of = [](double first, double second) {
    Record record;
    record.cases = {{"a", {{.name = "ours", .median = first}, {.name = "peer", .median = second}}}};
    return record;
  };
  Record record = run_of(2, 10);
  keep_quieter(record, run_of(1, 30));
  CHECK(record.cases[0].candidates[0].median == 2);
  keep_quieter(record, run_of(3, 6));
  CHECK(record.cases[0].candidates[0].median == 3);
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
    const std::vector<Figure> figures =
        measure::figures(measure::placements({{"", 200'000, 2, 2}}));
    CHECK(figures.size() == 200'000);
  });
  CHECK(growth.value_or(0) > 150'000 * sizeof(Figure));
}

TEST_CASE("the manual is made from the JSON") {
  Record record;
  record.cpu = "A & B";
  record.cases = {
      {"outline/rotated/medium/standard",
       {{.name = ours, .median = 250, .accuracy = {.distance = 0.5, .samples = 3}},
        {.name = "Slow", .peer = true, .median = 900, .accuracy = {1.25, 0, 1, 3}},
        {.name = "Neat", .peer = true, .median = 990, .accuracy = {0.75, 0, 0, 3}}}},
      {"corner/paper/rotated/small",
       {{.name = "paper", .median = 80}, {.name = ours, .median = 60}}},
      {"outline/rotated/medium/subpixel",
       {{.name = ours, .median = 400}, {.name = "Quick", .peer = true, .median = 200}}}};
  const Record read = from_json_text(to_json_text(record));
  const std::string page = results_page(read);
  CHECK(page.find("0.50 px | 1.25 px, gaps (Slow) |  0.75 px (Neat) |") != std::string::npos);
  CHECK(page.find(" 0.75 |") != std::string::npos);
  CHECK(page.find("0.200 (Quick)") != std::string::npos);
  CHECK(page.find("subpixel`: Quick is 2.00 times as fast") != std::string::npos);
  CHECK(page.find("Slow is") == std::string::npos);
  CHECK(chart(read).find(">4000<") != std::string::npos);
  CHECK(chart(read).find("A &#38; B") != std::string::npos);
}

}  // namespace
}  // namespace pixellipse::peers
