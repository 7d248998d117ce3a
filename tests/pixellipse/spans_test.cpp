#include <doctest/doctest.h>

#include <climits>
#include <stdexcept>

#include "support/describe.hpp"
#include "support/generators.hpp"

namespace pixellipse::testing {

TEST_SUITE("spans") {
  TEST_CASE("clipped equals cropped") {
    repeat(6'000, [](Random& random) {
      const Radii radii = random.pick({Radii{0, 20}, any_radius});
      const Trial trial = close_up(random, random_shape(random, radii), 64);
      const Rect all = radii.most == 20 ? window_around(trial.shape) : trial.layout.area();
      const Rect part = random_clip(random, all).intersection(all);
      INFO(trial.shape, " in ", part, " of ", all);
      REQUIRE(rasterize(trial.shape, part) == rasterize(trial.shape, all).cropped(part));
    });
  }

  TEST_CASE("a large, whole shape is right in close-ups along its edges") {
    repeat(400, [](Random& random) {
      const Shape shape = random_shape(random, {16, 1'000});
      const Mask whole = rasterize(shape);
      for (int look = 0; look < 6; ++look) {
        const Trial view = close_up(random, shape, 12);
        const Point shift{shape.ellipse.center().x - view.shape.ellipse.center().x,
                          shape.ellipse.center().y - view.shape.ellipse.center().y};
        const Rect part{static_cast<int>(shift.x), static_cast<int>(shift.y), view.layout.width,
                        view.layout.height};
        INFO(shape, " in ", part);
        REQUIRE(rasterize(shape, part) == whole.cropped(part));
        REQUIRE_NOTHROW(check_spans(shape, part));
      }
    });
  }

  TEST_CASE("a shape moved by whole pixels keeps its form, however far") {
    repeat(2'000, [](Random& random) {
      const Shape shape = random_shape(random, {0, 15});
      const int far = max_coordinate - 1;
      const FixedPoint step{random.between(-far, far), random.pick({-far, -7, far})};
      const Shape distant = moved(shape, step.x, step.y);
      INFO(distant);
      const Mask near = rasterize(shape);
      Mask expected{window_around(distant)};
      for_each_pixel(near.window(),
                     [&](int x, int y) { expected.set(x + step.x, y + step.y, near.at(x, y)); });
      REQUIRE(rasterize(distant) == expected);
    });
  }

  TEST_CASE("bounds hold every pixel, and fit a plain outline or fill") {
    repeat(10'000, [](Random& random) {
      const Shape shape = random_shape(random, {0, 30});
      INFO(shape);
      const Rect extent = rasterize(shape).extent();
      REQUIRE(bounds(shape).intersection(extent) == extent);
      const bool outlined = shape.style == Style::outline || shape.style == Style::fill;
      if (outlined && !shape.antialias && shape.arc.whole()) {
        REQUIRE(bounds(shape) == extent);
      }
    });
  }

  TEST_CASE("contains agrees with the spans") {
    repeat(2'000, [](Random& random) {
      const Radii radii = random.pick({Radii{0, 10}, any_radius});
      const Shape shape = close_up(random, random_shape(random, radii), 6).shape;
      const Mask mask = rasterize(shape, {0, 0, 6, 6});
      INFO(shape, mask.picture());
      for_each_pixel(mask.window(), [&](int x, int y) {
        REQUIRE_MESSAGE(contains(shape, x, y) == (mask.at(x, y) != 0), x, ", ", y);
      });
    });
  }

  TEST_CASE("clips and pixels may be anywhere that an int can name") {
    repeat(300, [](Random& random) {
      Shape shape = random_shape(random, {0, 20});
      INFO(shape);
      const auto count = [&](const Rect& clip) {
        std::size_t pixels = 0;
        for_each_span(shape, clip,
                      [&](const Span& span) { pixels += static_cast<unsigned>(span.length); });
        return pixels;
      };
      REQUIRE(count({-100, -100, INT_MAX, INT_MAX}) == rasterize(shape).count());
      REQUIRE(count({INT_MIN / 2, INT_MIN / 2, INT_MAX, INT_MAX}) == rasterize(shape).count());
      for (const Rect& nowhere : {Rect{INT_MAX, INT_MAX, INT_MAX, INT_MAX}, Rect{0, 0, -5, 5},
                                  Rect{INT_MIN, INT_MIN, 9, 9}, Rect{0, 0, 5, INT_MIN}}) {
        REQUIRE(count(nowhere) == 0);
      }
      REQUIRE_FALSE(contains(shape, INT_MAX, 0));
      REQUIRE_FALSE(contains(shape, 0, INT_MAX));
      REQUIRE_FALSE(contains(shape, INT_MIN, INT_MIN));
    });
  }

  TEST_CASE("what the visitor throws passes through") {
    repeat(100, [](Random& random) {
      const Shape shape{Ellipse::from_radii({}, 9, 4, {20}), random_style(random),
                        random.pick({Rule::nearest, Rule::eberly, Rule::published}),
                        random.one_in(2)};
      const auto stop = [](const Span& /*span*/) { throw std::range_error{"enough"}; };
      REQUIRE_THROWS_AS(for_each_span(shape, window_around(shape), stop), std::range_error);
    });
  }
}

}  // namespace pixellipse::testing
