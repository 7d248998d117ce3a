#include "pixellipse/method.hpp"

#include <doctest/doctest.h>

#include <set>
#include <vector>

#include "support/describe.hpp"
#include "support/generators.hpp"
#include "support/lazy_zeros.hpp"

namespace pixellipse::testing {
namespace {

constexpr Layout layout{120, 100};

struct Example {
  Method method;
  Shape shape;
};

/// A shape for each method but the row masks, which not every kernel takes.
std::vector<Example> examples() {
  const Ellipse upright = Ellipse::from_radii({60, 50}, 45, 30);
  const Ellipse tilted = Ellipse::from_radii({60, 50}, 45, 30, {25});
  const Ellipse giant = Ellipse::from_radii({60, 900'050}, 900'000, 900'000, {25});
  return {
      {Method::none, {Ellipse::from_radii({-99, 0}, 45, 30)}},
      {Method::none, {.ellipse = tilted, .arc = {{10}, {10}}}},
      {Method::paper_loops, {tilted, Style::outline, Rule::published}},
      {Method::quarter_walk, {upright}},
      {Method::half_walk, {tilted}},
      {Method::walk, {Ellipse::from_radii({60.3, 50}, 45, 30, {25})}},
      {Method::walk, {Ellipse::from_radii({20, 50}, 45, 30)}},
      {Method::wide_walk, {giant}},
      {Method::rows, {tilted, Style::fill}},
      {Method::wide_rows, {giant, Style::interior}},
      {Method::contours, {.ellipse = tilted, .style = Style::stroke, .thickness = Thickness{5}}},
      {Method::coverage, {.ellipse = tilted, .antialias = true}},
      {Method::dash_mask, {.ellipse = tilted, .dash = {4, 3}}}};
}

}  // namespace

TEST_SUITE("method") {
  TEST_CASE("every kernel reaches every method, and draws by it") {
    Canvas canvas{layout};
    std::set<Method> reached{Method::row_masks};
    for (const Example& example : examples()) {
      for (const Kernel kernel : Kernel::available()) {
        INFO(kernel.name(), ": ", example.shape);
        CHECK(name_of(method_for(canvas.surface(), example.shape, kernel)) ==
              name_of(example.method));
        CHECK((draw(canvas.surface(), example.shape, Paint{}, kernel) == 0) ==
              (example.method == Method::none));
      }
      if (example.method != Method::paper_loops) {
        CHECK_NOTHROW(check({example.shape, layout}));
      }
      reached.insert(example.method);
    }
    std::set<std::string_view> texts;
    for (const Method method : reached) {
      texts.insert({name_of(method), reason_for(method)});
    }
    CHECK(texts.size() == 2 * (static_cast<std::size_t>(Method::dash_mask) + 1));
  }

  TEST_CASE("a small shape takes row masks on the kernels with eight lanes or more") {
    const Shape small{Ellipse::from_radii({60, 50}, 9, 5, {25}), Style::fill};
    Canvas canvas{layout};
    for (const Kernel kernel : Kernel::available()) {
      INFO(kernel.name());
      const bool masked = kernel.name().starts_with("AVX");
      CHECK(method_for(canvas.surface(), small, kernel) ==
            (masked ? Method::row_masks : Method::rows));
    }
    CHECK_NOTHROW(check({small, layout}));
  }

  TEST_CASE("rows too far apart for 32-bit offsets are drawn by rows" *
            doctest::skip(sizeof(void*) < 8)) {
    constexpr int side = 40;
    constexpr std::ptrdiff_t pitch = (1 << 30) / (side - 3) + 4;  // Each outline has 37 rows.
    const auto bytes = lazy_zeros<std::uint8_t>(static_cast<std::size_t>(pitch * side));
    for (const double angle : {0, 25}) {
      const Shape shape{Ellipse::from_radii({20, 20}, 18, 18, {angle})};
      const Mask expected = rasterize(shape, {0, 0, side, side});
      for (const std::ptrdiff_t stride : {pitch, -pitch}) {
        std::uint8_t* top = bytes.get() + (stride < 0 ? pitch * (side - 1) : 0);
        const Surface surface{top, side, side, stride, Format::alpha8};
        for (const Kernel kernel : Kernel::available()) {
          INFO(kernel.name(), ", stride ", stride, ": ", shape);
          CHECK(method_for(surface, shape, kernel) == Method::rows);
          clear(surface, Color{0, 0, 0, 0});
          draw(surface, shape, Paint{}, kernel);
          Mask drawn{expected.window()};
          for_each_pixel(drawn.window(),
                         [&](int x, int y) { drawn.set(x, y, top[y * stride + x]); });
          CHECK(drawn.picture() == expected.picture());
        }
      }
    }
  }
}

}  // namespace pixellipse::testing
