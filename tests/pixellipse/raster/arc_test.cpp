#include <doctest/doctest.h>

#include <algorithm>
#include <vector>

#include "support/describe.hpp"
#include "support/generators.hpp"
#include "support/oracle/sector.hpp"

namespace pixellipse::testing {
namespace {

Mask slice(Shape shape, double from, double to, const Rect& window) {
  shape.arc = {{from}, {to}};
  return rasterize(shape, window);
}

}  // namespace

TEST_SUITE("arc") {
  TEST_CASE("an arc keeps the pixels in its directions") {
    repeat(4'000, [](Random& random) {
      Shape shape = random_shape(random, {0, 10}, random_style(random));
      shape.arc = random_arc(random);
      REQUIRE_NOTHROW(check(framed(random, shape)));
    });
  }

  TEST_CASE("an arc's end falls in the right place at every size") {
    repeat(3'000, [](Random& random) {
      Trial trial = close_up(random, random_shape(random, any_radius, random_style(random)), 20);
      const double end = Sector{trial.shape}.direction(0, trial.layout.height / 2);
      const Degrees other = random_arc(random).from();
      trial.shape.arc = random.pick({Arc{{end}, other}, Arc{other, {end}}});
      REQUIRE_NOTHROW(check(trial));
    });
  }

  TEST_CASE("ends at multiples of 45 degrees are exact, however axis a points") {
    for_each_pixel({-3, -3, 7, 7}, [](int x, int y) {
      for (const int size : {1, 1000, 85'333'333}) {
        const Ellipse disc = from_units({}, {x * size, y * size}, {-y * size, x * size});
        for_each_pixel({0, 1, 8, 3}, [&](int from, int eighths) {
          const Shape pie{.ellipse = disc,
                          .style = Style::fill,
                          .arc = {{45.0 * from}, {45.0 * (from + eighths * eighths - 2)}}};
          REQUIRE_NOTHROW(check_spans(pie, {-8, -8, 17, 17}));
        });
      }
    });
  }

  TEST_CASE("slices tile every style, even when cut through pixel centres") {
    repeat(2'000, [](Random& random) {
      const Radii radii = random.pick({Radii{0, 12}, any_radius});
      const Trial trial = close_up(random, random_shape(random, radii, random_style(random)), 24);
      const Rect window = trial.layout.area();
      const Sector sector{trial.shape};
      std::vector<double> cuts{sector.direction(0, 0), sector.direction(window.width / 2, 3),
                               45.0 * random.between(1, 3), random.between(181'000, 359'999) / 1e3};
      std::sort(cuts.begin(), cuts.end());
      cuts.push_back(cuts.front());
      INFO(trial, " cut at ", Point{cuts[0], cuts[1]}, Point{cuts[2], cuts[3]});
      Mask sum{window};
      std::size_t count = 0;
      for (std::size_t index = 0; index + 1 < cuts.size(); ++index) {
        const Mask part = slice(trial.shape, cuts[index], cuts[index + 1], window);
        count += part.count();
        for_each_pixel(window, [&](int x, int y) { sum.set(x, y, sum.at(x, y) | part.at(x, y)); });
      }
      REQUIRE(sum.picture() == rasterize(trial.shape, window).picture());
      REQUIRE(count == sum.count());
    });
  }

  TEST_CASE("ends that differ only by rounding in binary are equal, not a whole turn apart") {
    const Shape disc{Ellipse::from_radii({}, 9, 9), Style::fill};
    const Rect window = window_around(disc);
    CHECK(slice(disc, 0.1 + 0.2, 0.3, window).count() == 0);
    CHECK(slice(disc, 2.3e-209, -3.5e-255, window).count() == 0);
    CHECK(slice(disc, 10 + 1e-11, 10, window) == rasterize(disc));
  }

  TEST_CASE("whole turns change nothing, a full sweep is all, and equal ends are nothing") {
    repeat(500, [](Random& random) {
      Shape shape = random_shape(random, {0, 15});
      shape.arc = {};
      const Rect window = window_around(shape);
      const double from = random.between(0, 360 * 8 - 1) / 8.0;
      const double to = random.between(0, 360 * 8 - 1) / 8.0;
      const double turns = 360.0 * random.pick({-1, 1, -3, 1'000'000});
      INFO(shape, " from ", from, " to ", to, " plus ", turns);
      const double unwrapped = to < from ? to + 360 : to;
      REQUIRE(slice(shape, from + turns, unwrapped + turns, window) ==
              slice(shape, from, to, window));
      REQUIRE(slice(shape, from, from + 360 + to, window) == rasterize(shape));
      REQUIRE(slice(shape, from + 0.1, from + 360.1, window) == rasterize(shape));
      REQUIRE(slice(shape, from, from, window).count() == 0);
    });
  }
}

}  // namespace pixellipse::testing
