#include "measure/meter.hpp"

#include <doctest/doctest.h>

#include <cmath>

namespace pixellipse::measure {
namespace {

/// Moves only when a pass moves it, and counts how often it is read.
struct FakeClock {
  Seconds* time;
  int* readings;
  Seconds step;

  [[nodiscard]] Seconds now() const {
    ++*readings;
    return step * std::floor(*time / step);
  }
  [[nodiscard]] Seconds tick() const { return step; }
};

struct Bench {
  Seconds time{100};
  int readings = 0;

  Rate run(Seconds budget, Seconds cost, Seconds tick = Seconds{1e-9}) {
    const auto pass = [&] {
      time += cost;
      return std::size_t{50};
    };
    return repeat_for(budget, 2, pass, FakeClock{&time, &readings, tick});
  }
};

TEST_CASE_FIXTURE(Bench, "quick work is repeated to fill the budget, with few clock readings") {
  const Rate rate = run(Seconds{0.01}, Seconds{1e-7});
  CHECK(rate.time.count() >= 0.01);
  CHECK(rate.time.count() < 0.012);
  CHECK(readings < 50);
  CHECK(rate.pixels == 50 * rate.passes);
  CHECK(rate.pixels_per_second() == doctest::Approx(5e8));
  CHECK(rate.ellipses_per_second() == doctest::Approx(2e7));
  CHECK(rate.nanoseconds_per_pixel() == doctest::Approx(2));
}

TEST_CASE_FIXTURE(Bench, "slow work runs once") {
  CHECK(run(Seconds{0.01}, Seconds{1}).passes == 1);
  CHECK(run(Seconds{0}, Seconds{1}).passes == 1);
}

TEST_CASE_FIXTURE(Bench, "a coarse clock lengthens the timing, and the rate stays right") {
  for (const double phase : {0.0, 0.0003, 0.00099}) {
    time += Seconds{phase};
    const Rate rate = run(Seconds{1e-4}, Seconds{1e-6}, Seconds{0.001});
    CHECK(rate.time.count() >= 0.0199);
    CHECK(rate.time.count() < 0.025);
    CHECK(rate.pixels_per_second() == doctest::Approx(5e7).epsilon(0.05));
  }
}

TEST_CASE("rates add, and an empty one is zero") {
  Rate rate;
  CHECK(rate.pixels_per_second() == 0);
  CHECK(rate.nanoseconds_per_pixel() == 0);
  rate += {100, 1, 1, Seconds{1}};
  rate += {500, 2, 1, Seconds{2}};
  CHECK(rate.pixels_per_second() == 200);
  CHECK(rate.ellipses_per_second() == 1);
}

}  // namespace
}  // namespace pixellipse::measure
