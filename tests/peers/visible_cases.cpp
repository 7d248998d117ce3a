#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "peers/case.hpp"
#include "peers/search.hpp"

namespace pixellipse::peers {
namespace {

constexpr double far_bound = 5;
constexpr double hidden_bound = 20;

Passes ordinary_passes(const Task& task) {
  measure::Canvas canvas;
  std::vector<Figure> figures = task.figures();
  for (Figure& figure : figures) {
    figure = ordinary(figure, canvas.surface(task.extent));
  }
  return {measure::call_pass(std::move(figures), task.extent)};
}

ScoredCase visible_case(std::string name, std::function<Task()> task, Target target) {
  return {std::move(name),
          std::move(task),
          {calls(ours), {"ordinary", Role::vector, ordinary_passes}},
          {{std::move(target), ours, "ordinary", true}}};
}

/// Ellipses of 1,000,000 by 400,000 to 990,000 pixels, whose curves pass through the middle.
Task far_task(const Figure& model) {
  constexpr Point middle{128, 128};
  Task task{.model = model, .extent = {256, 256}};
  for (int index = 0; index < 60; ++index) {
    Placement next{{}, max_coordinate, 400'000 + 10'000 * index, Degrees{3.0 * index + 1}};
    const Ellipse curve = next.ellipse();
    const double along = std::numbers::phi * (index + 1);
    next.center = {
        std::round(middle.x - curve.a().x * std::cos(along) - curve.b().x * std::sin(along)),
        std::round(middle.y - curve.a().y * std::cos(along) - curve.b().y * std::sin(along))};
    if (std::max(std::abs(next.center.x), std::abs(next.center.y)) <= max_coordinate) {
      task.ellipses.push_back(next);
    }
  }
  return task;
}

void add_far(std::vector<ScoredCase>& cases) {
  const auto add = [&](std::string name, const Figure& model, std::string_view row) {
    cases.push_back(visible_case(
        std::move(name), [model] { return far_task(model); },
        at_most(far_bound, "Radius 1,000,000: time over an ordinary ellipse's", row, "256 × 256")));
  };
  for (const Job& job : standard_jobs) {
    add(path({"far", job.name}), job.model(), job.title);
  }
  for (const Job& job : {outline, stroke, aa_stroke}) {
    Figure model = job.model();
    model.shape.dash = {12, 6};
    add(path({"option", "far", "dashed", job.name}), model, std::string{job.title} + ", dashed");
  }
}

void add_slivers(std::vector<ScoredCase>& cases) {
  const auto add = [&](std::string_view name, std::string_view row, const Shape& shape) {
    cases.push_back(visible_case(
        path({"corner", "sliver", name}),
        [shape] {
          return Task{{shape, amber}};
        },
        at_most(hidden_bound, "Slivers: time over an ordinary ellipse's", row, "1920 × 1080")));
  };
  constexpr Point middle{960, 540};
  const Ellipse giant = Ellipse::from_radii(middle, max_coordinate, max_coordinate);
  const Arc half{Degrees{0}, Degrees{180}};
  add("short", "Outline, radius 500, arc 0 to 1",
      {.ellipse = Ellipse::from_radii(middle, 500, 500), .arc = {Degrees{0}, Degrees{1}}});
  add("wedge", "Fill, radius 1,000,000, arc 0 to 0.01",
      {.ellipse = giant, .style = Style::fill, .arc = {Degrees{0}, Degrees{0.01}}});
  add("empty", "Fill, radius 1,000,000, arc 10 to 10",
      {.ellipse = giant, .style = Style::fill, .arc = {Degrees{10}, Degrees{10}}});
  add("needle", "Antialiased interior, 500 × 0.1 at 45°, arc 0 to 180",
      {.ellipse = Ellipse::from_radii(middle, 500, 0.1, Degrees{45}),
       .style = Style::interior,
       .antialias = true,
       .arc = half});
  add("tip", "Antialiased ¼-pixel stroke, a 99,000 × 0.14 needle's tip, arc 0 to 180",
      {.ellipse = Ellipse::from_axes({-69'040, -69'460}, {70'000, 70'000}, {-0.1, 0.1}),
       .style = Style::stroke,
       .antialias = true,
       .thickness = Thickness{0.25},
       .arc = half});
}

void add_searches(std::vector<ScoredCase>& cases, const Search& search) {
  for (const Job& job : all_jobs) {
    // The search varies the thickness, which the strokes' titles state.
    const std::string_view any_stroke = job.antialias ? "Antialiased stroke" : "Stroke";
    cases.push_back(visible_case(
        path({search.options ? "option" : "corner", "search", job.name}),
        [job, search] { return Task{costliest(suspects(job.model(), search))}; },
        at_most(hidden_bound, "The search's worst: time over an ordinary ellipse's",
                job.style == Style::stroke ? any_stroke : job.title,
                search.options ? "with options" : "plain")));
  }
}

}  // namespace

std::vector<ScoredCase> visible_cases(std::uint64_t seed) {
  std::vector<ScoredCase> cases;
  add_far(cases);
  add_slivers(cases);
  add_searches(cases, {.seed = seed});
  add_searches(cases, {.seed = seed, .shapes = 150, .options = true});
  return cases;
}

}  // namespace pixellipse::peers
