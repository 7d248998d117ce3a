// The oracles against known answers, and against faults that they must notice.
#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "support/describe.hpp"
#include "support/generators.hpp"
#include "support/oracle/coverage.hpp"
#include "support/oracle/exact.hpp"
#include "support/oracle/verdict.hpp"

namespace pixellipse::testing {
namespace {

constexpr double pi = std::numbers::pi;
constexpr int samples = 20'000;

Point point_on(const Ellipse& ellipse, int sample) {
  const double cosine = std::cos(2 * pi * sample / samples);
  const double sine = std::sin(2 * pi * sample / samples);
  return {ellipse.center().x + ellipse.a().x * cosine + ellipse.b().x * sine,
          ellipse.center().y + ellipse.a().y * cosine + ellipse.b().y * sine};
}

double between(Point from, Point to) {
  return std::hypot(to.x - from.x, to.y - from.y);
}

double total_coverage(const Shape& shape) {
  const TrueCoverage truth{shape};
  double sum = 0;
  for_each_pixel(window_around(shape), [&](int x, int y) { sum += truth.at(x, y); });
  return sum;
}

}  // namespace

TEST_SUITE("oracle") {
  TEST_CASE("the distance is that to the nearest of many points on the curve") {
    repeat(150, [](Random& random) {
      const Ellipse ellipse = random_ellipse(random, {0, 10});
      const FixedPoint offset{random.between(-2000, 2000), random.between(-2000, 2000)};
      const Point point{ellipse.center().x + offset.x / 256.0,
                        ellipse.center().y + offset.y / 256.0};
      INFO(ellipse, " from ", point);
      double nearest = HUGE_VAL;
      for (int sample = 0; sample < samples; ++sample) {
        nearest = std::min(nearest, between(point, point_on(ellipse, sample)));
      }
      const double distance = DistanceField{ellipse}.at(point).distance;
      REQUIRE(std::abs(std::abs(distance) - nearest) < 0.004);
      REQUIRE((distance < -1e-7) == (exact_level(ellipse, offset.x, offset.y) < 0));
    });
  }

  TEST_CASE("coverage adds up to the area, and to Steiner's formula for a fill") {
    repeat(100, [](Random& random) {
      const Ellipse ellipse = random_ellipse(random, {0, 10});
      INFO(ellipse);
      const double area =
          pi * std::abs(ellipse.a().x * ellipse.b().y - ellipse.a().y * ellipse.b().x);
      double perimeter = 0;
      for (int sample = 0; sample < samples; ++sample) {
        perimeter += between(point_on(ellipse, sample), point_on(ellipse, sample + 1));
      }
      const double slack = 1e-4 * (perimeter + 4);
      REQUIRE(std::abs(total_coverage({ellipse, Style::interior}) - area) < slack);
      REQUIRE(std::abs(total_coverage({ellipse, Style::fill}) - (area + perimeter / 2 + pi / 4)) <
              slack);
    });
  }

  TEST_CASE("coverage adds up to the area of a ring's segment") {
    const Shape segment{.ellipse = Ellipse::from_radii({0.3, 0.1}, 6, 6),
                        .style = Style::stroke,
                        .thickness = Thickness{3},
                        .arc = {{300}, {200}}};
    CHECK(std::abs(total_coverage(segment) - 2 * pi * 6 * 3 * 260 / 360) < 0.005);
  }

  TEST_CASE("chord ends are exact at the largest radius") {
    // At t = 1000, h = √(10¹² − 10⁶) is 1.25·10⁻⁷ short of 999,999.5.
    const Ellipse circle = Ellipse::from_radii({}, max_coordinate, max_coordinate);
    CHECK(exact_outline(circle, Rule::nearest, {max_coordinate - 1, 999, 2, 2}).picture() ==
          "\n.#\n#.");
  }

  TEST_CASE("one wrong pixel is a fault in every style") {
    repeat(300, [](Random& random) {
      const Shape shape = random_shape(random, {0, 6});
      INFO(shape);
      Mask mask = rasterize(shape);
      mask.set(mask.window().x, mask.window().y, shape.antialias ? 9 : 255);
      REQUIRE_FALSE(judge(shape, mask).fault.empty());
    });
    for (const Style style : {Style::outline, Style::interior, Style::fill, Style::stroke}) {
      const Shape shape{Ellipse::from_radii({}, 5, 3), style};
      Mask mask = rasterize(shape);
      mask.set(5, 0, 0);
      CHECK_FALSE(judge(shape, mask).fault.empty());
    }
  }

  TEST_CASE("a canvas shows a repeated write and a stray one") {
    const Layout layout{.width = 4, .height = 4, .padding = 3};
    Mask pixel{layout.area()};
    pixel.set(2, 1);
    Canvas once{layout};
    once.paint(pixel, Color{255, 0, 0, 100});
    Canvas twice = once;
    twice.paint(pixel, Color{255, 0, 0, 100});
    CHECK(twice.difference_from(once).find("pixel (2, 1)") != std::string::npos);
    Canvas stray = once;
    stray.surface().data()[-1] ^= 1;
    CHECK(stray.difference_from(once).find("guard byte at -1") != std::string::npos);
  }
}

}  // namespace pixellipse::testing
