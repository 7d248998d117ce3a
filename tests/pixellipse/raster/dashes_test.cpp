// What a user counts and compares: how many dashes there are, and whether they are alike.
#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "support/describe.hpp"
#include "support/generators.hpp"
#include "support/oracle/verdict.hpp"
#include "support/regions.hpp"

namespace pixellipse::testing {
namespace {

Shape dashed_circle(double radius, Dash dash, Cap cap, Style style = Style::outline) {
  return {
      .ellipse = Ellipse::from_radii({}, radius, radius), .style = style, .cap = cap, .dash = dash};
}

std::size_t count_dashes(const Shape& shape) {
  return island_areas(rasterize(shape)).size();
}

/// Checks that a shape is so many separate dashes, all of one area.
void check_alike(const Shape& shape, double count) {
  const std::vector<double> areas = island_areas(rasterize(shape));
  INFO(shape);
  REQUIRE(static_cast<double>(areas.size()) == count);
  const auto [least, most] = std::ranges::minmax(areas);
  REQUIRE(most - least < 0.02 * most);
}

}  // namespace

TEST_SUITE("dashes") {
  TEST_CASE("without antialiasing, every dash and dot keeps a pixel") {
    CHECK(count_dashes(dashed_circle(30, {0, 8}, Cap::round)) == 24);
    CHECK(rasterize(dashed_circle(20, {1, 3}, Cap::butt)).count() >= 32);
    repeat(150, [](Random& random) {
      const double on = random.pick({0.0, 0.01, 0.25, 1.0});
      Shape shape = dashed_circle(random.between(6, 40), Dash{on, 8}.fitted(),
                                  on == 0 ? Cap::round : random.pick({Cap::butt, Cap::round}),
                                  random.pick({Style::outline, Style::stroke}));
      shape.rule = random.pick({Rule::nearest, Rule::eberly});
      shape.thickness = Thickness{random.between(0, 8) / 4.0};
      const double radius = shape.ellipse.a().x;
      shape.ellipse =
          Ellipse::from_radii(random_ellipse(random, {}).center(), radius + random.between(0, 3),
                              radius, random_arc(random).from());
      INFO(shape);
      REQUIRE(static_cast<double>(count_dashes(shape)) ==
              std::round(shape.ellipse.perimeter() / (on + 8)));
    });
  }

  TEST_CASE("a progress ring made of one dash is empty at 0%, and has both caps soon after") {
    repeat(60, [](Random& random) {
      const double radius = random.pick({26.0, 45.0, random.between(600, 6'000) / 100.0});
      Shape ring = dashed_circle(radius, {}, Cap::round, Style::stroke);
      const Degrees angle = random.pick({Degrees{0}, Degrees{45}, random_arc(random).from()});
      ring.ellipse = Ellipse::from_radii({}, radius, radius, angle);
      ring.antialias = random.one_in(2);
      ring.thickness = Thickness{10};
      const double length = 2 * std::numbers::pi * radius;
      INFO(ring);
      for (const double offset : {length, -length, length - 0.01, length + 0.01}) {
        ring.dash = {length, length, offset};
        REQUIRE(rasterize(ring).count() == 0);
      }
      ring.dash = {length, length, length - 0.07};
      REQUIRE(island_areas(rasterize(ring)).at(0) == doctest::Approx(78.5).epsilon(0.1));
    });
  }

  TEST_CASE("a hard dashed arc that starts in a gap has no pixel on its first ray") {
    repeat(600, [](Random& random) {
      const int radius = random.pick({20, random.between(8, 60)});
      const double offset = random.pick({6, 7, random.between(6, 9)});
      Shape shape = dashed_circle(radius, {6, 6, offset}, random.pick({Cap::radial, Cap::butt}),
                                  Style::stroke);
      shape.thickness = Thickness{8};
      shape.dash = random.one_in(4) ? shape.dash.fitted() : shape.dash;
      const int eighths = random.between(0, 7);
      const double sweep = random.pick({90, 360, random.between(90, 359)});
      shape.arc = Arc::from_sweep({45.0 * eighths}, {sweep});
      const double angle = eighths * std::numbers::pi / 4;
      const Mask mask = rasterize(shape);
      INFO(shape, mask.picture());
      int on_ray = 0;
      for (int step = 1; step <= radius + 4; ++step) {
        on_ray += mask.at(step * static_cast<int>(std::lround(std::cos(angle))),
                          step * static_cast<int>(std::lround(std::sin(angle))));
      }
      REQUIRE(on_ray <= 255);  // A last dash that is cut short may keep its one pixel there.
      REQUIRE(mask.count() > 0);
    });
  }

  TEST_CASE("marching ants show every gap") {
    CHECK(count_dashes(dashed_circle(10, Dash{3, 1}.fitted(), Cap::radial)) == 16);
    repeat(300, [](Random& random) {
      const double on = random.between(3, 8);
      const double off = random.pick({1.0, 0.5, 0.01});
      Shape shape = dashed_circle(1, Dash{on, off, random.between(0, 99) / 10.0}.fitted(), {});
      shape.ellipse = Ellipse::from_radii(random_ellipse(random, {}).center(),
                                          random.between(10, 40), random.between(10, 40));
      const double gaps = std::round(shape.ellipse.perimeter() / (on + off));
      INFO(shape);
      REQUIRE(static_cast<double>(rasterize({shape.ellipse}).count() - rasterize(shape).count()) >=
              gaps);
    });
  }

  TEST_CASE("round caps with one centre make one disc, however many they are") {
    repeat(40, [](Random& random) {
      const double radius = random.pick({5, random.between(2, 12)});
      const double period = random.pick({2.0, 0.25, random.between(1, 40) / 4.0});
      const Shape shape{
          .ellipse = Ellipse::from_radii({}, radius, radius, {random.pick({0.0, 90.0})}),
          .style = Style::stroke,
          .antialias = true,
          .thickness = Thickness{2 * radius},
          .align = Align::inside,
          .cap = Cap::round,
          .dash = {0, period}};
      INFO(shape);
      const Shape disc{.ellipse = shape.ellipse, .style = Style::interior, .antialias = true};
      REQUIRE(judge(disc, rasterize(shape)).fault == "");
      REQUIRE_NOTHROW(check_kernels(framed(random, shape)));
    });
  }

  TEST_CASE("hundreds of dashes that meet in a pixel keep to their stated tolerance") {
    const Shape shape{.ellipse = Ellipse::from_radii({32.3, 32.2}, 100, 100),
                      .style = Style::stroke,
                      .antialias = true,
                      .thickness = Thickness{200},
                      .dash = Dash{0.125, 0.125}.fitted()};
    CHECK_NOTHROW(check_spans(shape, {31, 33, 2, 1}));
  }

  TEST_CASE("a view of a giant's round caps shows what a larger view does") {
    repeat(12, [](Random& random) {
      const Shape shape{.ellipse = Ellipse::from_radii({}, 1e6, 1e5, random_arc(random).from()),
                        .style = Style::stroke,
                        .antialias = random.one_in(2),
                        .thickness = Thickness{3e5},
                        .align = random.pick({Align::center, Align::inside}),
                        .cap = Cap::round,
                        .dash = {4, random.pick({4.0, 4'000.0})}};
      const Shape placed = close_up(random, shape, 16).shape;
      INFO(placed);
      REQUIRE(rasterize(placed, {0, 0, 16, 16}) ==
              rasterize(placed, {-300, -20, 600, 56}).cropped({0, 0, 16, 16}));
    });
  }

  TEST_CASE("a very short dash that nothing cuts is still a dot") {
    Shape shape = dashed_circle(30, {0.001, 8}, Cap::round, Style::stroke);
    shape.thickness = Thickness{2};
    CHECK(count_dashes(shape) == 24);
  }

  TEST_CASE("fitted dashes are all alike, round a whole curve and along an arc") {
    Shape shape = dashed_circle(40, Dash{12, 8}.fitted(), Cap::radial, Style::stroke);
    shape.antialias = true;
    shape.thickness = Thickness{4};
    check_alike(shape, 13);
    shape.ellipse = Ellipse::from_radii({}, 26, 26);
    shape.cap = Cap::round;
    shape.dash = Dash{0, 8}.fitted();
    check_alike(shape, 20);

    repeat(100, [&](Random& random) {
      const double radius = random.between(10, 40);
      const double on = random.pick({0, 5, 12});
      const double sweep = random.pick({360, random.between(60, 280)});
      shape.ellipse =
          Ellipse::from_radii({}, radius + (sweep == 360 ? random.between(0, 9) : 0), radius);
      shape.arc = Arc::from_sweep({1.0 * random.between(0, 359)}, {sweep});
      shape.cap = on == 0 ? Cap::round : random.pick({Cap::radial, Cap::butt, Cap::round});
      shape.thickness = Thickness{2};
      shape.dash = Dash{on, 9, sweep == 360 ? random.between(0, 40) / 4.0 : 0}.fitted();
      const double length = shape.ellipse.perimeter() * sweep / 360;
      check_alike(shape, std::round((length + (sweep == 360 ? 0 : 9)) / (on + 9)));
    });
  }

  TEST_CASE("a fitted arc, however short, has a dash, or a dot at each end") {
    Shape shape = dashed_circle(60, Dash{0, 500}.fitted(), Cap::round, Style::stroke);
    shape.arc = {{0}, {20}};
    CHECK(count_dashes(shape) == 2);
    shape.dash = Dash{300, 500}.fitted();
    Shape solid = shape;
    solid.dash = {};
    shape.antialias = solid.antialias = true;
    CHECK(island_areas(rasterize(shape)).at(0) ==
          doctest::Approx(island_areas(rasterize(solid)).at(0)).epsilon(0.001));
  }

  TEST_CASE("dashes beyond a needle's tip") {
    CHECK_NOTHROW(
        check_spans({.ellipse = Ellipse::from_axes({-0.3515625, 0.67578125}, {1.0390625, -0.484375},
                                                   {0.03515625, 0.06640625}),
                     .style = Style::stroke,
                     .antialias = true,
                     .thickness = Thickness{5.23046875},
                     .align = Align::outside,
                     .dash = {4.3, 0.36, 9}},
                    {-8, -8, 17, 17}));
  }

  TEST_CASE(
      "more dashes than the cells can hold at once, or a wider window, only take more turns") {
    for (const bool antialias : {false, true}) {
      Shape shape = dashed_circle(1, {1, 1}, Cap::butt, Style::stroke);
      shape.antialias = antialias;
      shape.ellipse = Ellipse::from_radii({0.3, 0.2}, 150'000, 3);
      shape.thickness = Thickness{1.5};
      const Mask wide = rasterize(shape, {-140'000, 1, 280'000, 2});
      shape.ellipse = Ellipse::from_radii({0.3, 0.2}, 200, 190);
      shape.thickness = Thickness{300};
      const Mask dense = rasterize(shape);
      repeat(20, [&](Random& random) {
        Shape needle = shape;
        needle.ellipse = Ellipse::from_radii({0.3, 0.2}, 150'000, 3);
        needle.thickness = Thickness{1.5};
        const Rect part{random.between(-140'000, 139'000), 1, 1'000, 2};
        REQUIRE(rasterize(needle, part) == wide.cropped(part));
        const Rect square{random.between(-300, 280), random.between(-300, 280), 20, 20};
        REQUIRE(rasterize(shape, square) == dense.cropped(square));
      });
      CHECK(wide.count() > 10'000);
      shape.ellipse = Ellipse::from_radii({4'000, 4}, 4'000, 2);
      shape.thickness = Thickness{4};
      shape.cap = Cap::round;
      CHECK_NOTHROW(check_kernels({shape, {8'000, 9}}));
    }
  }
}

}  // namespace pixellipse::testing
