// Kinds of input on which ellipse code is known to go wrong, each with a well-known example.
#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <vector>

#include "support/describe.hpp"
#include "support/generators.hpp"
#include "support/oracle/exact.hpp"
#include "support/refusal.hpp"
#include "support/regions.hpp"

namespace pixellipse::testing {
namespace {

constexpr std::array exact_rules{Rule::nearest, Rule::eberly};

/// The outline is right and in one piece, and the fill is just what a flood cannot reach.
void check_closed(const Ellipse& ellipse) {
  for (const Rule rule : exact_rules) {
    const Shape shape{ellipse, Style::outline, rule};
    INFO(shape);
    const Mask outline = rasterize(shape);
    REQUIRE(outline == exact_outline(ellipse, rule, outline.window()));
    REQUIRE(connected(outline));
    const Mask fill = rasterize({ellipse, Style::fill, rule});
    REQUIRE(enclosed(outline) == fill);
    REQUIRE(includes(fill, rasterize({ellipse, Style::interior})));
  }
}

void check_fits_box(const Rect& box) {
  const Ellipse ellipse = Ellipse::from_box(box.x, box.y, box.width, box.height);
  for (const Rule rule : exact_rules) {
    const Mask outline = rasterize({ellipse, Style::outline, rule});
    INFO(box, outline.picture());
    REQUIRE(outline.extent() == box);
    REQUIRE(mirror_symmetric(outline));
    REQUIRE(connected(outline));
  }
}

Shape stroke(const Ellipse& ellipse, double thickness, Arc arc = {}) {
  return {
      .ellipse = ellipse, .style = Style::stroke, .thickness = Thickness{thickness}, .arc = arc};
}

}  // namespace

TEST_SUITE("pitfalls") {
  TEST_CASE("thin, tilted ellipses have one closed outline") {
    check_closed(Ellipse::from_radii({80, 400}, 3, 299, {-1.5234}));
    repeat(150, [](Random& random) {
      const Point radii{random.between(0, 40) / 8.0, 1.0 * random.between(50, 400)};
      const int quarters = random.between(0, 1);
      check_closed(Ellipse::from_radii({80, 400}, radii.x, radii.y,
                                       {90 * quarters + random.between(-4'000, 4'000) / 1e3}));
    });
  }

  TEST_CASE("half a turn gives the same pixels") {
    for (int step = 0; step < 1'000; ++step) {
      const double angle = 28.648 + 0.177 * step;
      const auto at = [&](double degrees) {
        return rasterize({Ellipse::from_radii({}, 5 + step % 23, 1 + step % 7, {degrees})});
      };
      REQUIRE_MESSAGE(at(angle) == at(angle + 180), "step ", step);
    }
  }

  TEST_CASE("thin ellipses are closed and reach both tips") {
    for_each_pixel({1, 50, 4, 51}, [](int across, int along) {
      check_closed(Ellipse::from_radii({}, along, across));
      check_fits_box({-along, -across, 2 * along + 1, 2 * across + 1});
      check_fits_box({-across, -along, 2 * across + 1, 2 * along + 1});
    });
    for_each_pixel({110, 15, 20, 5}, [](int width, int height) {
      check_closed(Ellipse::from_box(0, 0, width, height));
      check_fits_box({0, 0, width, height});
    });
  }

  TEST_CASE("no flood gets into an outline, and no fill gets out") {
    for (int radius_x = 1; radius_x <= 60; ++radius_x) {
      for (int radius_y = 1; radius_y <= radius_x; ++radius_y) {
        for (const double angle : {0, 45, 90}) {
          check_closed(Ellipse::from_radii({}, radius_x, radius_y, {angle}));
        }
      }
    }
  }

  TEST_CASE("sizes that overflow 32 bits give the true ellipse") {
    const Shape vast{Ellipse::from_radii({2500, 2500}, 2500, 1250), Style::fill};
    CHECK_NOTHROW(check({vast, {5000, 5000, Format::alpha8}}));
    for (const Style style : {Style::outline, Style::fill}) {
      CHECK_NOTHROW(check({{Ellipse::from_radii({960, 540}, 960, 540), style}, {1920, 1080}}));
      CHECK_NOTHROW(check({{Ellipse::from_radii({0, 450}, 1024, 1024), style}, {1100, 900}}));
    }
  }

  TEST_CASE("a box is touched on all four sides, symmetrically") {
    for_each_pixel({1, 1, 40, 40}, [](int width, int height) {
      check_fits_box({0, 0, width, height});
      check_fits_box({1, 1, width, height});
    });
  }

  TEST_CASE("fractional radii give symmetric fills") {
    for (int tenths = 0; tenths < 100; ++tenths) {
      const Ellipse circle = Ellipse::from_radii({2, 2}, tenths / 10.0, tenths / 10.0);
      const Mask fill = rasterize({circle, Style::fill});
      INFO(circle, fill.picture());
      REQUIRE(mirror_symmetric(fill));
      REQUIRE(2 * fill.extent().x + fill.extent().width == 5);
      REQUIRE(fill.extent().width == fill.extent().height);
    }
  }

  TEST_CASE("a zero radius gives a line, and two give a pixel") {
    for (int radius = 0; radius < 40; ++radius) {
      for (const Style style : {Style::outline, Style::fill}) {
        const Mask line = rasterize({Ellipse::from_radii({5, 5}, 0, radius), style});
        REQUIRE(line.extent() == Rect{5, 5 - radius, 1, 2 * radius + 1});
        REQUIRE(line.count() == 2 * radius + 1);
      }
    }
  }

  TEST_CASE("an ellipse slides off each side of the surface") {
    for (int out = -12; out <= 50; ++out) {
      for (const Point center : {Point{-1.0 * out, 30}, Point{30, -1.0 * out},
                                 Point{49.0 + out, 30}, Point{49.0 + out, 49.0 + out}}) {
        REQUIRE_NOTHROW(check({{Ellipse::from_radii(center, 10, 10)}, {50, 50}}));
        REQUIRE_NOTHROW(check({{Ellipse::from_radii(center, 5, 5), Style::fill}, {50, 50}}));
      }
    }
  }

  TEST_CASE("a centre far away is an error that names the limit") {
    for (int power = 7; power < 300; ++power) {
      const Point center{-std::pow(10.0, power), 300};
      REQUIRE(mentions(refusal([&] { return Ellipse::from_radii(center, 10, 10); }), "1000000"));
    }
  }

  TEST_CASE("a translucent shape has one even colour") {
    for (const Style style : {Style::outline, Style::interior, Style::fill, Style::stroke}) {
      for (const double radius_y : {60.0, 21.5, 1.0}) {
        std::vector<std::uint32_t> pixels(200 * 200);
        const Shape shape{.ellipse = Ellipse::from_radii({100, 100}, 60, radius_y, {radius_y}),
                          .style = style,
                          .thickness = Thickness{9}};
        const std::size_t count = draw({pixels, 200, 200}, shape, Color{255, 0, 0, 200});
        std::erase(pixels, 0U);
        REQUIRE(count > 100);
        REQUIRE(pixels == std::vector<std::uint32_t>(count, 0xc8c80000));
      }
    }
  }

  TEST_CASE("thick strokes have no pinholes") {
    for (const double thickness : {5, 20, 35, 50}) {
      const Shape ring = stroke(Ellipse::from_box(0, 0, 80, 70), thickness);
      CHECK_NOTHROW(check_spans(ring, window_around(ring)));
      CHECK(most_runs(rasterize(ring)) == 2);
      const Shape segment = stroke(Ellipse::from_radii({}, 125, 125), thickness, {{10}, {260}});
      CHECK_NOTHROW(check_spans(segment, window_around(segment)));
      CHECK(enclosed(rasterize(segment)) == rasterize(segment));
    }
  }

  TEST_CASE("a stroke thicker than the ellipse is solid") {
    for_each_pixel({1, 0, 25, 12}, [](int minor, int step) {
      const Ellipse ellipse = Ellipse::from_radii({}, 25, minor, {15.0 * step});
      for (const double extra : {0.3, 4.0}) {
        const Mask band = rasterize(stroke(ellipse, 2 * minor + extra));
        INFO(ellipse, band.picture());
        REQUIRE(includes(band, rasterize({ellipse, Style::fill})));
        REQUIRE(most_runs(band) == 1);
      }
    });
  }

  TEST_CASE("a thick, tilted stroke is its band and nothing else") {
    for (int step = 0; step < 24; ++step) {
      const Degrees angle{6.529 + 7.5 * step};
      const Shape band =
          stroke(Ellipse::from_radii({201.968, 373.492}, 32.628, 10.289, angle), 2 + step % 4);
      REQUIRE_NOTHROW(check_spans(band, window_around(band)));
    }
  }

  TEST_CASE("an arc across zero is the same however it is written") {
    Shape pie{Ellipse::from_radii({}, 100, 100), Style::fill};
    for (int from = -5; from > -300; from -= 20) {
      pie.arc = {{from + 360.0}, {45}};
      const Mask wrapped = rasterize(pie);
      REQUIRE_NOTHROW(check_spans(pie, wrapped.window()));
      pie.arc = {{1.0 * from}, {45}};
      REQUIRE(rasterize(pie) == wrapped);
    }
  }

  TEST_CASE("a pie chart's slices tile its fill") {
    for (const double angle : {0, 17, 45, 90}) {
      const Paint toggle{Color{255, 255, 255}, Blend::exclusive_or};
      Shape pie{Ellipse::from_radii({255, 255}, 250, 125, {angle}), Style::fill};
      const Layout layout{511, 511, Format::alpha8};
      Canvas canvas{layout};
      const std::size_t whole = draw(canvas.surface(), pie, toggle);
      std::size_t parts = 0;
      for (const Arc arc : {Arc{{0}, {88}}, Arc{{88}, {91}}, Arc{{91}, {360}}}) {
        pie.arc = arc;
        parts += draw(canvas.surface(), pie, toggle);
      }
      CHECK(parts == whole);
      CHECK(canvas.difference_from(Canvas{layout}) == "");
    }
  }
}

}  // namespace pixellipse::testing
