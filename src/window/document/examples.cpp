#include "window/document/examples.hpp"

#include <array>

#include "window/base/palette.hpp"
#include "window/base/point.hpp"

namespace pixellipse::window {
namespace {

scene::Scene example(const char* title, const char* description, Point a, Point b) {
  constexpr double margin = 6;
  const Point center{std::ceil(std::hypot(a.x, b.x)) + margin,
                     std::ceil(std::hypot(a.y, b.y)) + margin};
  return {.title = title,
          .description = description,
          .width = 2 * static_cast<int>(center.x) + 1,
          .height = 2 * static_cast<int>(center.y) + 1,
          .background = palette::ink,
          .shapes = {{.geometry = scene::Axes{center, a, b},
                      .shape = {.rule = Rule::published},
                      .paint = palette::amber}}};
}

}  // namespace

std::span<const scene::Scene> paper_examples() {
  static const std::array examples{
      example("Case 1: steep start", "Axes (20, 10) and (−5, 10): the five subarcs of case 1.",
              {20, 10}, {-5, 10}),
      example("Case 2: flat start", "Axes (10, 15) and (−12, 8): the five subarcs of case 2.",
              {10, 15}, {-12, 8}),
      example("Room for lanes", "Axes (60, 30) and (−14, 28): large enough for Vector to walk.",
              {60, 30}, {-14, 28}),
      example("Gaps at flat tips", "Radii 12 and 1: both loops stop before they meet.", {12, 0},
              {0, 1}),
      example("A gap at slope 1", "Radii 36 and 31: one pixel goes missing in each quadrant.",
              {36, 0}, {0, 31}),
      example("Overshoot at thin tips", "Axes (90, 30) and (−1, 3): the walk runs past each tip.",
              {90, 30}, {-1, 3}),
  };
  return examples;
}

const scene::Scene& lanes_example() {
  return paper_examples()[2];
}

std::span<const scene::Scene> paper_faults() {
  return paper_examples().subspan(3);
}

}  // namespace pixellipse::window
