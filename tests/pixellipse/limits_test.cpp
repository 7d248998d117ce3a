// The largest numbers that the library accepts, where an overflow would show under the sanitizers.
#include <doctest/doctest.h>

#include "support/describe.hpp"
#include "support/finishes.hpp"

namespace pixellipse::testing {
namespace {

constexpr int limit = max_coordinate * units_per_pixel;

FixedPoint extreme_point(Random& random) {
  const auto extreme = [&] {
    const int size = random.pick({limit, limit, limit - 1, limit - 128, 0, 1, limit / 2});
    return random.pick({size, -size});
  };
  return {extreme(), extreme()};
}

Shape extreme_shape(Random& random) {
  Shape shape = random_shape(random, any_radius);
  const std::array points{extreme_point(random), extreme_point(random), extreme_point(random)};
  shape.ellipse = from_units(points[0], points[1], points[2]);
  shape.thickness = random.pick({shape.thickness, Thickness{max_coordinate}, Thickness{0}});
  return shape;
}

Rect window_at(double x, double y) {
  return {static_cast<int>(x) - 4, static_cast<int>(y) - 4, 9, 9};
}

}  // namespace

TEST_CASE("extreme centres, axes and thicknesses, at the ends of the axes") {
  repeat(400, [](Random& random) {
    const Shape shape = extreme_shape(random);
    const Point center = shape.ellipse.center();
    for (const Point axis : {shape.ellipse.a(), shape.ellipse.b()}) {
      const int side = random.pick({1, -1});
      REQUIRE_NOTHROW(
          check_spans(shape, window_at(center.x + side * axis.x, center.y + side * axis.y)));
    }
    const Rect box = bounds(shape);
    REQUIRE_NOTHROW(check_spans(shape, window_at(box.x, box.y)));
    REQUIRE_NOTHROW(check_spans(shape, window_at(box.x + box.width, box.y + box.height)));
  });
}

TEST_CASE("extreme axes across a surface") {
  repeat(800, [](Random& random) {
    Shape shape = extreme_shape(random);
    shape.ellipse = Ellipse::from_axes({}, shape.ellipse.a(), shape.ellipse.b());
    REQUIRE_NOTHROW(check(close_up(random, shape, 12)));
  });
}

TEST_CASE("extreme shapes with any finish") {
  repeat(150, [](Random& random) {
    Shape shape = with_any_finish(random, extreme_shape(random));
    if (!shape.dash.solid() && random.one_in(3)) {
      shape.dash = {max_coordinate, max_coordinate, random.pick({1e308, -1e308, 5e-324})};
    }
    REQUIRE_NOTHROW(check(close_up_on_finish(random, shape, 4)));
  });
}

TEST_CASE("sizes just under and over each power of two") {
  for (int size = 4 * units_per_pixel; size < limit; size *= 2) {
    repeat(60, [&](Random& random) {
      const auto near = [&] { return size - random.pick({0, 1, 128, 256, -1}); };
      Shape shape = random_shape(random, {0, 2}, random.pick({Style::outline, Style::fill}));
      const FixedPoint a{near(), random.pick({0, 1, near()})};
      const FixedPoint b{random.pick({0, -a.y, near()}), near()};
      shape.ellipse = from_units(shape.ellipse.fixed_center(), a, b);
      REQUIRE_NOTHROW(check(close_up(random, shape, 40)));
    });
  }
}

TEST_CASE("the widest and the tallest surface") {
  repeat(8, [](Random& random) {
    for (const bool wide : {true, false}) {
      const double along = random.pick({8191.5, 20'000.0, 1e6});
      const Point center = wide ? Point{8191.5, 2} : Point{2, 8191.5};
      const Shape shape{Ellipse::from_radii(center, along, 1.75, {wide ? 0.001 : 90.001}),
                        random.pick({Style::outline, Style::fill})};
      const Layout layout =
          random_layout(random, wide ? max_surface_side : 5, wide ? 5 : max_surface_side);
      REQUIRE_NOTHROW(check({shape, layout, random_paint(random)}));
    }
  });
}

TEST_CASE("arcs with the largest and the smallest angles") {
  Shape pie{Ellipse::from_radii({}, 6, 4, {1e300}), Style::fill};
  for (const Arc arc : {Arc{{-1e308}, {1e308}}, Arc{{1e308}, {-1e308}}, Arc{{1e18}, {45}},
                        Arc{{5e-324}, {90}}, Arc{{-1e-300}, {90}}}) {
    pie.arc = arc;
    for (const bool antialias : {false, true}) {
      pie.antialias = antialias;
      CHECK_NOTHROW(check_spans(pie, window_around(pie)));
    }
  }
}

TEST_CASE("a published outline ends, and stays inside the clip, at the limits") {
  repeat(6, [](Random& random) {
    const Shape shape{extreme_shape(random).ellipse, Style::outline, Rule::published};
    const Layout layout{16, 16};
    INFO(shape);
    Canvas canvas{layout};
    const Surface inside = canvas.surface().clipped({4, 4, 8, 8});
    draw(inside, shape, Color{255, 0, 0});
    clear(inside, Color{});
    Canvas expected{layout};
    clear(expected.surface().clipped(inside.clip()), Color{});
    REQUIRE(canvas.difference_from(expected) == "");
  });
}

}  // namespace pixellipse::testing
