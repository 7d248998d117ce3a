#include <doctest/doctest.h>

#include <climits>

#include "support/describe.hpp"
#include "support/refusal.hpp"

namespace pixellipse::testing {

TEST_SUITE("geometry") {
  TEST_CASE("a thickness is rounded, and refused outside its range") {
    CHECK(Thickness{}.pixels() == 1);
    CHECK(Thickness{0}.pixels() == 0);
    CHECK(Thickness{2.5 / 256}.pixels() == 3.0 / 256);
    CHECK(Thickness{max_coordinate}.pixels() == max_coordinate);
    CHECK(mentions(refusal([] { return Thickness{-0.25}; }), "-0.25"));
    for (const double bad : {1'000'000.5, infinity, not_a_number}) {
      CHECK(mentions(refusal([&] { return Thickness{bad}; }), "1000000"));
    }
  }

  TEST_CASE("an arc is whole from a sweep of 360 degrees") {
    CHECK(Arc{}.whole());
    CHECK(Arc{{0.1}, {360.1}}.whole());
    CHECK(Arc{{-500}, {500}}.whole());
    CHECK_FALSE(Arc{{0}, {359.999}}.whole());
    CHECK_FALSE(Arc{{30}, {30}}.whole());
  }

  TEST_CASE("an arc's ends must be finite") {
    for (const double bad : {infinity, -infinity, not_a_number}) {
      CHECK_THROWS_AS(Arc({bad}, {0}), std::invalid_argument);
      CHECK_THROWS_AS(Arc({0}, {bad}), std::invalid_argument);
    }
  }

  TEST_CASE("rectangles intersect without overflow") {
    const Rect box{2, 3, 10, 10};
    CHECK(box.intersection({-5, 8, 10, 100}) == Rect{2, 8, 3, 5});
    CHECK(box.intersection({12, 3, 5, 5}) == Rect{});
    CHECK(box.intersection({5, 5, -2, 4}) == Rect{});
    CHECK(box.intersection({4, 4, INT_MAX, INT_MAX}) == Rect{4, 4, 8, 9});
    CHECK(box.intersection({INT_MIN, INT_MIN, INT_MAX, INT_MAX}).empty());
  }
}

}  // namespace pixellipse::testing
