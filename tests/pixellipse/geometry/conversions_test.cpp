// Arcs and ellipses from the terms in which other libraries give them.
#include <doctest/doctest.h>

#include <cmath>
#include <numbers>

#include "support/describe.hpp"
#include "support/generators.hpp"
#include "support/refusal.hpp"

namespace pixellipse::testing {
namespace {

constexpr double radians_per_degree = std::numbers::pi / 180;

double sweep_of(const Arc& arc) {
  return arc.to().value - arc.from().value;
}

/// The direction from axis a of the curve's point at parameter t.
double direction_at(const Ellipse& ellipse, double t) {
  const Point a = ellipse.a();
  const Point b = ellipse.b();
  const double cos = std::cos(t * radians_per_degree);
  const double sin = std::sin(t * radians_per_degree);
  return (std::atan2(a.y * cos + b.y * sin, a.x * cos + b.x * sin) - std::atan2(a.y, a.x)) /
         radians_per_degree;
}

bool holds(const Arc& arc, double direction) {
  return std::fmod(direction - arc.from().value + 3'600, 360) < sweep_of(arc);
}

}  // namespace

TEST_SUITE("geometry") {
  TEST_CASE("a sweep runs either way, from any start") {
    CHECK(Arc::from_sweep({0}, {-30}) == Arc{{-30}, {0}});
    CHECK(Arc::from_sweep({350}, {30}) == Arc{{350}, {380}});
    for (const double start : {0.1, -77.7, 123'456.789, 1e18, -1e300}) {
      INFO(start);
      CHECK(Arc::from_sweep({start}, {0}).empty());
      CHECK(sweep_of(Arc::from_sweep({start}, {-30})) == doctest::Approx(30));
      CHECK_FALSE(Arc::from_sweep({start}, {-359.999}).whole());
      for (const double sweep : {360.0, -360.0, 725.0, -1e308}) {
        CHECK(Arc::from_sweep({start}, {sweep}).whole());
      }
    }
    CHECK(mentions(refusal([] { return Arc::from_sweep({0}, {infinity}); }), "sweep"));
    CHECK(mentions(refusal([] { return Arc::from_sweep({not_a_number}, {1}); }), "start"));
  }

  TEST_CASE("a parametric arc ends at its parameter's point") {
    const Ellipse ellipse = Ellipse::from_radii({}, 80, 40);
    const Shape shape{.ellipse = ellipse, .arc = Arc::from_parameters(ellipse, {0}, {45})};
    CHECK(contains(shape, 57, 28));
    CHECK_FALSE(contains(shape, 56, 29));
    CHECK(Arc::from_parameters(ellipse, {90}, {270}) == Arc{{90}, {270}});
    CHECK(Arc::from_parameters(Ellipse::from_radii({}, 9, 9), {12.3}, {77}) == Arc{{12.3}, {77}});
    CHECK(mentions(refusal([&] { return Arc::from_parameters(ellipse, {0}, {infinity}); }), "inf"));
  }

  TEST_CASE("a parametric arc holds the points between its parameters, whatever the axes") {
    repeat(3'000, [](Random& random) {
      const Ellipse ellipse = random_ellipse(random, {1, 300});
      const Point a = ellipse.a();
      const Point b = ellipse.b();
      if (std::abs(a.x * b.y - a.y * b.x) < 1) {
        return;
      }
      const double from = random.between(-7'200, 7'200) / 10.0;
      const double sweep = random.between(1, 3'599) / 10.0 * random.pick({1, -1});
      const Arc arc = Arc::from_parameters(ellipse, {from}, {from + sweep});
      INFO(ellipse, " from ", from, " by ", sweep);
      const double rest = sweep - std::copysign(360, sweep);
      for (const double share : {0.01, 0.5, 0.99}) {
        REQUIRE(holds(arc, direction_at(ellipse, from + share * sweep)));
        REQUIRE_FALSE(holds(arc, direction_at(ellipse, from + share * rest)));
      }
      REQUIRE(Arc::from_parameters(ellipse, {from}, {from}).empty());
      REQUIRE(Arc::from_parameters(ellipse, {from}, {from + std::copysign(360, sweep)}).whole());
    });
  }

  TEST_CASE("on a needle, a sliver stays a sliver and nearly all stays nearly all") {
    const Ellipse needle = Ellipse::from_axes({}, {1'000'000, 3}, {-999'999, -3});
    for (int degrees = 0; degrees < 360; ++degrees) {
      const double t = degrees;
      REQUIRE(sweep_of(Arc::from_parameters(needle, {t}, {t + 1e-9})) >= 0);
      REQUIRE(sweep_of(Arc::from_parameters(needle, {t}, {t + 1e-9})) < 180);
      REQUIRE(sweep_of(Arc::from_parameters(needle, {t}, {t + 360 - 1e-9})) > 180);
    }
  }

  TEST_CASE("a parametric arc of a line keeps each half that it enters") {
    const auto tips = [](Point a, Point b, double from, double to) {
      const Ellipse line = Ellipse::from_axes({}, a, b);
      const Shape shape{.ellipse = line, .arc = Arc::from_parameters(line, {from}, {to})};
      return text(contains(shape, -5, 0) ? "left" : "", contains(shape, 5, 0) ? "right" : "");
    };
    CHECK(tips({9, 0}, {}, -90, 90) == "right");
    CHECK(tips({9, 0}, {}, 100, 120) == "left");
    CHECK(tips({9, 0}, {}, 80, 100) == "leftright");
    CHECK(tips({9, 0}, {}, 80, 80) == "");
    CHECK(tips({}, {9, 0}, 10, 170) == "right");
    CHECK(tips({}, {9, 0}, -10, -170) == "left");
    CHECK(tips({-6, 0}, {6, 0}, 50, 220) == "right");
    CHECK(tips({-6, 0}, {6, 0}, 0, 40) == "left");
    CHECK_FALSE(Arc::from_parameters(Ellipse{}, {100}, {101}).empty());
  }

  TEST_CASE("a covariance ellipse has the matrix that it was given") {
    CHECK(Ellipse::from_covariance({3, 4}, 25, 0, 4, 2) == Ellipse::from_radii({3, 4}, 10, 4));
    CHECK(Ellipse::from_covariance({}, 4, 0, 25) == Ellipse::from_radii({}, 5, 2, {90}));
    CHECK(Ellipse::from_covariance({}, 0, 0, 0) == Ellipse{});
    CHECK(Ellipse::from_covariance({}, 1e300, 0, 1e300, 5e-150) == Ellipse::from_radii({}, 5, 5));
    repeat(3'000, [](Random& random) {
      const double x = random.log_between(0, 100'000) / 8.0;
      const double y = random.log_between(0, 100'000) / 8.0;
      const double xy = x * y * random.pick({1.0, -1.0, random.between(-99, 99) / 100.0});
      const Ellipse ellipse = Ellipse::from_covariance({}, x * x, xy, y * y, 3);
      const Point a = ellipse.a();
      const Point b = ellipse.b();
      INFO(ellipse, " from ", x, ", ", y, " and ", xy);
      constexpr double rounding = 1.0 / 256;
      REQUIRE(std::abs(std::hypot(a.x, b.x) - 3 * x) <= rounding);
      REQUIRE(std::abs(std::hypot(a.y, b.y) - 3 * y) <= rounding);
      REQUIRE(std::abs(a.x * a.y + b.x * b.y - 9 * xy) <= 3 * (x + y) * rounding);
      REQUIRE(std::hypot(a.x, a.y) >= std::hypot(b.x, b.y) - 2 * rounding);
    });
  }

  TEST_CASE("what is no covariance is refused, by name") {
    const auto refused = [](double xx, double xy, double yy, double sigmas) {
      return refusal([=] { return Ellipse::from_covariance({}, xx, xy, yy, sigmas); });
    };
    CHECK(mentions(refused(-1, 0, 1, 1), "xx is -1"));
    CHECK(mentions(refused(1, 0, infinity, 1), "yy is inf"));
    CHECK(mentions(refused(4, -6.1, 9, 1), "xy is -6.1"));
    CHECK(mentions(refused(0, 1e-9, 0, 1), "xy"));
    CHECK(mentions(refused(1, not_a_number, 1, 1), "xy"));
    CHECK(mentions(refused(1, 0, 1, -2), "sigmas"));
    CHECK(mentions(refused(1e13, 0, 1, 1), "1000000"));
    CHECK(refused(4, 6.000001, 9, 1) == "");
  }
}

}  // namespace pixellipse::testing
