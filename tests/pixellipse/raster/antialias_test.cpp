#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>

#include "support/describe.hpp"
#include "support/generators.hpp"
#include "support/oracle/sector.hpp"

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
      return Trial{{.ellipse = Ellipse::from_axes(center, ellipse.a(), ellipse.b()),
                    .style = Style::stroke,
                    .thickness = Thickness{2 * reach}},
                   {9, 9}};
    });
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
