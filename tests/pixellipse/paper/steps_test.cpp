// Stepping, and running one loop alone.
#include <doctest/doctest.h>

#include <cstdlib>
#include <string>

#include "pixellipse/paper/samples.hpp"

namespace pixellipse::paper {
namespace {

std::vector<Step> steps(const Ellipse& ellipse) {
  std::vector<Step> list;
  for_each_step(ellipse, [&list](const Step& step) { list.push_back(step); });
  return list;
}

std::string route(const Ellipse& ellipse) {
  std::string text;
  for (const Step& step : steps(ellipse)) {
    const std::string word = std::string{name(step.loop)} + ' ';
    text += text.ends_with(word) ? "" : word;
  }
  return text;
}

/// Recomputes a step's terms from their definitions, and its choice from the paper's rule.
bool follows_definitions(const Step& step, const Ellipse& ellipse) {
  const auto whole = [](double value) { return Integer{static_cast<int>(value)}; };
  const Integer xa = whole(ellipse.a().x);
  const Integer ya = whole(ellipse.a().y);
  const Integer xb = whole(ellipse.b().x);
  const Integer yb = whole(ellipse.b().y);
  const Integer a = ya * ya + yb * yb;
  const Integer b = -(xa * ya + xb * yb);
  const Integer c = xa * xa + xb * xb;
  const auto level = [&](Pixel pixel) {
    const Integer x = pixel.x - whole(ellipse.center().x);
    const Integer y = pixel.y - whole(ellipse.center().y);
    return a * x * x + 2 * b * x * y + c * y * y - (a * c - b * b);
  };
  const Integer x = step.pixels[0].x - whole(ellipse.center().x);
  const Integer y = step.pixels[0].y - whole(ellipse.center().y);
  const bool terms = step.a == a && step.b == b && step.c == c && step.d == a * c - b * b &&
                     step.dx == b * x + c * y && step.dy == -(a * x + b * y);
  if (step.loop <= Loop::axis_y) {
    return terms && step.sigma == level(step.straight) + level(step.diagonal) &&
           step.took_diagonal == (step.sigma >= 0);
  }
  const bool outward = std::string{"1a 1c 1e 2b 2d"}.find(name(step.loop)) != std::string::npos;
  return terms && step.sigma == level(outward ? step.straight : step.diagonal) &&
         step.took_diagonal == (outward == (step.sigma < 0));
}

TEST_CASE("the slope at -a chooses the case, and the loops run in the paper's order") {
  CHECK(route(with_axes(40, 0, 0, 20)) == "axis-x axis-y ");
  CHECK(route(with_axes(40, 20, -10, 20)) == "1a 1b 1c 1d 1e ");
  CHECK(route(with_axes(20, 40, -20, 10)) == "2a 2b 2c 2d 2e ");
}

TEST_CASE("steps plot what for_each_pixel plots, and lead to one another") {
  for (const Ellipse& ellipse : random_ellipses(400, 40)) {
    const std::vector<Step> list = steps(ellipse);
    std::vector<Pixel> plotted;
    for (std::size_t index = 0; index < list.size(); ++index) {
      const Step& step = list[index];
      plotted.insert(plotted.end(), step.plotted().begin(), step.plotted().end());
      const Pixel at = step.pixels[0];
      REQUIRE(std::abs(step.straight.x - at.x) + std::abs(step.straight.y - at.y) == 1);
      REQUIRE(std::abs(step.diagonal.x - at.x) * std::abs(step.diagonal.y - at.y) == 1);
      if (index + 1 < list.size() &&
          (step.loop > Loop::axis_y || step.loop == list[index + 1].loop)) {
        REQUIRE(list[index + 1].pixels[0] == (step.took_diagonal ? step.diagonal : step.straight));
      }
    }
    REQUIRE(plotted == calls(ellipse));
  }
}

TEST_CASE("the incremental terms equal their definitions, in 64 bits and in 128") {
  std::vector<Ellipse> ellipses = random_ellipses(300, 40);
  for (const Ellipse& ellipse : random_ellipses(20, 8000)) {
    ellipses.push_back(ellipse);
  }
  ellipses.push_back(with_axes(4000, 4000, 4000, 3999));
  ellipses.push_back(with_axes(max_coordinate, 0, 0, 900'000));
  ellipses.push_back(with_axes(max_coordinate, 700'000, -max_coordinate, max_coordinate));
  for (const Ellipse& ellipse : ellipses) {
    int wrong = 0;
    for_each_step(ellipse, [&](const Step& step) {
      wrong += step.d == 0 || follows_definitions(step, ellipse) ? 0 : 1;
    });
    REQUIRE(wrong == 0);
  }
}

TEST_CASE("a loop run alone draws its own share of the walk") {
  for (const Ellipse& ellipse : random_ellipses(200, 40)) {
    const std::vector<Step> list = steps(ellipse);
    for (const Loop loop : loops) {
      std::vector<Pixel> share;
      for (const Step& step : list) {
        if (step.loop == loop) {
          share.insert(share.end(), step.plotted().begin(), step.plotted().end());
        }
      }
      std::vector<Pixel> alone;
      Subarc{ellipse, loop}.for_each_pixel([&alone](int x, int y) { alone.push_back({x, y}); });
      REQUIRE(alone == share);
    }
  }
}

}  // namespace
}  // namespace pixellipse::paper
