#include "pixellipse/dispatch/compact.hpp"

#include <doctest/doctest.h>

#include "support/describe.hpp"
#include "support/generators.hpp"

namespace pixellipse::testing {

TEST_SUITE("compact") {
  TEST_CASE("the outlines and fills of a build for size are those of draw") {
    repeat(6'000, [](Random& random) {
      const bool hollow = !random.one_in(3);
      const Radii radii = random.pick({Radii{0, 20}, Radii{0, 130}, any_radius});
      const Shape shape{random_ellipse(random, radii), hollow ? Style::outline : Style::fill};
      Trial trial = radii.most <= 130 && !random.one_in(3) ? framed(random, shape)
                                                           : close_up(random, shape, 60);
      trial.layout.format =
          random.pick({trial.layout.format, Format::rgb565_be, Format::mono1_pages});
      INFO(trial);
      Canvas expected{trial.layout};
      const std::size_t count =
          draw(expected.surface().clipped(trial.clip), trial.shape, trial.paint);
      Canvas canvas{trial.layout};
      REQUIRE(detail::draw_compactly(canvas.surface().clipped(trial.clip), trial.shape.ellipse,
                                     hollow, trial.paint) == count);
      REQUIRE(canvas.difference_from(expected) == "");
    });
  }
}

}  // namespace pixellipse::testing
