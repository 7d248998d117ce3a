// Where the parts of a finished shape meet each other, or a neighbour: what no tolerance excuses.
#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>

#include "support/describe.hpp"
#include "support/finishes.hpp"
#include "support/oracle/path.hpp"
#include "support/regions.hpp"

namespace pixellipse::testing {
namespace {

Mask in_style(Shape shape, Style style, const Rect& window) {
  shape.style = style;
  return rasterize(shape, window);
}

Mask united(Mask mask, const Mask& other) {
  for_each_pixel(mask.window(),
                 [&](int x, int y) { mask.set(x, y, std::max(mask.at(x, y), other.at(x, y))); });
  return mask;
}

/// An upright ellipse round pixel (0, 0).
Ellipse random_upright(Random& random) {
  const Point radii{random.between(2, 120) / 2.0, random.between(2, 120) / 2.0};
  return Ellipse::from_radii({}, radii.x, random.pick({radii.x, radii.y}));
}

}  // namespace

TEST_SUITE("joins") {
  TEST_CASE("a closed outline is one loop round its interior, and a fill is the two together") {
    repeat(4'000, [](Random& random) {
      const Shape shape =
          random_finished_shape(random, {0, random.pick({3, 15, 60})}, Finish::close);
      if (shape.arc.empty()) {
        return;
      }
      const Rect window = window_around({shape.ellipse});
      const Mask outline = in_style(shape, Style::outline, window);
      const Mask interior = in_style(shape, Style::interior, window);
      INFO(shape, outline.picture());
      REQUIRE(connected(outline));
      REQUIRE(includes(enclosed(outline), interior));
      REQUIRE(in_style(shape, Style::fill, window) == united(outline, interior));
      REQUIRE(includes(in_style(shape, Style::stroke, window), outline));
    });
  }

  TEST_CASE("a half disc has its whole diameter") {
    const Shape example{.ellipse = Ellipse::from_radii({}, 25, 25),
                        .style = Style::fill,
                        .arc = {{0}, {180}},
                        .close = Close::chord};
    CHECK(rasterize(example, {-30, 0, 61, 1}).count() == 51);

    repeat(300, [](Random& random) {
      const Shape whole{random_upright(random), random.pick({Style::interior, Style::fill}),
                        random.pick({Rule::nearest, Rule::eberly})};
      const int quarters = random.between(-4, 7);
      Shape half = whole;
      half.arc = {{90.0 * quarters}, {90.0 * quarters + 180}};
      half.close = random.pick({Close::pie, Close::chord});
      const Point inward = Sector{half}.ray(90.0 * quarters + 90);
      Mask expected = rasterize(whole);
      for_each_pixel(expected.window(), [&](int x, int y) {
        if (dot({1.0 * x, 1.0 * y}, inward) < -0.5) {
          expected.set(x, y, 0);
        }
      });
      INFO(half);
      REQUIRE(rasterize(half).picture() == expected.picture());
    });
  }

  TEST_CASE("a closed interior holds the pixels on its diagonal edges") {
    repeat(200, [](Random& random) {
      const double from = 45.0 * random.between(0, 7);
      const double sweep = 45.0 * random.between(1, 7);
      const Shape whole{random_upright(random), Style::interior};
      Shape pie = whole;
      pie.arc = {{from}, {from + sweep}};
      pie.close = sweep == 180 ? Close::chord : Close::pie;
      const Sector sector{pie};
      Mask expected = rasterize(whole);
      for_each_pixel(expected.window(), [&](int x, int y) {
        if ((x != 0 || y != 0) &&
            std::fmod(sector.direction(x, y) - from + 360 + 1e-9, 360) > sweep + 2e-9) {
          expected.set(x, y, 0);
        }
      });
      INFO(pie);
      REQUIRE(rasterize(pie).picture() == expected.picture());
    });
  }

  TEST_CASE("a symmetric closed arc has symmetric pixels") {
    repeat(500, [](Random& random) {
      const double half_sweep = random.pick({random.between(1, 179), 15 * random.between(1, 11)});
      const double middle = random.pick({90, 270});
      const Shape shape{.ellipse = random_upright(random),
                        .style = random.pick({Style::outline, Style::interior, Style::fill}),
                        .rule = random.pick({Rule::nearest, Rule::eberly}),
                        .arc = {{middle - half_sweep}, {middle + half_sweep}},
                        .close = random.pick({Close::pie, Close::chord})};
      const Mask mask = rasterize(shape);
      Mask mirrored{mask.window()};
      for_each_pixel(mask.window(), [&](int x, int y) { mirrored.set(x, y, mask.at(-x, y)); });
      INFO(shape);
      REQUIRE(mask.picture() == mirrored.picture());
    });
  }

