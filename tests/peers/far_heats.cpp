#include <algorithm>
#include <cmath>
#include <numbers>

#include "measure/canvas.hpp"
#include "peers/heat.hpp"

namespace pixellipse::peers {
namespace {

constexpr Extent extent{256, 256};
constexpr Point middle{128, 128};

/// Ellipses of 1,000,000 by 400,000 to 990,000 pixels, whose curves pass through the middle.
Task far_task(const Job& job) {
  Task task{.job = job, .ellipses = {}, .extent = extent};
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

/// For each of the task's ellipses, one that fits the surface and has about as many pixels on it.
Pass near_pass(const Task& task) {
  measure::Canvas canvas{extent};
  const auto pixels = [surface = canvas.surface()](const Figure& figure) {
    return draw(surface, figure.shape, figure.paint);
  };
  std::vector<Figure> figures;
  for (const Placement& far : task.ellipses) {
    const auto near = [&](int radius) {
      return task.job.figure(
          Ellipse::from_radii(middle, radius, std::floor(0.75 * radius), far.angle));
    };
    const std::size_t wanted = pixels(task.job.figure(far.ellipse()));
    int radius = 0;
    for (int step = 64; step > 0; step /= 2) {
      radius += pixels(near(radius + step)) <= wanted ? step : 0;
    }
    figures.push_back(near(radius));
  }
  return measure::call_pass(std::move(figures), extent);
}

Pass far_pass(const Task& task) {
  return measure::call_pass(task.figures(), extent);
}

}  // namespace

std::vector<Heat> far_heats() {
  std::vector<Heat> heats;
  heats.reserve(jobs.size());
  for (const Job& job : jobs) {
    const Target target{"Cost of radius 1,000,000 over an ellipse with as many visible pixels",
                        std::string{job.title}, "256 × 256", 5, true};
    heats.push_back({.name = "far/" + std::string{job.name},
                     .task = [job] { return far_task(job); },
                     .entrants = {{"far", Role::ours, far_pass}, {"near", Role::ours, near_pass}},
                     .goals = {{target, "far", "near", true}},
                     .judged = false});
  }
  return heats;
}

}  // namespace pixellipse::peers
