#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "support/describe.hpp"
#include "support/generators.hpp"
#include "support/oracle/sector.hpp"
#include "support/regions.hpp"

namespace pixellipse::testing {
namespace {

/// Checks `count` trials from `make` with antialiasing, and reports the worst error among them.
template <typename Make>
void check_coverage(int count, Make make) {
  double worst_error = 0;
  Trial worst;
  repeat(count, [&](Random& random) {
    Trial trial = make(random);
    trial.shape.antialias = true;
    double error = 0;
    REQUIRE_NOTHROW(error = check(trial));
    if (error > worst_error) {
      worst_error = error;
      worst = trial;
    }
  });
  MESSAGE("worst error: ", worst_error, "/255, in ", worst);
}

Shape any_style(Random& random, Radii radii) {
  return random_shape(random, radii, random_style(random));
}

/// Nudges a stroke, keeping each change that makes its coverage in `window` worse.
void seek_worse(Shape shape, const Rect& window) {
  double worst_error = 0;
  REQUIRE_NOTHROW(worst_error = check_spans(shape, window));
  repeat(300, [&](Random& random) {
    const int reach = random.log_between(1, 40);
    const auto nudged = [&](FixedPoint point) {
      const FixedPoint step{random.between(-reach, reach), random.between(-reach, reach)};
      return random.one_in(2) ? point : FixedPoint{point.x + step.x, point.y + step.y};
    };
    const std::array points{nudged(shape.ellipse.fixed_center()), nudged(shape.ellipse.fixed_a()),
                            nudged(shape.ellipse.fixed_b()), nudged({})};
    Shape next = shape;
    next.ellipse = from_units(points[0], points[1], points[2]);
    next.thickness = Thickness{std::abs(shape.thickness.pixels() + points[3].x / 256.0)};
    double error = 0;
    REQUIRE_NOTHROW(error = check_spans(next, window));
    if (error > worst_error) {
      worst_error = error;
      shape = next;
    }
  });
  MESSAGE("worst error: ", worst_error, "/255, in ", shape);
}

Shape smooth_stroke(const Ellipse& ellipse, double thickness) {
  return {ellipse, Style::stroke, Rule::nearest, true, Thickness{thickness}};
}

}  // namespace

TEST_SUITE("antialias") {
  TEST_CASE("coverage of specks") {
    check_coverage(1'000, [](Random& random) { return framed(random, any_style(random, {0, 1})); });
  }

  TEST_CASE("coverage of whole ellipses") {
    check_coverage(400, [](Random& random) { return framed(random, any_style(random, {1, 15})); });
    check_coverage(20, [](Random& random) { return framed(random, any_style(random, {16, 63})); });
  }

  TEST_CASE("coverage of tips and edges at every size") {
    check_coverage(1'500, [](Random& random) {
      return close_up(random, any_style(random, {2, 500}), 14);
    });
    check_coverage(1'501, [](Random& random) {
      return close_up(random, any_style(random, {256, max_coordinate}), 14);
    });
  }

  TEST_CASE("coverage of slivers and lines") {
    check_coverage(1'000, [](Random& random) {
      Shape shape = any_style(random, {0, 2});
      const double major = random.log_between(256, 256 * 5'000) / 256.0;
      const double minor = random.pick({0, random.log_between(1, 512), random.between(1, 512)});
      shape.ellipse = Ellipse::from_radii(shape.ellipse.center(), major, minor / 256,
                                          random_arc(random).from());
      return close_up(random, shape, 10);
    });
  }

  TEST_CASE("coverage of strokes thinner than a pixel") {
    check_coverage(500, [](Random& random) {
      Shape shape = random_shape(random, {0, 200}, Style::stroke);
      shape.thickness = Thickness{random.between(0, 256) / 256.0};
      return close_up(random, shape, 10);
    });
  }

  TEST_CASE("coverage at the cusps inside a thick stroke") {
    // The hole has cusps on the major axis when half the thickness lies between b²/a and b.
    check_coverage(700, [](Random& random) {
      const double a = random.log_between(256, 256 * 20'000) / 256.0;
      const double b = a * random.log_between(10, 990) / 1000;
      const double reach = std::lerp(b * b / a, b, random.between(0, 100) / 100.0);
      const double cusp = std::sqrt((a * a - b * b) * std::max(b * b - reach * reach, 0.0)) / b;
      const Ellipse ellipse = Ellipse::from_radii({}, a, b, random_arc(random).from());
      const Point center{4.3 - ellipse.a().x * cusp / a, 4.1 - ellipse.a().y * cusp / a};
      return Trial{smooth_stroke(Ellipse::from_axes(center, ellipse.a(), ellipse.b()), 2 * reach),
                   {9, 9}};
    });
  }

  TEST_CASE("coverage of thin rings that curve through a pixel's corners") {
    for (const double radius : {0.72, 1.42, 1.6, 2.13}) {
      seek_worse(smooth_stroke(Ellipse::from_radii({0.02, 0.08}, radius, radius - 0.04), 0.125),
                 {-1, -1, 3, 3});
    }
    seek_worse(smooth_stroke(from_units({7, 6}, {259, -277}, {-258, -253}), 0.172), {-1, -1, 3, 3});
  }

  TEST_CASE("coverage at blunt cusps, far from the curve") {
    const Ellipse first =
        Ellipse::from_axes({-1534.008, 948.4375}, {3490.73, -2142.89}, {1594.309, 2597.105});
    seek_worse(smooth_stroke(first, 4581.371), {3, 3, 3, 3});
    const Ellipse second =
        Ellipse::from_axes({1101.379, 1676.047}, {-1554.527, -2369.113}, {1279.289, -839.383});
    seek_worse(smooth_stroke(second, 1666.859), {3, 3, 3, 3});
  }

  TEST_CASE("coverage of arcs around their apex") {
    check_coverage(1'000, [](Random& random) {
      Shape shape = any_style(random, {0, 5});
      shape.arc = random_arc(random);
      return framed(random, shape);
    });
  }

