// Ellipses thousands of pixels across: wholly visible ones, and needles far longer than the
// surface.
#include <doctest/doctest.h>

#include <algorithm>
#include <set>

#include "support/describe.hpp"
#include "support/finishes.hpp"
#include "support/lazy_zeros.hpp"
#include "support/oracle/exact.hpp"
#include "support/watchdog.hpp"

namespace pixellipse::testing {
namespace {

constexpr Radii giant{1024, 8100};

/// Holds every kernel to the oracle on a surface that is too large to compare whole.
void check_outline(const Shape& shape, const Rect& area) {
  auto ends = chord_ends(shape.ellipse, shape.rule, area);
  std::sort(ends.begin(), ends.end());
  ends.erase(std::unique(ends.begin(), ends.end()), ends.end());

  const auto size = static_cast<std::size_t>(area.width) * static_cast<unsigned>(area.height);
  const auto pixels = lazy_zeros<std::uint32_t>(size);
  const Surface surface{{pixels.get(), size}, area.width, area.height};
  Color color;
  for (const Kernel kernel : Kernel::available()) {
    INFO(kernel.name(), ": ", shape, " on ", area);
    ++color.blue;
    REQUIRE(draw(surface, shape, color, kernel) == ends.size());
    REQUIRE(std::all_of(ends.begin(), ends.end(), [&](std::pair<int, int> end) {
      return pixels.get()[end.second * area.width + end.first] == 0xff000000 + color.blue;
    }));
  }
}

}  // namespace

TEST_SUITE("giants") {
  TEST_CASE("giant outlines write the right pixels, and as many") {
    repeat(30, [](Random& random) {
      const Trial trial = framed(random, random_shape(random, giant, Style::outline));
      check_outline(trial.shape, trial.layout.area());
    });
  }

  TEST_CASE("the wide walk stays exact across the largest surface") {
    // Thousands of steps into its walk, each passes so near a probe that a lost carry would show.
    for (const Ellipse& ellipse :
         {Ellipse::from_radii({794'479, -102'313}, 794'014, 658'182, {352}),
          Ellipse::from_radii({435'018, 60'600}, 430'031, 97'762, {7}),
          Ellipse::from_radii({-10'074, 138'159}, 131'244, 44'080, {98})}) {
      check_outline({ellipse}, {0, 0, max_surface_side, max_surface_side});
    }
  }

  TEST_CASE("giant fills have the right ends in every row") {
    repeat(20, [](Random& random) {
      const Shape shape{random_ellipse(random, giant), Style::fill,
                        random.pick({Rule::nearest, Rule::eberly})};
      INFO(shape);
      const Rect window = window_around(shape);
      std::vector<Span> expected(static_cast<std::size_t>(window.height));
      for (const auto& [x, y] : chord_ends(shape.ellipse, shape.rule, window)) {
        Span& row = expected[static_cast<std::size_t>(y - window.y)];
        const int left = row.length == 0 ? x : std::min(row.x, x);
        const int end = row.length == 0 ? x + 1 : std::max(row.x + row.length, x + 1);
        row = {left, y, end - left};
      }
      std::erase(expected, Span{});
      std::vector<Span> spans;
      for_each_span(shape, window, [&](const Span& span) { spans.push_back(span); });
      REQUIRE(spans == expected);
    });
  }

  TEST_CASE("every kernel returns from a long needle, in every style and under every rule") {
    for (const double length : {500'000, 800'000, 1'000'000}) {
      CHECK_NOTHROW(check(
          {{Ellipse::from_radii({32, 32}, length, 1), Style::outline, Rule::eberly}, {64, 64}}));
    }
    repeat(1'500, [](Random& random) {
      Shape shape = random.one_in(3) ? with_any_finish(random, random_shape(random, {0, 8}))
                                     : random_shape(random, {0, 8}, Style::outline);
      shape.ellipse = random_needle(random);
      const Trial trial =
          random.one_in(2) ? close_up(random, shape, 12) : Trial{moved(shape, 6, 6), {12, 12}};
      REQUIRE_NOTHROW(check(trial));
    });
    repeat(10, [](Random& random) {
      const Shape shape{random_needle(random), Style::outline, Rule::published};
      Canvas canvas{{12, 12}};
      std::set<std::size_t> counts;
      for (const Kernel kernel : Kernel::available()) {
        const Watchdog watchdog{[&] { return text(kernel.name(), ": ", shape); }};
        counts.insert(draw(canvas.surface(), shape, Paint{}, kernel));
      }
      REQUIRE_MESSAGE(counts.size() == 1, shape);
    });
  }

  TEST_CASE("long, low outlines and fills on real surfaces") {
    repeat(100, [](Random& random) {
      Shape shape = random_shape(random, {0, 20}, random.pick({Style::outline, Style::fill}));
      const int length = random.log_between(500 * 256, giant.most * 256);
      const FixedPoint a{random.pick({length, length / 256 * 256}), shape.ellipse.fixed_a().y};
      shape.ellipse = from_units(shape.ellipse.fixed_center(),
                                 random.pick({a, FixedPoint{a.y, a.x}}), shape.ellipse.fixed_b());
      REQUIRE_NOTHROW(check(framed(random, shape)));
    });
  }
}

}  // namespace pixellipse::testing