  TEST_CASE("a border outside an interior shares no pixel with it, and leaves none between") {
    repeat(1'000, [](Random& random) {
      Shape border = random_shape(random, random.pick({Radii{1, 30}, any_radius}), Style::interior);
      border = close_up(random, border, 16).shape;
      border.thickness = Thickness{random.between(5, 40) / 4.0};
      border.align = Align::outside;
      const Rect window{0, 0, 16, 16};
      const Mask interior = rasterize(border, window);
      const Mask outside = in_style(border, Style::stroke, window);
      const Mask both = united(interior, outside);
      border.align = Align::inside;
      const Mask inside = in_style(border, Style::stroke, window);
      INFO(border, interior.picture(), '\n', outside.picture(), '\n', inside.picture());
      REQUIRE(both.count() == interior.count() + outside.count());
      REQUIRE(includes(interior, inside));
      for_each_pixel({0, 1, 16, 15}, [&](int x, int y) {
        if (interior.at(x, y) != interior.at(x, y - 1)) {
          REQUIRE(std::min(both.at(x, y), both.at(x, y - 1)) == 255);
          REQUIRE(std::max(inside.at(x, y), inside.at(x, y - 1)) == 255);
        }
      });
    });
  }

  TEST_CASE("butt arcs that share their ends tile") {
    repeat(3'000, [](Random& random) {
      Shape whole = random_shape(random, random.pick({Radii{0, 12}, Radii{2, 30}, any_radius}),
                                 random.pick({Style::outline, Style::stroke, Style::stroke}));
      whole.ellipse = random.one_in(2) ? random_upright(random) : whole.ellipse;
      whole.align = random.pick({Align::center, Align::inside, Align::outside});
      whole.cap = Cap::butt;
      const auto angle = [&] {
        return random.pick({45.0 * random.between(0, 7), random.between(0, 35'999) / 100.0});
      };
      std::vector<double> ends{angle(), angle(), angle(), angle()};
      std::ranges::sort(ends);
      if (ends.front() == ends.back()) {
        return;
      }
      Shape part = whole;
      part.arc = {{ends[0]}, {ends[1]}};
      whole.ellipse = close_up_on_finish(random, part, 16).shape.ellipse;
      const Rect window{-8, -8, 32, 32};
      Mask times{window};
      for (std::size_t at = 0; at < ends.size(); ++at) {
        part = whole;
        part.arc = {{ends[at]}, {ends[(at + 1) % ends.size()]}};
        const Mask drawn = rasterize(part, window);
        for_each_pixel(window, [&](int x, int y) {
          times.set(x, y, drawn.at(x, y) == 0 ? times.at(x, y) : times.at(x, y) == 0 ? 255 : 1);
        });
      }
      INFO(whole, " cut at ", ends[0], ", ", ends[1], ", ", ends[2], ", ", ends[3]);
      REQUIRE(times.picture() == rasterize(whole, window).picture());
    });
  }

  TEST_CASE("a circle's butt arc has the pixels of its first ray, and not those of its last") {
    repeat(200, [](Random& random) {
      const double radius = random.pick({4, random.between(3, 40)});
      const Shape radial{
          .ellipse = Ellipse::from_radii({}, radius, radius),
          .style = Style::stroke,
          .thickness = Thickness{3},
          .arc = Arc::from_sweep({45.0 * random.between(0, 7)}, {45.0 * random.between(1, 7)})};
      Shape butt = radial;
      butt.cap = Cap::butt;
      INFO(butt);
      REQUIRE(rasterize(butt).picture() == rasterize(radial).picture());
    });
  }

  TEST_CASE("a translucent gauge with round ends has one even colour, even where they overlap") {
    repeat(40, [](Random& random) {
      const double from = random.between(0, 359);
      const Point radii{1.0 * random.between(40, 65), 1.0 * random.between(40, 65)};
      const Shape gauge{.ellipse = Ellipse::from_radii({90, 90}, radii.x, radii.y, {from / 3}),
                        .style = Style::stroke,
                        .antialias = random.one_in(2),
                        .thickness = Thickness{20},
                        .arc = {{from}, {from + random.pick({300, 355, 2, 180})}},
                        .align = random.pick({Align::center, Align::inside, Align::outside}),
                        .cap = Cap::round,
                        .dash = random.pick({Dash{}, Dash{}, Dash{0, 12}, Dash{30, 15}})};
      constexpr int side = 181;
      std::vector<std::uint8_t> alpha(side * side);
      const Surface surface{alpha.data(), side, side, side, Format::alpha8};
      draw(surface, gauge, Color{0, 0, 0, 128});
      INFO(gauge);
      REQUIRE(*std::max_element(alpha.begin(), alpha.end()) == 128);

      // No seam shows where a cap meets the band.
      const Curve curve{gauge.ellipse};
      const auto [point, normal] = curve.at_phase(curve.phases_of(Sector{gauge})[0]);
      const Point middle = point + (band_of(gauge).outer - 10) * normal;
      const Rect around{static_cast<int>(middle.x) - 5, static_cast<int>(middle.y) - 5, 11, 11};
      for_each_pixel(around, [&](int x, int y) {
        REQUIRE(alpha[static_cast<std::size_t>(y * side + x)] == 128);
      });
    });
  }
}

}  // namespace pixellipse::testing
