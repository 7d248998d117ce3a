// Alignments, caps, dashes and closed arcs against their definitions. `check` also shows that every
// kernel blends each pixel once.
#include <doctest/doctest.h>

#include <algorithm>

#include "support/describe.hpp"
#include "support/finishes.hpp"
#include "support/oracle/path.hpp"
#include "support/oracle/verdict.hpp"

namespace pixellipse::testing {
namespace {

/// An ellipse under two pixels wide, or flat, at any angle.
Ellipse random_sliver(Random& random, Point center) {
  const double major = random.log_between(256, 256 * 5'000) / 256.0;
  const double minor = random.pick({0, random.log_between(1, 256), random.between(1, 256)}) / 256.0;
  return Ellipse::from_radii(center, major, minor, random_arc(random).from());
}

/// Checks a finish on whole small shapes, and in close-ups of all others.
void check_finish(Finish finish, bool antialias) {
  double worst_error = 0;
  Trial worst;
  const auto check_trials = [&](const char* kind, int count, auto make) {
    INFO(std::string{kind});
    repeat(antialias ? count / 3 : count, [&](Random& random) {
      Trial trial = make(random);
      trial.shape.antialias = antialias;
      double error = 0;
      REQUIRE_NOTHROW(error = check(trial));
      worst = error > worst_error ? trial : worst;
      worst_error = std::max(error, worst_error);
    });
  };
  const auto shape_of = [&](Random& random, Radii radii) {
    return random_finished_shape(random, radii, finish);
  };
  check_trials("whole", 200, [&](Random& random) {
    return framed(random, shape_of(random, {2, 10}));
  });
  check_trials("tiny", 400, [&](Random& random) {
    return framed(random, shape_of(random, {0, 1}));
  });
  check_trials("medium", 600, [&](Random& random) {
    return close_up_on_finish(random, shape_of(random, {4, 500}), 12);
  });
  check_trials("giant", 500, [&](Random& random) {
    return close_up_on_finish(random, shape_of(random, {256, max_coordinate}), 10);
  });
  check_trials("thin or flat", 501, [&](Random& random) {
    Shape shape = shape_of(random, {0, 4});
    shape.ellipse = random_sliver(random, shape.ellipse.center());
    return close_up_on_finish(random, shape, 10);
  });
  check_trials("very thick", 300, [&](Random& random) {
    Shape shape = shape_of(random, {0, 100});
    shape.style = Style::stroke;
    shape.thickness = Thickness{1.0 * random.log_between(20, max_coordinate)};
    if (finish == Finish::dash) {
      shape.dash = random_dash(random, shape);
    }
    return close_up_on_finish(random, shape, 8);
  });
  if (antialias) {
    MESSAGE("worst error: ", worst_error, "/255, in ", worst);
  }
}

Shape any_shape(Random& random, Radii radii) {
  const Finish finish = random.pick({Finish::align, Finish::cap, Finish::dash, Finish::close});
  Shape shape = random_finished_shape(random, radii, finish);
  shape.antialias = random.one_in(2);
  return shape;
}

}  // namespace

TEST_SUITE("finish") {
  TEST_CASE("aligned strokes") {
    check_finish(Finish::align, false);
  }

  TEST_CASE("aligned strokes, antialiased") {
    check_finish(Finish::align, true);
  }

  TEST_CASE("caps") {
    check_finish(Finish::cap, false);
  }

  TEST_CASE("caps, antialiased") {
    check_finish(Finish::cap, true);
  }

  TEST_CASE("dashes") {
    check_finish(Finish::dash, false);
  }

  TEST_CASE("dashes, antialiased") {
    check_finish(Finish::dash, true);
  }

  TEST_CASE("closed arcs") {
    check_finish(Finish::close, false);
  }

  TEST_CASE("closed arcs, antialiased") {
    check_finish(Finish::close, true);
  }

  TEST_CASE("caps that overhang the tips of a hollow inside stroke") {
    repeat(300, [](Random& random) {
      const double minor = random.between(16, 32) / 4.0;
      const Shape shape{
          .ellipse = Ellipse::from_radii({}, 12 * minor, minor, random_arc(random).from()),
          .style = Style::stroke,
          .antialias = random.one_in(4),
          .thickness = Thickness{minor * random.between(2, 7) / 8},
          .arc = random_arc(random),
          .align = Align::inside,
          .cap = Cap::round};
      REQUIRE_NOTHROW(check(close_up_on_finish(random, shape, 12)));
    });
  }

  TEST_CASE("an option that does not apply changes no pixel") {
    repeat(1'000, [](Random& random) {
      const Shape shape = with_any_finish(random, random_shape(random, {0, 12}));
      const Rect window = window_around(shape);
      INFO(shape);
      REQUIRE(rasterize(shape, window) == rasterize(as_defined(shape), window));
      REQUIRE(rasterize(shape, window) == rasterize(simplified(shape), window));
    });
  }

