#include <doctest/doctest.h>

#include <algorithm>
#include <climits>
#include <stdexcept>
#include <vector>

#include "support/describe.hpp"
#include "support/finishes.hpp"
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

  TEST_CASE("rows that span a giant's whole width have the pixels of its close-ups") {
    repeat(40, [](Random& random) {
      const double radius = random.pick({1e6, 1.0 * random.log_between(4'000, max_coordinate)});
      const Shape shape{.ellipse = Ellipse::from_radii({0.3, 0.1}, radius, radius / 2),
                        .style = Style::stroke,
                        .antialias = !random.one_in(4),
                        .thickness = Thickness{random.pick({1.0, 7.5, radius / 2})},
                        .dash = random.pick({Dash{}, Dash{}, Dash{30, 9}})};
      const Rect all = bounds(shape);
      const Rect rows{all.x, random.between(-1'000, 1'000), all.width, 50};
      std::vector<Span> spans;
      for_each_span(shape, rows, [&](const Span& span) { spans.push_back(span); });
      INFO(shape, " in ", rows);
      REQUIRE(std::ranges::is_sorted(spans, {}, [](Span at) { return std::pair{at.y, at.x}; }));
      for (const Span& edge : {spans.front(), spans.at(spans.size() / 2), spans.back()}) {
        Mask near{{edge.x - 20, rows.y, 40, rows.height}};
        for (const Span& span : spans) {
          const Rect part = near.window().intersection({span.x, span.y, span.length, 1});
          for_each_pixel(part, [&](int x, int y) { near.set(x, y, span.coverage); });
        }
        REQUIRE(near == rasterize(shape, near.window()));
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

  TEST_CASE("arc_bounds is the smallest rectangle round the pixels of any shape") {
    repeat(1'500, [](Random& random) {
      Shape shape = random_shape(random, random.pick({Radii{0, 20}, Radii{0, 300}}));
      shape.arc = random.one_in(5) ? Arc{} : random_arc(random);
      shape.rule = random.one_in(10) ? Rule::published : shape.rule;
      shape = random.one_in(2) ? with_any_finish(random, shape) : shape;
      INFO(shape);
      std::vector<int> columns;
      std::vector<int> rows;
      for_each_span(shape, bounds(shape), [&](const Span& span) {
        columns.insert(columns.end(), {span.x, span.x + span.length - 1});
        rows.push_back(span.y);
      });
      if (rows.empty()) {
        REQUIRE(arc_bounds(shape) == Rect{});
        return;
      }
      const auto [left, right] = std::ranges::minmax(columns);
      const auto [top, bottom] = std::ranges::minmax(rows);
      REQUIRE(arc_bounds(shape) == Rect{left, top, right - left + 1, bottom - top + 1});
    });
  }

  TEST_CASE("arc_bounds finds a giant's quarter, and a wedge that is too thin to fill its box") {
    const Ellipse giant = Ellipse::from_radii({}, max_coordinate, max_coordinate);
    CHECK(arc_bounds({.ellipse = giant, .arc = {Degrees{0}, Degrees{90}}}) ==
          Rect{1, 0, max_coordinate, max_coordinate + 1});
    // The first pixel whose direction is from 1° to 1.01° is (57, 1).
    const Rect wedge = arc_bounds({.ellipse = Ellipse::from_radii({}, 100, 100),
                                   .style = Style::fill,
                                   .arc = {Degrees{1}, Degrees{1.01}}});
    CHECK(wedge == Rect{57, 1, 1, 1});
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
