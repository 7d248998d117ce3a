#include "pixellipse/lanes.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <map>
#include <vector>

#include "support/describe.hpp"
#include "support/generators.hpp"

namespace pixellipse::testing {
namespace {

using detail::LanePixel;

struct Recording {
  Recording(const Surface& surface, const Shape& shape, Kernel kernel)
      : walk{detail::for_each_lane_pixel(
            surface, shape, kernel, [this](const LanePixel& pixel) { pixels.push_back(pixel); })} {}

  std::vector<LanePixel> pixels;
  detail::LaneWalk walk;
};

/// Returns the method that was recorded.
Method check_recording(const Trial& trial, Kernel kernel) {
  INFO(kernel.name(), ": ", trial);
  Canvas drawn{trial.layout};
  Canvas replayed{trial.layout};
  const Surface surface = replayed.surface().clipped(trial.clip);
  const Method method = method_for(surface, trial.shape, kernel);
  const auto [pixels, walk] = Recording{surface, trial.shape, kernel};
  REQUIRE(replayed.bytes() == drawn.bytes());
  if (method != Method::half_walk && method != Method::walk && method != Method::wide_walk) {
    REQUIRE((pixels.empty() && walk.lanes == 0 && walk.steps == 0));
    return Method::none;
  }
  for (const LanePixel& pixel : pixels) {
    replayed.paint(pixel.x, pixel.y, trial.paint);
  }
  REQUIRE(draw(drawn.surface().clipped(trial.clip), trial.shape, trial.paint, kernel) ==
          pixels.size());
  REQUIRE(replayed.difference_from(drawn) == "");

  // Each place in the order is taken once at most.
  const auto place = [](const LanePixel& pixel) {
    return std::tuple{pixel.step, pixel.reflected, pixel.lane};
  };
  REQUIRE(std::ranges::adjacent_find(pixels, std::greater_equal{}, place) == pixels.end());
  REQUIRE(std::ranges::all_of(pixels, [size = walk](const LanePixel& pixel) {
    return pixel.lane >= 0 && pixel.lane < size.lanes && pixel.step >= 0 && pixel.step < size.steps;
  }));
  return method;
}

}  // namespace

TEST_SUITE("lanes") {
  TEST_CASE("the recorded pixels are those that draw writes") {
    std::map<Method, int> recorded;
    repeat(600, [&recorded](Random& random) {
      const bool close = random.one_in(3);
      Shape shape = random_shape(random, close ? any_radius : Radii{8, 90}, Style::outline);
      shape.arc = random.one_in(4) ? random_arc(random) : Arc{};
      const Trial trial = close ? close_up(random, shape, 100) : framed(random, shape);
      for (const Kernel kernel : Kernel::available()) {
        ++recorded[check_recording(trial, kernel)];
      }
    });
    CHECK(recorded.size() == 4);
  }

  TEST_CASE("each lane of a half walk moves to a neighbour, and its opposite follows") {
    const Shape shape{Ellipse::from_radii({100, 80}, 90, 50, {35})};
    Canvas canvas{{200, 160}};
    const std::map<std::string_view, int> lanes{{"AVX-512", 8}, {"AVX2", 4}, {"scalar", 1}};
    for (const Kernel kernel : Kernel::available()) {
      INFO(kernel.name());
      const auto [pixels, walk] = Recording{canvas.surface(), shape, kernel};
      CHECK(walk.lanes == (lanes.contains(kernel.name()) ? lanes.at(kernel.name()) : 2));
      // Each of the two quarters may have a step to spare, and a pixel that the other owns.
      CHECK(2 * walk.lanes * (walk.steps - 4) <= std::ssize(pixels));
      std::map<int, LanePixel> latest;
      int leaps = 0;
      for (const LanePixel& pixel : pixels) {
        LanePixel& own = latest.try_emplace(pixel.lane, pixel).first->second;
        if (pixel.reflected) {
          REQUIRE((pixel.step == own.step && pixel.x == 200 - own.x && pixel.y == 160 - own.y));
        } else {
          leaps += std::abs(pixel.x - own.x) > 1 || std::abs(pixel.y - own.y) > 1 ? 1 : 0;
          own = pixel;
        }
      }
      CHECK(leaps == walk.lanes);  // From the left quarter to the top one.
    }
  }

  TEST_CASE("the default kernel is recorded as the fastest") {
    const Shape shape{Ellipse::from_radii({50.25, 50}, 40, 30, {35})};
    Canvas canvas{{100, 100}};
    CHECK(Recording{canvas.surface(), shape, {}}.walk.steps ==
          Recording{canvas.surface(), shape, Kernel::available().front()}.walk.steps);
  }
}

}  // namespace pixellipse::testing
