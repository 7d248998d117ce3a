// The prices themselves are checked against a clock by `./run peers search`.
#include "pixellipse/estimate.hpp"

#include <doctest/doctest.h>

#include <climits>

#include "support/describe.hpp"
#include "support/finishes.hpp"
#include "support/generators.hpp"

namespace pixellipse::testing {
namespace {

constexpr Rect screen{0, 0, 1920, 1080};

Shape ring(Point center, double radius, double thickness) {
  return {.ellipse = Ellipse::from_radii(center, radius, radius),
          .style = Style::stroke,
          .thickness = Thickness{thickness}};
}

/// How many times as long the first shape takes on the screen.
double ratio(const Shape& shape, const Shape& other) {
  return estimated_seconds(shape, screen) / estimated_seconds(other, screen);
}

}  // namespace

TEST_SUITE("estimate") {
  TEST_CASE("any shape in any rectangle has a time that is positive and finite") {
    repeat(5'000, [](Random& random) {
      Shape shape = with_any_finish(random, random_shape(random, any_radius));
      if (random.one_in(20)) {
        shape.arc = {Degrees{1e290 * random.between(1, 999)}, Degrees{-1e300}};
      }
      for (const Rect& clip : {Rect{}, random_clip(random, {-50, -50, 100, 100}),
                               Rect{INT_MIN / 2, INT_MIN / 2, INT_MAX, INT_MAX},
                               Rect{INT_MAX, INT_MAX, INT_MAX, INT_MAX}}) {
        INFO(shape, " in ", clip);
        const double seconds = estimated_seconds(shape, clip);
        REQUIRE(seconds > 1e-8);
        REQUIRE(seconds < 1e7);
      }
    });
  }

  TEST_CASE("antialiasing and dashes cost more") {
    const Shape plain = ring({960, 540}, 100, 3);
    Shape smooth = plain;
    smooth.antialias = true;
    Shape dashed = smooth;
    dashed.dash = {1, 1};
    CHECK(ratio(smooth, plain) > 1.2);
    CHECK(ratio(dashed, smooth) > 3);
  }

  TEST_CASE("a shape costs what is visible of it, unless the paper's loops draw it") {
    const Shape crossing = ring({960 - 1e6, 540}, 1e6, 3);
    CHECK(ratio(crossing, ring({960, 540}, 500, 3)) == doctest::Approx(1).epsilon(0.6));
    CHECK(ratio(ring({960, 540}, 1e6, 3), crossing) < 0.02);

    Shape sliver = ring({960, 540}, 500, 3);
    sliver.arc = {Degrees{10}, Degrees{11}};
    CHECK(ratio(sliver, crossing) < 0.1);

    CHECK(ratio({.ellipse = crossing.ellipse, .rule = Rule::published}, {crossing.ellipse}) >
          1'000);
  }

  TEST_CASE(
      "a thick band costs the dashes that reach the view: a few at its edge, all at its centre") {
    Shape at_center = ring({960, 540}, 1e5, 2e5);
    Shape at_curve = ring({960 - 1e5, 540}, 1e5, 2e5);
    at_center.dash = at_curve.dash = {4, 4};
    CHECK(ratio(at_center, at_curve) > 100);
  }
}

}  // namespace pixellipse::testing
