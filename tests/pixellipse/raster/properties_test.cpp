// What the outline's definition implies. These hold the definition itself to account, so they look
// at the oracle's pixels; the library is shown elsewhere to draw the same ones.
#include <doctest/doctest.h>

#include <cmath>

#include "support/describe.hpp"
#include "support/generators.hpp"
#include "support/oracle/distance.hpp"
#include "support/oracle/exact.hpp"
#include "support/regions.hpp"

namespace pixellipse::testing {
namespace {

/// Calls `check(shape, outline)` on seeded outlines.
template <typename Check>
void for_outlines(int count, Check check) {
  repeat(count, [&](Random& random) {
    const Radii radii{0, random.pick({1, 3, 15, 63})};
    const Shape shape = random_shape(random, radii, Style::outline);
    const Mask outline = exact_outline(shape.ellipse, shape.rule, window_around(shape));
    INFO(shape, outline.picture());
    check(shape, outline);
  });
}

}  // namespace

TEST_SUITE("properties") {
  TEST_CASE("an outline is connected, with at most two runs in a row") {
    for_outlines(20'000, [](const Shape& /*shape*/, const Mask& outline) {
      REQUIRE(connected(outline));
      REQUIRE(most_runs(outline) <= 2);
    });
  }

  TEST_CASE("an outline encloses exactly the fill, which has one run in a row") {
    for_outlines(10'000, [](const Shape& shape, const Mask& outline) {
      Mask fill = outline;
      add_exact_interior(shape.ellipse, fill);
      REQUIRE(enclosed(outline) == fill);
      REQUIRE(most_runs(fill) == 1);
    });
  }

  TEST_CASE("an outline mirrors and transposes with its input") {
    for_outlines(5'000, [](const Shape& shape, const Mask& outline) {
      const auto check_map = [&](auto map) {
        const Ellipse& ellipse = shape.ellipse;
        const Shape image{from_units(map(ellipse.fixed_center()), map(ellipse.fixed_a()),
                                     map(ellipse.fixed_b()))};
        Mask expected{window_around(image)};
        for_each_pixel(outline.window(), [&](int x, int y) {
          const FixedPoint pixel = map({x, y});
          expected.set(pixel.x, pixel.y, outline.at(x, y));
        });
        REQUIRE(exact_outline(image.ellipse, shape.rule, expected.window()) == expected);
      };
      check_map([](FixedPoint point) { return FixedPoint{-point.x, point.y}; });
      check_map([](FixedPoint point) { return FixedPoint{point.y, point.x}; });
    });
  }

  TEST_CASE("a nearest outline is within half a pixel of a curve that meets the grid") {
    for_outlines(5'001, [](const Shape& shape, const Mask& outline) {
      const DistanceField field{shape.ellipse};
      for (const auto& [x, y] : chord_ends(shape.ellipse, Rule::nearest, outline.window())) {
        REQUIRE(std::abs(field.at({1.0 * x, 1.0 * y}).distance) <= 0.5 + 1e-7);
      }
    });
  }
}

}  // namespace pixellipse::testing
