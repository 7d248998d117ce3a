#include <doctest/doctest.h>

#include "support/generators.hpp"

namespace pixellipse::testing {
namespace {

/// Checks an ellipse near the origin under both rules, on a surface that holds it all.
void check_whole(const Ellipse& ellipse, Style style) {
  for (const Rule rule : {Rule::nearest, Rule::eberly}) {
    const Shape shape{ellipse, style, rule};
    const Rect window = window_around(shape);
    REQUIRE_NOTHROW(check({moved(shape, -window.x, -window.y), {window.width, window.height}}));
  }
}

void check_every_upright(Style style, int most) {
  for_each_pixel({0, 0, 2 * most + 1, 2 * most + 1}, [&](int width, int height) {
    for (const Point center : {Point{0, 0}, Point{0.5, 0}, Point{0, 0.5}, Point{0.5, 0.5}}) {
      check_whole(Ellipse::from_radii(center, width / 2.0, height / 2.0), style);
    }
  });
}

void check_every_pair_of_axes(Style style, int most, int grain) {
  for_each_pixel({0, -most, most + 1, 2 * most + 1}, [&](int ax, int ay) {
    for_each_pixel({-most, 0, 2 * most + 1, most + 1}, [&](int bx, int by) {
      const FixedPoint center{ax * grain % units_per_pixel, by * grain % units_per_pixel};
      check_whole(from_units(center, {ax * grain, ay * grain}, {bx * grain, by * grain}), style);
    });
  });
}

void check_framed(Style style, int count, Radii radii) {
  repeat(count, [&](Random& random) {
    REQUIRE_NOTHROW(check(framed(random, random_shape(random, radii, style))));
  });
}

void check_close_ups(Style style, int count, Radii radii, int side) {
  repeat(count, [&](Random& random) {
    REQUIRE_NOTHROW(check(close_up(random, random_shape(random, radii, style), side)));
  });
}

}  // namespace

TEST_SUITE("outline") {
  TEST_CASE("outlines of every small upright ellipse on the half-pixel lattice") {
    check_every_upright(Style::outline, 20);
  }

  TEST_CASE("outlines of every pair of short axes") {
    check_every_pair_of_axes(Style::outline, 8, 256);
    check_every_pair_of_axes(Style::outline, 6, 128);
    check_every_pair_of_axes(Style::outline, 5, 64);
  }

  TEST_CASE("whole outlines of every size") {
    check_framed(Style::outline, 30'000, {0, 20});
    check_framed(Style::outline, 5'000, {16, 127});
    check_framed(Style::outline, 400, {128, 600});
    check_framed(Style::outline, 20, {512, 2047});
  }

  TEST_CASE("outlines whose tips are almost blunt still have one owner for each pixel") {
    // Their least radii of curvature are up to 1.75, and a quarter shares a pixel before its last
    // two rows.
    for (const Ellipse& ellipse : {from_units({1961, 1846}, {464, 626}, {-465, 345}),
                                   from_units({2299, 2127}, {-485, 1172}, {-686, -284}),
                                   from_units({1605, 1709}, {352, 632}, {-498, 277})}) {
      CHECK_NOTHROW(check({{ellipse}, {24, 24}}));
    }
  }

  TEST_CASE("clipped outlines of every size") {
    check_close_ups(Style::outline, 20'000, {0, 100}, 40);
    check_close_ups(Style::outline, 20'001, {64, 16'383}, 64);
    check_close_ups(Style::outline, 10'000, {8192, max_coordinate}, 64);
    check_close_ups(Style::outline, 400, {128, max_coordinate}, 1000);
  }
}

TEST_SUITE("fill") {
  TEST_CASE("fills and interiors of every small ellipse") {
    for (const Style style : {Style::fill, Style::interior}) {
      check_every_upright(style, 10);
      check_every_pair_of_axes(style, 5, 256);
      check_every_pair_of_axes(style, 5, 128);
    }
  }

  TEST_CASE("whole fills and interiors of every size") {
    check_framed(Style::fill, 15'000, {0, 20});
    check_framed(Style::fill, 1'500, {16, 127});
    check_framed(Style::fill, 60, {128, 600});
    check_framed(Style::interior, 5'000, {0, 20});
    check_framed(Style::interior, 300, {16, 200});
  }

  TEST_CASE("clipped fills and interiors of every size") {
    check_close_ups(Style::fill, 8'000, {0, 100}, 40);
    check_close_ups(Style::fill, 10'000, {64, max_coordinate}, 48);
    check_close_ups(Style::fill, 60, {128, 16'383}, 600);
    check_close_ups(Style::interior, 10'001, any_radius, 48);
  }
}

TEST_SUITE("stroke") {
  TEST_CASE("whole strokes follow the true distance") {
    check_framed(Style::stroke, 1'500, {0, 12});
    check_framed(Style::stroke, 40, {12, 70});
  }

  TEST_CASE("clipped strokes of every size follow the true distance") {
    check_close_ups(Style::stroke, 2'000, {0, 200}, 24);
    check_close_ups(Style::stroke, 3'000, any_radius, 24);
  }
}

}  // namespace pixellipse::testing
