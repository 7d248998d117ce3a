#include <doctest/doctest.h>

#include <algorithm>
#include <set>

#include "support/describe.hpp"
#include "support/finishes.hpp"

namespace pixellipse::testing {
namespace {

enum class Drawings : std::uint8_t { hard, antialiased, finished };

/// The FNV-1a hash of a few thousand seeded drawings, in every format.
std::uint64_t digest(Kernel kernel, Drawings drawings) {
  Random random{2024};
  std::uint64_t hash = 0xcbf29ce484222325;
  for (int drawing = 0; drawing < 3'000; ++drawing) {
    Shape shape = random_shape(random, random.pick({Radii{0, 30}, any_radius}));
    if (drawings == Drawings::finished) {
      shape = with_any_finish(random, shape);
    } else {
      shape.antialias = drawings == Drawings::antialiased;
    }
    const Trial trial = close_up(random, shape, 48);
    Canvas canvas{trial.layout};
    draw(canvas.surface().clipped(trial.clip), trial.shape, trial.paint, kernel);
    for (const std::uint8_t byte : canvas.bytes()) {
      hash = (hash ^ byte) * 0x100000001b3;
    }
  }
  return hash;
}

}  // namespace

TEST_SUITE("draw") {
  TEST_CASE("the kernels have distinct names, the default first and scalar last") {
    const auto kernels = Kernel::available();
    REQUIRE_FALSE(kernels.empty());
    CHECK(kernels.front() == Kernel{});
    CHECK(kernels.back() == Kernel::scalar());
    CHECK(Kernel::scalar().name() == "scalar");
    std::set<std::string_view> names;
    for (const Kernel kernel : kernels) {
      MESSAGE("kernel: ", kernel.name());
      CHECK(names.insert(kernel.name()).second);
    }
  }

  TEST_CASE("every kernel paints the spans of any whole shape") {
    repeat(400, [](Random& random) {
      REQUIRE_NOTHROW(check_kernels(framed(random, random_shape(random, {16, 150}))));
    });
  }

  TEST_CASE("every kernel paints the spans of any clipped shape") {
    repeat(1'000, [](Random& random) {
      REQUIRE_NOTHROW(check_kernels(close_up(random, random_shape(random, any_radius), 200)));
    });
  }

  TEST_CASE("the short calls draw their styles") {
    const Ellipse ellipse = Ellipse::from_radii({20, 15}, 16, 7, {25});
    const Paint paint{Color{10, 200, 90, 130}};
    Canvas brief{{40, 30}};
    Canvas full = brief;
    CHECK(draw_outline(brief.surface(), ellipse, paint) == draw(full.surface(), {ellipse}, paint));
    CHECK(draw_fill(brief.surface(), ellipse, paint) ==
          draw(full.surface(), {ellipse, Style::fill}, paint));
    CHECK(
        draw_stroke(brief.surface(), ellipse, Thickness{4}, paint) ==
        draw(full.surface(), {ellipse, Style::stroke, Rule::nearest, false, Thickness{4}}, paint));
    CHECK(brief.difference_from(full) == "");
  }

  TEST_CASE("a published outline paints its spans, repeats included, inside the clip") {
    repeat(2'000, [](Random& random) {
      Trial trial = close_up(random, random_shape(random, {0, 200}, Style::outline), 60);
      trial.shape.rule = Rule::published;
      INFO(trial);
      Canvas expected{trial.layout};
      std::size_t count = 0;
      for_each_span(trial.shape, trial.window(), [&](const Span& span) {
        REQUIRE(span.length == 1);
        REQUIRE(holds(trial.window(), span.x, span.y));
        Mask pixel{{span.x, span.y, 1, 1}};
        pixel.set(span.x, span.y);
        expected.paint(pixel, trial.paint);
        ++count;
      });
      for (const Kernel kernel : Kernel::available()) {
        Canvas canvas{trial.layout};
        REQUIRE(draw(canvas.surface().clipped(trial.clip), trial.shape, trial.paint, kernel) ==
                count);
        REQUIRE(canvas.difference_from(expected) == "");
      }
    });
  }

  TEST_CASE("the other styles take eberly for published") {
    repeat(500, [](Random& random) {
      Shape shape =
          random_shape(random, {0, 20}, random.pick({Style::interior, Style::fill, Style::stroke}));
      shape.rule = Rule::eberly;
      const Mask expected = rasterize(shape);
      shape.rule = Rule::published;
      REQUIRE_MESSAGE(rasterize(shape) == expected, shape);
    });
  }

  // The other tests show that these bytes are right; this one, that no CPU or compiler alters them.
  // The digests change with the generators, and with any choice that the definitions leave free.
  TEST_CASE("the bytes are the same on every CPU") {
    for (const Kernel kernel : Kernel::available()) {
      INFO(kernel.name());
      CHECK(digest(kernel, Drawings::hard) == 5164590313669155764U);
      CHECK(digest(kernel, Drawings::antialiased) == 16202521873551032879U);
      CHECK(digest(kernel, Drawings::finished) == 7215897442488485588U);
    }
  }
}

}  // namespace pixellipse::testing