  TEST_CASE("coverage where an arc's end crosses the curve, at every size") {
    check_coverage(1'200, [](Random& random) {
      Trial trial = close_up(random, any_style(random, any_radius), 10);
      const Sector sector{trial.shape};
      const auto through_the_surface = [&] {
        const int x = random.between(0, trial.layout.width);
        return Degrees{sector.direction(x, random.between(0, trial.layout.height))};
      };
      const Degrees end = through_the_surface();
      const Degrees other = random.pick({through_the_surface(), random_arc(random).from()});
      trial.shape.arc = random.pick({Arc{end, other}, Arc{other, end}});
      return trial;
    });
  }

  TEST_CASE("coverage of hairlines whose arc's ends run along them") {
    Shape example = smooth_stroke(Ellipse::from_radii({0, -0.09375}, 10, 0.0546875), 0.05859375);
    example.arc = {{-0.46}, {0.46}};
    CHECK_NOTHROW(check_spans(example, {0, 0, 9, 1}));

    // Along a row, the band and both rays stay in the same cells of every pixel.
    check_coverage(600, [](Random& random) {
      const Point center{0, random.between(-128, 128) / 256.0};
      const Point radii{1.0 * random.between(8, 40), random.between(1, 32) / 256.0};
      Shape shape = smooth_stroke(Ellipse::from_radii(center, radii.x, radii.y),
                                  random.between(4, 32) / 256.0);
      const double end = random.between(10, 150) / 100.0 * 57 * radii.y / 7;
      shape.arc = random.pick({Arc{{-end}, {end}}, Arc{{end}, {-end}}});
      return Trial{shape, {12, 1}};
    });
    check_coverage(1'500, [](Random& random) {
      Shape shape = any_style(random, {0, 1});
      const double major = random.log_between(2, 2'000);
      const double minor = random.log_between(0, 128) / 256.0;
      const double angle = random.pick({0.0, 45.0, random_arc(random).from().value});
      shape.ellipse = Ellipse::from_radii(shape.ellipse.center(), major, minor, {angle});
      shape.thickness = Thickness{random.log_between(1, 256) / 256.0};
      // Each ray is still within the hairline's width when it reaches a tip, or nearly so.
      const double slope = (minor + shape.thickness.pixels()) / major * 57;
      const auto end = [&] {
        const double tip = random.pick({0, 0, 180});
        return Degrees{tip + slope * random.between(-200, 200) / 100};
      };
      shape.arc = {end(), end()};
      return close_up(random, shape, 8);
    });
  }

  TEST_CASE("coverage along needles, whose edges are nearly parallel") {
    check_coverage(1'000, [](Random& random) {
      Shape shape = any_style(random, {0, 1});
      const double major = random.log_between(8, 100'000);
      const double minor = major / random.log_between(50, 5'000);
      shape.ellipse =
          Ellipse::from_radii(shape.ellipse.center(), major, minor, random_arc(random).from());
      shape.thickness = Thickness{random.log_between(8, 8 * 256) / 256.0};
      const auto end = [&] { return random.pick({0, 180}) + random.between(-120, 120) / 100.0; };
      shape.arc = random.pick({Arc{}, Arc{{end()}, {end()}}});
      return close_up(random, shape, 8);
    });
  }

  TEST_CASE("a small disc's area has no bias") {
    const auto area_of = [](const Ellipse& ellipse) {
      const Shape shape{.ellipse = ellipse, .style = Style::interior, .antialias = true};
      return island_areas(rasterize(shape)).at(0);
    };
    CHECK(std::abs(area_of(Ellipse::from_radii({10.8, 10.6}, 3, 2, {30})) - 18.850) < 0.02);
    for (const double radius : {0.5, 1.0, 2.0, 3.0, 8.0}) {
      constexpr int count = 200;
      Random random{18};
      double sum = 0;
      for (int disc = 0; disc < count; ++disc) {
        const Point center{random.between(0, 255) / 256.0, random.between(0, 255) / 256.0};
        sum += area_of(Ellipse::from_radii(center, radius, radius));
      }
      INFO(radius);
      CHECK(std::abs(sum / count / (std::numbers::pi * radius * radius) - 1) <
            (radius < 1 ? 0.003 : 0.001));
    }
  }

  TEST_CASE("an antialiased outline is a stroke one pixel thick, under any rule") {
    repeat(300, [](Random& random) {
      const Ellipse ellipse = random_ellipse(random, {0, 30});
      const Shape outline{ellipse, Style::outline, random.pick({Rule::eberly, Rule::published}),
                          true, Thickness{7}};
      const Shape stroke{ellipse, Style::stroke, Rule::nearest, true};
      INFO(outline);
      REQUIRE(rasterize(outline, window_around(stroke)) == rasterize(stroke));
    });
  }
}

}  // namespace pixellipse::testing
