#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <thread>
#include <vector>

#include "support/describe.hpp"
#include "support/generators.hpp"

namespace pixellipse::testing {
namespace {

using Bytes = std::vector<int>;

/// The first four bytes of a row of `old` bytes, after painting its first pixel.
Bytes painted(Format format, Paint paint, std::uint8_t old = 0) {
  std::array<std::uint8_t, 4> row{old, old, old, old};
  draw_outline(Surface{row.data(), 1, 1, 4, format}, Ellipse{}, paint);
  return {row.begin(), row.end()};
}

Format any_format(Random& random) {
  return all_formats.at(static_cast<std::size_t>(random.between(0, all_formats.size() - 1)));
}

template <typename Visit>
void for_each_format_and_blend(Visit visit) {
  for (const Format format : all_formats) {
    for (const Blend blend : all_blends) {
      visit(format, blend);
    }
  }
}

}  // namespace

TEST_SUITE("paint") {
  TEST_CASE("each format stores a colour as documented") {
    const Color orange{255, 160, 16};
    CHECK(painted(Format::rgba32, orange) == Bytes{255, 160, 16, 255});
    CHECK(painted(Format::bgr24, orange) == Bytes{16, 160, 255, 0});
    CHECK(painted(Format::rgb565_le, orange) == Bytes{0x02, 0xfd, 0, 0});
    CHECK(painted(Format::rgb565_be, orange) == Bytes{0xfd, 0x02, 0, 0});
    CHECK(painted(Format::gray8, orange) == Bytes{172, 0, 0, 0});
    CHECK(painted(Format::alpha8, orange) == Bytes{255, 0, 0, 0});
    CHECK(painted(Format::mono1, orange) == Bytes{0x80, 0, 0, 0});
    CHECK(painted(Format::rgb24, orange) == Bytes{255, 160, 16, 0});
    CHECK(painted(Format::mono1_pages, orange) == Bytes{0x01, 0, 0, 0});
    CHECK(painted(Format::rgba32_straight, Color{255, 160, 16, 9}) == Bytes{255, 160, 16, 9});
    std::array<std::uint32_t, 1> word{};
    draw_outline(Surface{word, 1, 1}, Ellipse{}, orange);
    CHECK(word[0] == 0xffffa010);
  }

  TEST_CASE("each blend meets the old pixel as documented") {
    const Color glass{200, 100, 0, 128};
    CHECK(painted(Format::rgba32, {glass, Blend::over}, 60) == Bytes{130, 80, 30, 158});
    CHECK(painted(Format::rgba32, {glass, Blend::copy}, 60) == Bytes{100, 50, 0, 128});
    CHECK(painted(Format::rgba32, {glass, Blend::exclusive_or}, 60) ==
          Bytes{60 ^ 100, 60 ^ 50, 60, 60});
    CHECK(painted(Format::rgba32, {glass, Blend::add}, 60) == Bytes{160, 110, 60, 188});
    CHECK(painted(Format::rgba32, {glass, Blend::add}, 200) == Bytes{255, 250, 200, 255});
    CHECK(painted(Format::rgba32_straight, {glass, Blend::copy}, 60) == Bytes{200, 100, 0, 128});
    CHECK(painted(Format::rgba32_straight, {glass, Blend::over}, 60) == Bytes{174, 92, 11, 158});
  }

  TEST_CASE("a page holds eight rows, with the top one lowest") {
    std::array<std::uint8_t, 6> pages{};
    draw_fill(Surface{pages.data(), 2, 11, 3, Format::mono1_pages}, Ellipse::from_box(1, 6, 1, 4),
              Color{255, 255, 255});
    CHECK(Bytes(pages.begin(), pages.end()) == Bytes{0, 0xc0, 0, 0, 0x03, 0});
  }

  TEST_CASE("straight alpha is exact compositing, rounded, for every pair of alphas") {
    const Shape row{Ellipse::from_box(0, 0, 256, 1), Style::fill};
    std::array<Color, 256> old{};
    for (std::size_t at = 0; at < old.size(); ++at) {
      old[at] = {255, 0, 77, static_cast<std::uint8_t>(at)};
    }
    for (const Kernel kernel : Kernel::available()) {
      for (int alpha = 0; alpha <= 255; ++alpha) {
        auto pixels = old;
        draw({pixels.data(), 256, 1, 1024, Format::rgba32_straight}, row,
             Color{0, 255, 77, static_cast<std::uint8_t>(alpha)}, kernel);
        const auto is_right = [alpha](Color before, Color after) {
          const double total = alpha + before.alpha * (255 - alpha) / 255.0;
          // Green shows the colour's share as it was rounded.
          return alpha == 0 ? after == before
                            : std::abs(after.green - 255 * alpha / total) <= 0.5 + 1e-9 &&
                                  after.red == 255 - after.green && after.blue == 77 &&
                                  std::abs(after.alpha - total) <= 0.5;
        };
        REQUIRE_MESSAGE(std::equal(old.begin(), old.end(), pixels.begin(), is_right), kernel.name(),
                        " with alpha ", alpha);
      }
    }
  }

  TEST_CASE("every 16-bit pixel survives a blend that changes nothing") {
    std::vector<std::uint16_t> all(1 << 16);
    std::iota(all.begin(), all.end(), 0);
    const Shape cover{Ellipse::from_radii({}, 400, 400), Style::fill};
    for (const Kernel kernel : Kernel::available()) {
      auto pixels = all;
      draw({pixels.data(), 256, 256, 512, Format::rgb565_le}, cover, {Color{}, Blend::add}, kernel);
      CHECK_MESSAGE(pixels == all, kernel.name());
    }
  }

  TEST_CASE("threads may draw side by side, in clip rectangles of any width") {
    // A writer that put back bytes from beyond its clip would undo some of its neighbour's XORs.
    const Shape ring{.ellipse = Ellipse::from_radii({72, 8}, 11, 7), .antialias = true};
    const Paint toggle{Color{255, 255, 255}, Blend::exclusive_or};
    for (const Kernel kernel : Kernel::available()) {
      for (const Format format : all_formats) {
        const Layout layout{144, 16, format};
        Canvas canvas{layout};
        const auto draw_in = [&, surface = canvas.surface()](Rect clip) {
          for (int round = 0; round < 200; ++round) {
            draw(surface.clipped(clip), ring, toggle, kernel);
          }
        };
        std::thread left{draw_in, Rect{0, 0, 72, 16}};
        draw_in({72, 0, 72, 16});
        left.join();
        CHECK_MESSAGE(canvas.difference_from(Canvas{layout}) == "", kernel.name(), ' ', format);
      }
    }
  }

  TEST_CASE("every format and blend, on any shape, stride and alignment") {
    repeat(120, [](Random& random) {
      for_each_format_and_blend([&](Format format, Blend blend) {
        const Shape shape = random_shape(random, {0, 40});
        Trial trial = random.one_in(2) ? framed(random, shape) : close_up(random, shape, 100);
        trial.layout.format = format;
        trial.paint.blend = blend;
        REQUIRE_NOTHROW(check_kernels(trial));
      });
    });
  }

  TEST_CASE("spans of every length and alignment") {
    for_each_format_and_blend([](Format format, Blend blend) {
      for (const Color color : {Color{250, 180, 30}, Color{250, 180, 30, 200}}) {
        for_each_pixel({0, 1, 9, 140}, [&](int x, int length) {
          const Shape line{Ellipse::from_box(x, 0, length, 1), Style::fill};
          REQUIRE_NOTHROW(check_kernels({line, {148, 1, format, 0, x % 4}, {color, blend}}));
        });
      }
    });
  }

  TEST_CASE("every alpha, with partial coverage too") {
    // The top edge of so large a circle drifts through every coverage along the surface.
    const Shape edge{.ellipse = Ellipse::from_radii({0, 99'999.5}, 100'000, 100'000),
                     .style = Style::interior,
                     .antialias = true};
    Random random{7};
    for_each_format_and_blend([&](Format format, Blend blend) {
      for (int alpha = 1; alpha <= 255; ++alpha) {
        Paint paint{random_paint(random).color, blend};
        paint.color.alpha = static_cast<std::uint8_t>(alpha);
        REQUIRE_NOTHROW(check_kernels({edge, {450, 2, format}, paint}));
      }
    });
  }

  TEST_CASE("a colour without alpha changes nothing, except that copy clears") {
    for_each_format_and_blend([](Format format, Blend blend) {
      const Layout layout{40, 30, format};
      const Shape shape{Ellipse::from_radii({20, 15}, 18, 9, {20}), Style::fill};
      Canvas canvas{layout};
      draw(canvas.surface(), shape, {Color{90, 200, 40, 0}, blend});
      Canvas expected{layout};
      if (blend == Blend::copy) {
        const bool straight =
            format == Format::argb32_straight || format == Format::rgba32_straight;
        expected.paint(rasterize(shape, layout.area()),
                       {straight ? Color{90, 200, 40, 0} : Color{0, 0, 0, 0}, blend});
      }
      CHECK_MESSAGE(canvas.difference_from(expected) == "", format);
    });
  }

  TEST_CASE("exclusive or, drawn twice, restores the picture") {
    repeat(2'000, [](Random& random) {
      Trial trial = close_up(random, random_shape(random, {0, 40}), 40);
      trial.paint.blend = Blend::exclusive_or;
      trial.layout.format = any_format(random);
      INFO(trial);
      Canvas canvas{trial.layout};
      draw(canvas.surface(), trial.shape, trial.paint);
      draw(canvas.surface(), trial.shape, trial.paint);
      REQUIRE(canvas.difference_from(Canvas{trial.layout}) == "");
    });
  }

  TEST_CASE("clear replaces the clip rectangle and nothing else") {
    repeat(1'000, [](Random& random) {
      const int width = random.between(0, 90);
      Layout layout = random_layout(random, width, random.between(0, 19));
      layout.format = any_format(random);
      const Rect clip = random.pick({layout.area(), random_clip(random, layout.area())});
      const Paint paint{random_paint(random).color, Blend::copy};
      INFO(layout, " in ", clip, " with ", paint);
      Mask all{clip.intersection(layout.area())};
      for_each_pixel(all.window(), [&](int x, int y) { all.set(x, y); });
      Canvas expected{layout};
      expected.paint(all, paint);
      Canvas canvas{layout};
      REQUIRE(clear(canvas.surface().clipped(clip), paint.color) == all.count());
      REQUIRE(canvas.difference_from(expected) == "");
    });
  }
}

}  // namespace pixellipse::testing
