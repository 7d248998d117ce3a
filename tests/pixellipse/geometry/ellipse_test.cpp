#include <doctest/doctest.h>

#include <array>
#include <cmath>
#include <numbers>

#include "support/describe.hpp"
#include "support/generators.hpp"
#include "support/oracle/curve.hpp"
#include "support/oracle/distance.hpp"
#include "support/oracle/exact.hpp"
#include "support/refusal.hpp"

namespace pixellipse::testing {

TEST_SUITE("geometry") {
  TEST_CASE("numbers round to 1/256 pixel, halves away from zero") {
    const Ellipse ellipse = Ellipse::from_axes({0.5 / 256, -0.5 / 256}, {2.5 / 256, -2.49 / 256},
                                               {std::nextafter(0.5, 0.0) / 256, -3});
    CHECK(ellipse.fixed_center() == FixedPoint{1, -1});
    CHECK(ellipse.fixed_a() == FixedPoint{3, -2});
    CHECK(ellipse.fixed_b() == FixedPoint{0, -768});
    CHECK(ellipse.a() == Point{3.0 / 256, -2.0 / 256});
    CHECK(Ellipse{} == Ellipse::from_radii({}, 0, 0));
  }

  TEST_CASE("quarter turns are exact, even for radii that round from a half") {
    const double radius = 999'999 + 0.5 / 256;
    const double other = 1.5 / 256;
    for (const double turns : {0.0, -720.0, 360e9}) {
      const auto at = [&](double angle) {
        return Ellipse::from_radii({}, radius, other, Degrees{turns + angle});
      };
      CHECK(at(0) == Ellipse::from_axes({}, {radius, 0}, {0, other}));
      CHECK(at(90) == Ellipse::from_axes({}, {0, radius}, {-other, 0}));
      CHECK(at(180) == Ellipse::from_axes({}, {-radius, 0}, {0, -other}));
      CHECK(at(270) == Ellipse::from_axes({}, {0, -radius}, {other, 0}));
    }
  }

  TEST_CASE("turning a circle never shortens its axes, so it keeps its pixels") {
    repeat(2'000, [](Random& random) {
      const int units = random.pick(
          {256, 5 * 256, 256 * random.between(1, 40), random.log_between(0, 256 * max_coordinate)});
      const double radius = units / 256.0;
      const Degrees angle{random.pick({45.0, random.between(0, 360'000) / 1000.0})};
      const Ellipse circle = Ellipse::from_radii({}, radius, radius, angle);
      INFO(circle, " at ", angle.value);
      const std::int64_t x = circle.fixed_a().x;
      const std::int64_t y = circle.fixed_a().y;
      REQUIRE(circle.fixed_b() == FixedPoint{-circle.fixed_a().y, circle.fixed_a().x});
      REQUIRE(x * x + y * y >= std::int64_t{units} * units);
      REQUIRE(circle.radii().longer < radius + 1.5 / 256);
      if (units % 256 == 0 && radius <= 40) {
        REQUIRE(rasterize({circle, Style::interior}).count() ==
                rasterize({Ellipse::from_radii({}, radius, radius), Style::interior}).count());
      }
    });
  }

  TEST_CASE("radii and an angle give the rounded axes, and half a turn reverses them") {
    repeat(5'000, [](Random& random) {
      const double radius_x = random.log_between(0, 256 * max_coordinate) / 256.0;
      const double radius_y = random.log_between(0, 256 * max_coordinate) / 256.0;
      const double angle =
          random.pick({random.between(-720'000, 720'000) / 1024.0, 30.0 * random.between(-12, 12)});
      const Ellipse ellipse = Ellipse::from_radii({}, radius_x, radius_y, {angle});
      INFO(ellipse, " at ", angle);
      const double cosine = std::cos(angle * std::numbers::pi / 180);
      const double sine = std::sin(angle * std::numbers::pi / 180);
      for (const double error :
           {ellipse.a().x - radius_x * cosine, ellipse.a().y - radius_x * sine,
            ellipse.b().x + radius_y * sine, ellipse.b().y - radius_y * cosine}) {
        REQUIRE(std::abs(error) < (radius_x == radius_y ? 1.0 : 0.5001) / 256);
      }
      REQUIRE(Ellipse::from_radii({}, radius_x, radius_y, {angle + 180}) ==
              Ellipse::from_axes({}, {-ellipse.a().x, -ellipse.a().y},
                                 {-ellipse.b().x, -ellipse.b().y}));
    });
  }

  TEST_CASE("a box gives radii half a pixel short of its sides") {
    CHECK(Ellipse::from_box(10, 20, 16, 5) == Ellipse::from_radii({17.5, 22}, 7.5, 2));
    CHECK(Ellipse::from_box(-3, -4, 1, 1) == Ellipse::from_radii({-3, -4}, 0, 0));
  }

  TEST_CASE("each number is refused beyond the limit, by value") {
    for (const double bad :
         {1'000'001.0, -1'000'000.25, 1e300, infinity, -infinity, not_a_number}) {
      for (std::size_t index = 0; index < 6; ++index) {
        std::array<double, 6> v{1, 2, 3, 4, 5, 6};
        v.at(index) = bad;
        const std::string message = refusal([&] {
          return Ellipse::from_axes({v[0], v[1]}, {v[2], v[3]}, {v[4], v[5]});
        });
        INFO(bad, " as number ", index, ": ", message);
        CHECK(mentions(message, "1000000"));
        CHECK(mentions(message, "1000001") == (bad == 1'000'001));
        if (index < 4) {
          CHECK(mentions(refusal([&] {
                           return Ellipse::from_radii({v[0], v[1]}, v[2], v[3]);
                         }),
                         "1000000"));
          v.at(index) *= 3;  // A box may be twice as wide as a radius.
          CHECK_FALSE(refusal([&] { return Ellipse::from_box(v[0], v[1], v[2], v[3]); }).empty());
        }
      }
    }
  }

  TEST_CASE("negative radii, empty boxes and angles that are no number are refused") {
    CHECK(mentions(refusal([] { return Ellipse::from_radii({}, -2.5, 1); }), "-2.5"));
    CHECK(mentions(refusal([] { return Ellipse::from_radii({}, 1, -7); }), "-7"));
    CHECK(mentions(refusal([] { return Ellipse::from_box(0, 0, 0, 5); }), "width"));
    CHECK(mentions(refusal([] { return Ellipse::from_box(0, 0, 5, -4); }), "-4"));
    CHECK(mentions(refusal([] { return Ellipse::from_box(0, 0, 5, 0.75); }), "0.75"));
    CHECK(mentions(refusal([] { return Ellipse::from_radii({}, 1, 1, {infinity}); }), "angle"));
    CHECK(mentions(refusal([] { return Ellipse::from_radii({}, 1, 1, {not_a_number}); }), "angle"));
  }

  TEST_CASE("level and distance at plain points") {
    const Ellipse ellipse = Ellipse::from_radii({10, 20}, 5, 3);
    CHECK(ellipse.level({10, 20}) == -225);
    CHECK(ellipse.level({15, 20}) == 0);
    CHECK(ellipse.level({15.001, 20}) == 0);
    CHECK(ellipse.level({10, 24}) == 175);
    CHECK(ellipse.distance({10, 20}) == doctest::Approx{3});
    CHECK(ellipse.distance({2, 20}) == doctest::Approx{3});
    CHECK(Ellipse{}.distance({3, 4}) == doctest::Approx{5});
  }

  TEST_CASE("radii and angle give the same curve back, however its axes were given") {
    const Ellipse upright = Ellipse::from_radii({}, 3, 8);
    CHECK(upright.radii() == Ellipse::Radii{8, 3});
    CHECK(upright.angle() == Degrees{90});
    CHECK(Ellipse::from_radii({}, 8, 3, {180}).angle() == Degrees{0});
    CHECK(Ellipse::from_radii({}, 5, 5, {30}).angle() == Degrees{0});
    CHECK(Ellipse{}.radii() == Ellipse::Radii{});
    repeat(500, [](Random& random) {
      const Ellipse ellipse = random_ellipse(random, {0, 500'000});
      const auto [longer, shorter] = ellipse.radii();
      INFO(ellipse);
      REQUIRE(longer >= shorter);
      REQUIRE((ellipse.angle().value >= 0 && ellipse.angle().value < 180));
      const DistanceField same{
          Ellipse::from_radii(ellipse.center(), longer, shorter, ellipse.angle())};
      for (const Point axis : {ellipse.a(), ellipse.b()}) {
        REQUIRE(std::abs(same.at(ellipse.center() + axis).distance) < 0.01);
      }
    });
  }

  TEST_CASE("the perimeter is right to one part in a thousand million") {
    CHECK(Ellipse{}.perimeter() == 0);
    CHECK(Ellipse::from_radii({}, 7, 0).perimeter() == doctest::Approx(28).epsilon(1e-12));
    CHECK(Ellipse::from_radii({}, 7, 7).perimeter() ==
          doctest::Approx(14 * std::numbers::pi).epsilon(1e-14));
    repeat(500, [](Random& random) {
      const Ellipse ellipse = random_ellipse(random, any_radius);
      const double expected = Curve{ellipse}.perimeter();
      INFO(ellipse);
      REQUIRE(std::abs(ellipse.perimeter() - expected) <= 1e-9 * expected + 1e-11);
    });
  }

  TEST_CASE("level and distance near curves of every size") {
    repeat(20'000, [](Random& random) {
      const Ellipse ellipse =
          close_up(random, random_shape(random, any_radius, Style::outline), 4).shape.ellipse;
      const FixedPoint center = ellipse.fixed_center();
      const int reach = random.log_between(1, 256 * max_coordinate);
      const auto units = random.pick<FixedPoint>(
          {{}, center, {random.between(-reach, reach), random.between(-reach, reach)}});
      const Point point{units.x / 256.0, units.y / 256.0};
      INFO(ellipse, " at ", point);
      const double level =
          std::ldexp(exact_level(ellipse, units.x - center.x, units.y - center.y), -32);
      REQUIRE(std::abs(ellipse.level(point) - level) <= 1e-12 * std::abs(level));
      const double distance = std::abs(DistanceField{ellipse}.at(point).distance);
      REQUIRE(std::abs(ellipse.distance(point) - distance) < 1e-4);
    });
  }
}

}  // namespace pixellipse::testing