  TEST_CASE("a finished shape that is clipped equals one that is cropped") {
    repeat(2'000, [](Random& random) {
      const Radii radii = random.pick({Radii{0, 20}, any_radius});
      const Trial trial = close_up_on_finish(random, any_shape(random, radii), 48);
      const Rect all = radii.most == 20 ? window_around(trial.shape) : trial.layout.area();
      const Rect part = random_clip(random, all).intersection(all);
      INFO(trial.shape, " in ", part, " of ", all);
      const Mask whole = rasterize(trial.shape, all);
      REQUIRE(rasterize(trial.shape, part) == whole.cropped(part));
      REQUIRE(bounds(trial.shape).intersection(whole.extent()) == whole.extent());
      const int x = all.x + all.width / 2;
      const int y = all.y + all.height / 3;
      REQUIRE(contains(trial.shape, x, y) == (whole.at(x, y) != 0));
    });
  }

  TEST_CASE("every kernel blends each pixel of a large finished shape once") {
    repeat(150, [](Random& random) {
      REQUIRE_NOTHROW(check_kernels(framed(random, any_shape(random, {10, 150}))));
    });
  }

  TEST_CASE("every kernel paints the spans of broad dashes on a blunt ellipse") {
    repeat(300, [](Random& random) {
      Shape shape = random_finished_shape(random, {0, 1}, Finish::dash);
      const double radius = random.between(12, 60);
      const Point center{random.pick({0.0, 0.5, 0.3}), random.pick({0.0, 0.0, 0.5, 0.7})};
      shape.ellipse = Ellipse::from_radii(
          center, radius, random.pick({radius, radius - 4, radius + 9}),
          Degrees{random.pick<double>({0, 45, 90, 1.0 * random.between(0, 359)})});
      shape.antialias = random.one_in(2);
      shape.thickness = Thickness{random.between(4, 24) / 2.0};
      const double on = random.pick({0, random.between(1, 40)});
      shape.dash = {on, random.between(1, 120) / 4.0,
                    random.pick({0.0, on, random.between(0, 400) / 7.0})};
      REQUIRE_NOTHROW(check_kernels(framed(random, shape)));
    });
  }

  TEST_CASE("a large finished shape, drawn whole, is right in close-ups") {
    repeat(100, [](Random& random) {
      const Shape shape = any_shape(random, {16, 400});
      const Mask whole = rasterize(shape);
      for (int look = 0; look < 4; ++look) {
        const Trial view = close_up_on_finish(random, shape, 10);
        const Point shift = shape.ellipse.center() - view.shape.ellipse.center();
        const Rect part{static_cast<int>(shift.x), static_cast<int>(shift.y), view.layout.width,
                        view.layout.height};
        INFO(shape, " in ", part);
        REQUIRE(judge(shape, whole.cropped(part)).fault == "");
      }
    });
  }
}

}  // namespace pixellipse::testing
