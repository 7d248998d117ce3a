#include "pixellipse/group.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <vector>

#include "support/describe.hpp"
#include "support/generators.hpp"

namespace pixellipse::testing {
namespace {

std::size_t index_of(int x, int y, int width) {
  const int index = y * width + x;
  return static_cast<std::size_t>(index);
}

constexpr Color white{255, 255, 255};

/// What the figures that cover a pixel come to, from coverages of 8 bits.
struct Mixture {
  std::array<long long, 3> channels{};
  long long weight = 0;
  long long coverage = 0;

  void add(Color color, int by) {
    const long long own = by * color.alpha;
    channels = {channels[0] + own * color.red, channels[1] + own * color.green,
                channels[2] + own * color.blue};
    weight += own;
    coverage += by;
  }

  [[nodiscard]] Color color() const {
    const auto mean = [](long long sum, long long count) {
      return static_cast<std::uint8_t>((2 * sum + count) / std::max(2 * count, 1LL));
    };
    return {mean(channels[0], weight), mean(channels[1], weight), mean(channels[2], weight),
            mean(weight, std::max(coverage, 255LL))};
  }
};

/// Calls `visit(x, y, mixture)` for each pixel of the window.
template <class Visit>
void for_each_mixture(const std::vector<Figure>& figures, const Rect& window, Visit visit) {
  std::vector<Mask> masks;
  masks.reserve(figures.size());
  for (const Figure& figure : figures) {
    masks.push_back(rasterize(figure.shape, window));
  }
  for_each_pixel(window, [&](int x, int y) {
    Mixture mixture;
    for (std::size_t index = 0; index < figures.size(); ++index) {
      mixture.add(figures[index].paint.color, masks[index].at(x, y));
    }
    visit(x, y, mixture);
  });
}

std::vector<Figure> heap(Random& random, const Layout& layout, int count, bool antialias) {
  std::vector<Figure> figures;
  for (int index = 0; index < count; ++index) {
    Shape shape = random_shape(random, {0, layout.width / 2 + 1});
    shape.antialias = shape.antialias && antialias;
    const FixedPoint place{random.between(0, layout.width), random.between(0, layout.height)};
    figures.push_back({moved(shape, place.x, place.y), random_paint(random)});
  }
  return figures;
}

/// The most by which white shapes, grouped, differ from one white shape, where that is solid or
/// clear.
int worst_leak(const std::vector<Shape>& parts, const Shape& whole) {
  const Rect window = bounds(whole);
  const int width = window.x + window.width + 2;
  const int height = window.y + window.height + 2;
  std::vector<std::uint8_t> pixels(static_cast<std::size_t>(width * height));
  std::vector<Figure> figures;
  figures.reserve(parts.size());
  for (const Shape& part : parts) {
    figures.push_back({part, white});
  }
  draw_group({pixels.data(), width, height, width, Format::gray8}, figures);
  const Mask mask = rasterize(whole, {0, 0, width, height});
  int worst = 0;
  for_each_pixel(mask.window(), [&](int x, int y) {
    if (const int expected = mask.at(x, y); expected == 0 || expected == 255) {
      worst = std::max(worst, std::abs(expected - pixels[index_of(x, y, width)]));
    }
  });
  return worst;
}

/// A shape cut at these angles, which rise through less than a turn.
std::vector<Shape> slices(Shape shape, const std::vector<double>& cuts) {
  std::vector<Shape> parts;
  for (std::size_t index = 0; index < cuts.size(); ++index) {
    shape.arc = {{cuts[index]}, {cuts[(index + 1) % cuts.size()]}};
    parts.push_back(shape);
  }
  return parts;
}

std::vector<double> even_cuts(int count, double first = 0) {
  std::vector<double> cuts(static_cast<std::size_t>(count));
  std::generate(cuts.begin(), cuts.end(),
                [&, index = 0]() mutable { return first + 360.0 * index++ / count; });
  return cuts;
}

Shape smooth(const Ellipse& ellipse, Style style, double thickness = 1) {
  return {.ellipse = ellipse, .style = style, .antialias = true, .thickness = Thickness{thickness}};
}

Ellipse random_oval(Random& random) {
  return Ellipse::from_radii({90 + random.between(0, 7) / 8.0, 90 + random.between(0, 7) / 8.0},
                             random.between(80, 480) / 8.0, random.between(80, 480) / 8.0,
                             {random.between(0, 359) * 1.0});
}

}  // namespace

TEST_SUITE("group") {
  TEST_CASE("hard shapes give exactly their mean colour, blended over once, in every format") {
    repeat(12, [](Random& random) {
      for (const Format format : all_formats) {
        const int width = random.log_between(8, 500);
        Layout layout = random_layout(random, width, random.log_between(8, 300));
        layout.format = format;
        const Rect clip = random.pick({layout.area(), random_clip(random, layout.area())});
        const auto figures = heap(random, layout, random.between(0, 8), false);
        Canvas expected{layout};
        std::size_t count = 0;
        for_each_mixture(figures, clip.intersection(layout.area()), [&](int x, int y, Mixture sum) {
          if (sum.coverage > 0) {
            expected.paint(x, y, sum.color());
            ++count;
          }
        });
        for (const Kernel kernel : Kernel::available()) {
          INFO(layout, " in ", clip, " with ", kernel.name());
          Canvas canvas{layout};
          REQUIRE(draw_group(canvas.surface().clipped(clip), figures, kernel) == count);
          REQUIRE(canvas.difference_from(expected) == "");
        }
      }
    });
  }

  TEST_CASE("antialiased shapes are weighed by their coverage") {
    repeat(100, [](Random& random) {
      constexpr int side = 48;
      const auto figures = heap(random, {side, side}, 4, true);
      std::vector<Color> pixels(side * side, Color{0, 0, 0, 0});
      draw_group({pixels.data(), side, side, 4 * side, Format::rgba32}, figures);
      int worst = 0;
      for_each_mixture(figures, {0, 0, side, side}, [&](int x, int y, Mixture sum) {
        const Color found = pixels[index_of(x, y, side)];
        const Color mean = sum.color();
        worst = std::max({worst, std::abs(found.alpha - mean.alpha),
                          std::abs(found.red - (mean.red * mean.alpha + 127) / 255)});
      });
      REQUIRE(worst <= 3);  // Four coverages are each rounded by ½, and then the colour.
    });
  }

  TEST_CASE("no kernel, order of figures or cut into clip rectangles changes a byte") {
    repeat(30, [](Random& random) {
      const Layout layout = random_layout(random, 400, 200);
      auto figures = heap(random, layout, 12, true);
      Canvas expected{layout};
      const std::size_t count = draw_group(expected.surface(), figures, Kernel::scalar());
      std::reverse(figures.begin(), figures.end());
      for (const Kernel kernel : Kernel::available()) {
        const int cut = random.between(0, layout.width);
        Canvas canvas{layout};
        const auto draw_in = [&](Rect clip) {
          return draw_group(canvas.surface().clipped(clip), figures, kernel);
        };
        REQUIRE(draw_in({0, 0, cut, 200}) + draw_in({cut, 0, 400, 200}) == count);
        REQUIRE(canvas.difference_from(expected) == "");
      }
    });
  }

  TEST_CASE("copies of one figure, however many runs they make, paint it once") {
    const Layout layout{90, 90};
    const Figure disc{{Ellipse::from_radii({45, 45}, 40, 30, {20}), Style::fill},
                      Color{10, 200, 90, 120}};
    Canvas expected{layout};
    const std::size_t count = draw(expected.surface(), disc.shape, disc.paint);
    Canvas canvas{layout};
    CHECK(draw_group(canvas.surface(), std::vector(1'000, disc)) == count);
    CHECK(canvas.difference_from(expected) == "");
  }

  TEST_CASE("ring segments make the whole ring") {
    const Shape ring = smooth(Ellipse::from_radii({80, 80}, 60, 60), Style::stroke, 30);
    CHECK(worst_leak(slices(ring, even_cuts(4)), ring) <= 1);
    repeat(60, [](Random& random) {
      const Ellipse oval = random_oval(random);
      Shape band = smooth(oval, Style::stroke, random.between(2, 16));
      const int count = random.log_between(2, 40);
      INFO(band, " in ", count);
      REQUIRE(worst_leak(slices(band, even_cuts(count, random.between(0, 90))), band) <= 2);
    });
  }

  TEST_CASE("pie slices leave no seam, however many they are") {
    const Shape pie = smooth(Ellipse::from_radii({210, 210}, 200, 200), Style::fill);
    CHECK(worst_leak(slices(pie, {0, 150}), pie) <= 2);
    CHECK(worst_leak(slices(pie, even_cuts(360)), pie) <= 2);
    repeat(40, [](Random& random) {
      const Ellipse oval = random_oval(random);
      const Shape whole = smooth(oval, random.pick({Style::fill, Style::interior}));
      const int count = random.log_between(2, 1'000);
      INFO(whole, " in ", count);
      REQUIRE(worst_leak(slices(whole, even_cuts(count, random.between(0, 90))), whole) <= 2);
    });
  }

  TEST_CASE("an interior and the border outside it leave no seam") {
    const auto leak = [](const Ellipse& ellipse, double thickness) {
      Shape border = smooth(ellipse, Style::stroke, thickness);
      border.align = Align::outside;
      const std::vector<Figure> figures{{smooth(ellipse, Style::interior), white}, {border, white}};
      constexpr int side = 180;
      std::vector<std::uint8_t> pixels(side * side);
      draw_group({pixels.data(), side, side, side, Format::gray8}, figures);
      int worst = 0;
      for_each_pixel({0, 0, side, side}, [&](int x, int y) {
        const Point point{x * 1.0, y * 1.0};
        if (ellipse.level(point) < 0 || ellipse.distance(point) < thickness - 0.75) {
          worst = std::max(worst, 255 - pixels[index_of(x, y, side)]);
        }
      });
      return worst;
    };
    CHECK(leak(Ellipse::from_radii({90, 90}, 32, 32), 8) <= 2);
    repeat(10, [&](Random& random) {
      const Ellipse oval = random_oval(random);
      const int thickness = random.between(2, 20);
      REQUIRE_MESSAGE(leak(oval, thickness) <= 2, oval, " with ", thickness);
    });
  }
}

}  // namespace pixellipse::testing
