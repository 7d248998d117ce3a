#include <algorithm>
#include <cmath>
#include <cstdio>
#include <numbers>
#include <utility>

#include "peers/case.hpp"
#include "peers/search.hpp"

namespace pixellipse::peers {
namespace {

Passes ordinary_passes(const Task& task) {
  measure::Canvas canvas;
  std::vector<Figure> figures = task.figures();
  for (Figure& figure : figures) {
    figure = ordinary(figure, canvas.surface(task.extent));
  }
  return {measure::call_pass(figures, task.extent, task.format, task.kernel)};
}

Case visible_case(std::string name, std::function<Task()> task) {
  return {
      std::move(name), std::move(task), {calls(ours), {"ordinary", Role::vector, ordinary_passes}}};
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

void add_far(std::vector<Case>& cases) {
  const auto add = [&](std::string name, const Figure& model) {
    cases.push_back(visible_case(std::move(name), [model] { return far_task(model); }));
  };
  for (const Job& job : standard_jobs) {
    add(path({"far", job.name}), job.model());
  }
  for (const Job& job : {outline, stroke, aa_stroke}) {
    Figure model = job.model();
    model.shape.dash = {12, 6};
    add(path({"option/far/dashed", job.name}), model);
    model.shape.cap = Cap::round;
    add(path({"option/far/round-dashed", job.name}), model);
  }
}

void add_slivers(std::vector<Case>& cases) {
  const auto add = [&](std::string_view name, const Shape& shape) {
    cases.push_back(visible_case(path({"corner/sliver", name}), [shape] {
      return Task{{shape, amber}};
    }));
  };
  constexpr Point middle{960, 540};
  const Ellipse giant = Ellipse::from_radii(middle, max_coordinate, max_coordinate);
  const Arc half{Degrees{0}, Degrees{180}};
  add("short", {.ellipse = Ellipse::from_radii(middle, 500, 500), .arc = {Degrees{0}, Degrees{1}}});
  add("wedge", {.ellipse = giant, .style = Style::fill, .arc = {Degrees{0}, Degrees{0.01}}});
  add("empty", {.ellipse = giant, .style = Style::fill, .arc = {Degrees{10}, Degrees{10}}});
  add("needle", {.ellipse = Ellipse::from_radii(middle, 500, 0.1, Degrees{45}),
                 .style = Style::interior,
                 .antialias = true,
                 .arc = half});
  add("tip", {.ellipse = Ellipse::from_axes({-69'040, -69'460}, {70'000, 70'000}, {-0.1, 0.1}),
              .style = Style::stroke,
              .antialias = true,
              .thickness = Thickness{0.25},
              .arc = half});
}

void add_searches(std::vector<Case>& cases, const Search& search) {
  for (const Job& job : all_jobs) {
    cases.push_back(visible_case(
        path({search.options ? "option" : "corner", "search", job.name}), [job, search] {
          const std::vector<Figure> figures = suspects(job.model(), search);
          std::fputs(judge_estimates(figures).c_str(), stdout);
          return costliest(figures);
        }));
  }
}

}  // namespace

std::vector<Case> visible_cases(std::uint64_t seed) {
  std::vector<Case> cases;
  add_far(cases);
  add_slivers(cases);
  add_searches(cases, {.seed = seed});
  add_searches(cases, {.seed = seed, .shapes = 150, .options = true});
  return cases;
}

}  // namespace pixellipse::peers
