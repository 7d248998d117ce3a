#include <doctest/doctest.h>

#include <vector>

#include "support/canvas.hpp"
#include "support/describe.hpp"
#include "support/oracle/blend.hpp"
#include "support/refusal.hpp"

namespace pixellipse::testing {

TEST_SUITE("paint") {
  TEST_CASE("a surface over words is unpadded argb32, and clips only ever shrink") {
    std::vector<std::uint32_t> pixels(12 * 7);
    const Surface surface{pixels, 12, 7};
    CHECK(static_cast<void*>(surface.data()) == pixels.data());
    CHECK(surface.stride() == 48);
    CHECK(surface.format() == Format::argb32);
    CHECK(surface.clip() == Rect{0, 0, 12, 7});
    const Surface part = surface.clipped({-3, 2, 10, 50}).clipped({4, 0, 50, 4});
    CHECK(part.clip() == Rect{4, 2, 3, 2});
    CHECK(part.width() == 12);
    CHECK(part.height() == 7);
  }

  TEST_CASE("sides beyond the limit are refused, by value") {
    std::vector<std::uint32_t> pixels(max_surface_side + 1);
    CHECK_NOTHROW(Surface(pixels, max_surface_side, 1));
    CHECK(mentions(refusal([&] { return Surface{pixels, max_surface_side + 1, 1}; }), "16385"));
    CHECK(mentions(refusal([&] { return Surface{pixels, 1, max_surface_side + 1}; }), "16384"));
    CHECK(mentions(refusal([&] { return Surface{pixels, -3, 1}; }), "-3"));
    CHECK(mentions(refusal([&] { return Surface{pixels.data(), 1, -3, 4, Format::gray8}; }), "-3"));
  }

  TEST_CASE("memory too small for the size is refused") {
    std::vector<std::uint32_t> pixels(99);
    CHECK_THROWS_AS(Surface(pixels, 10, 10), std::invalid_argument);
    CHECK_THROWS_AS(Surface(nullptr, 1, 1, 4, Format::argb32), std::invalid_argument);
    for (const Format format : all_formats) {
      INFO(format);
      const int row = (9 * rows_per_line(format) * bits_per_pixel(format) + 7) / 8;
      CHECK_NOTHROW(Surface(pixels.data(), 9, 2, row, format));
      CHECK_THROWS_AS(Surface(pixels.data(), 9, 2, row - 1, format), std::invalid_argument);
      CHECK_THROWS_AS(Surface(&pixels[50], 9, 2, 1 - row, format), std::invalid_argument);
    }
  }

  TEST_CASE("a surface without pixels takes any drawing") {
    for (const Surface& surface : {Surface{{}, 0, 0}, Surface{{}, 5, 0}, Surface{{}, 0, 5}}) {
      CHECK(draw_fill(surface, Ellipse::from_radii({}, 9, 9), Color{}) == 0);
      CHECK(draw_outline(surface, Ellipse{}, Color{}) == 0);
      CHECK(clear(surface, Color{}) == 0);
    }
  }
}

}  // namespace pixellipse::testing
