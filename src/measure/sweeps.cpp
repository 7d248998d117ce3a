#include "measure/sweeps.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>
#include <utility>

namespace pixellipse::measure {
namespace {

constexpr double max_radius = large.max_radius;

/// A point of a sweep over radii or angles gets this share of the work that a race may have.
constexpr double share_of_point = 1.0 / 32;

/// More figures than this never fit in such a point.
constexpr std::size_t most_figures = 4000;

std::vector<int> values_of(Sweep sweep) {
  if (sweep == Sweep::radius) {
    return {2, 4, 8, 16, 32, 64, 128, 256, 500};
  }
  if (sweep == Sweep::angle) {
    return {0, 5, 15, 30, 45, 60, 75, 85, 90};
  }
  return {1, 4, 16, 64, 256, 1024, 4096, 16'384, 65'536};
}

/// An ellipse that is scaled gets whole radii, so that its size is all that changes with the
/// radius.
Ellipse at_point(const Ellipse& ellipse, SweepPoint point) {
  const auto [longer, shorter] = ellipse.radii();
  const double radius = point.sweep == Sweep::radius ? point.value : std::min(longer, max_radius);
  const bool turns = point.sweep == Sweep::angle;
  if (radius == longer && !turns) {
    return ellipse;
  }
  const double across = longer > 0 ? shorter * radius / longer : radius;
  return Ellipse::from_radii(ellipse.center(), std::max(std::round(radius), 1.0),
                             std::max(std::round(across), 1.0),
                             turns ? Degrees{1.0 * point.value} : ellipse.angle());
}

std::vector<Candidate> point_candidates(std::span<const Figure> figures, Setup setup,
                                        SweepPoint point) {
  if (figures.empty()) {
    return {};
  }
  const bool counts = point.sweep == Sweep::count;
  setup.extent = workload_extent;
  setup.longest_pass *= counts ? 0.5 : share_of_point;
  setup.source = fmt::format("sweep over the {} of {}", name(point.sweep), setup.source);

  std::vector<Figure> list(counts ? static_cast<std::size_t>(point.value)
                                  : std::min(figures.size(), most_figures));
  for (std::size_t index = 0; index < list.size(); ++index) {
    list[index] = figures[index % figures.size()];
    list[index].shape.ellipse = at_point(list[index].shape.ellipse, point);
  }
  list = scattered(std::move(list));
  const std::size_t room = room_for(list, setup);
  return counts && room < list.size() ? std::vector<Candidate>{}
                                      : race_candidates(std::span{list}.first(room), setup, false);
}

}  // namespace

std::string_view name(Sweep sweep) {
  constexpr std::array names{"radius", "angle", "count"};
  return names.at(static_cast<std::size_t>(sweep));
}

std::vector<Case> race_cases(std::vector<Figure> figures, const Setup& setup,
                             std::span<const Sweep> sweeps) {
  const auto all = std::make_shared<const std::vector<Figure>>(std::move(figures));
  std::vector<Case> cases{{"", [all, setup] { return race_candidates(*all, setup); }}};
  for (const Sweep sweep : sweeps) {
    for (const int value : values_of(sweep)) {
      const SweepPoint point{sweep, value};
      cases.push_back({fmt::format("{}-{}", name(sweep), value),
                       [all, setup, point] { return point_candidates(*all, setup, point); },
                       point});
    }
  }
  return cases;
}

}  // namespace pixellipse::measure
