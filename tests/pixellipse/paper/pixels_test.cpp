// Which pixels the paper's loops draw, faults included.
#include <doctest/doctest.h>

#include <algorithm>
#include <cstdlib>
#include <set>
#include <string>
#include <utility>

#include "pixellipse/paper/samples.hpp"
#include "pixellipse/spans.hpp"

namespace pixellipse::paper {
namespace {

using PixelSet = std::set<std::pair<int, int>>;

PixelSet published(const Ellipse& ellipse) {
  PixelSet pixels;
  for (const Pixel pixel : calls(ellipse)) {
    pixels.emplace(pixel.x, pixel.y);
  }
  return pixels;
}

PixelSet eberly(const Ellipse& ellipse) {
  PixelSet pixels;
  for_each_span({.ellipse = ellipse, .rule = Rule::eberly}, {-999, -999, 1999, 1999},
                [&pixels](const Span& span) {
                  for (int x = span.x; x < span.x + span.length; ++x) {
                    pixels.emplace(x, span.y);
                  }
                });
  return pixels;
}

bool connected(PixelSet rest) {
  std::vector<std::pair<int, int>> frontier{rest.extract(rest.begin()).value()};
  while (!frontier.empty()) {
    const auto [x, y] = frontier.back();
    frontier.pop_back();
    for (int neighbour = 0; neighbour < 9; ++neighbour) {
      if (auto found = rest.extract({x + neighbour % 3 - 1, y + neighbour / 3 - 1})) {
        frontier.push_back(found.value());
      }
    }
  }
  return rest.empty();
}

std::string picture(const Ellipse& ellipse, int half_width, int half_height) {
  const PixelSet pixels = published(ellipse);
  std::string text = "\n";
  for (int y = -half_height; y <= half_height; ++y) {
    for (int x = -half_width; x <= half_width; ++x) {
      text += pixels.contains({x, y}) ? '#' : '.';
    }
    text += '\n';
  }
  return text;
}

TEST_CASE("section 2 leaves the tips of a flat ellipse detached") {
  CHECK(picture(with_axes(12, 0, 0, 1), 12, 1) == R"(
....#################....
#.......................#
....#################....
)");
}

TEST_CASE("section 3 draws the pixels on or just outside the curve") {
  CHECK(picture(with_axes(6, 3, -1, 2), 7, 4) == R"(
..####.........
.#....##.......
.#......##.....
.#........##...
..#.........#..
...##........#.
.....##......#.
.......##....#.
.........####..
)");
  CHECK(picture(with_axes(1, 2, -6, 3), 7, 4) == R"(
.........####..
.......##....#.
.....##......#.
...##........#.
..#.........#..
.#........##...
.#......##.....
.#....##.......
..####.........
)");
}

TEST_CASE("section 2 has gaps in 362 of 4,096 ellipses, and the eberly rule only adds to it") {
  int with_gaps = 0;
  int equal = 0;
  for (int a = 1; a <= 64; ++a) {
    for (int b = 1; b <= 64; ++b) {
      const PixelSet printed = published(with_axes(a, 0, 0, b));
      const PixelSet mended = eberly(with_axes(a, 0, 0, b));
      REQUIRE(std::ranges::includes(mended, printed));
      with_gaps += connected(printed) ? 0 : 1;
      equal += printed == mended ? 1 : 0;
    }
  }
  CHECK(with_gaps == 362);
  CHECK(equal == 3716);
  CHECK_FALSE(connected(published(with_axes(36, 0, 0, 31))));
}

TEST_CASE("section 3 mostly agrees with the eberly rule on perpendicular axes") {
  int total = 0;
  int equal = 0;
  for (int x = 1; x <= 7; ++x) {
    for (int y = 1; y <= 7; ++y) {
      for (int scales = 0; scales < 36; ++scales) {
        const int along = scales / 6 + 1;
        const int across = scales % 6 + 1;
        const Ellipse ellipse = with_axes(along * x, along * y, -across * y, across * x);
        if (along != across) {
          REQUIRE(connected(published(ellipse)));
          ++total;
          equal += published(ellipse) == eberly(ellipse) ? 1 : 0;
        }
      }
    }
  }
  CHECK(equal > total * 0.8);
  CHECK(equal < total);
}

TEST_CASE("section 3 overshoots thin tips") {
  const auto overshoot = [](const Ellipse& ellipse) {
    double worst = 0;
    for (const Pixel pixel : calls(ellipse)) {
      worst = std::max(worst, ellipse.distance({1.0 * pixel.x, 1.0 * pixel.y}));
    }
    return worst;
  };
  CHECK(overshoot(with_axes(90, 30, -1, 3)) == doctest::Approx(3).epsilon(0.1));
  double longest = 0;
  for (int angle = 1; angle < 90; ++angle) {
    longest = std::max(longest, overshoot(Ellipse::from_radii({}, 300, 1, Degrees{1.0 * angle})));
  }
  CHECK(longest > 100);
}

TEST_CASE("both sections plot the end of an axis twice") {
  CHECK(std::ranges::count(calls(with_axes(8, 0, 0, 5)), Pixel{8, 0}) == 2);
  CHECK(std::ranges::count(calls(with_axes(6, 3, -1, 2)), Pixel{6, 3}) == 2);
}

TEST_CASE("plump ellipses stay near the curve and closed, at every size and skew") {
  // The middle sizes lie on either side of the change from 64 to 128 bits.
  for (const int size : {20, 235, 813, 2900, 3300, 30'000}) {
    for (const Ellipse& ellipse :
         {with_axes(size, 0, 0, 4 * size), with_axes(2 * size, size, -size, size),
          with_axes(size, 2 * size, -size, size / 2), with_axes(2 * size, 1, size, 2 * size),
          with_axes(-2 * size, 1, -size, 2 * size), with_axes(size, 0, size, size)}) {
      const std::vector<Pixel> pixels = calls(ellipse);
      CAPTURE(size);
      for (std::size_t index = 0; index < pixels.size(); index += 1 + pixels.size() / 500) {
        REQUIRE(ellipse.distance({1.0 * pixels[index].x, 1.0 * pixels[index].y}) < 1.5);
      }
      // A closed curve meets every row and column from end to end of both axes.
      CHECK(pixels.size() > static_cast<std::size_t>(5 * size));
      CHECK((size > 1000 || ellipse.b().x == 0 || connected(published(ellipse))));
    }
  }
}

TEST_CASE("the order and signs of the axes change nothing") {
  for (const Ellipse& ellipse : random_ellipses(500, 30)) {
    const Point a = ellipse.a();
    const Point b = ellipse.b();
    const Point center = ellipse.center();
    REQUIRE(calls(Ellipse::from_axes(center, b, a)) == calls(ellipse));
    REQUIRE(calls(Ellipse::from_axes(center, {-a.x, -a.y}, b)) == calls(ellipse));
    REQUIRE(calls(Ellipse::from_axes(center, a, {-b.x, -b.y})) == calls(ellipse));
  }
}

TEST_CASE("the centre and axes round to whole pixels, halves away from zero") {
  CHECK(calls(Ellipse::from_axes({10.5, -3.5}, {7.49, 2.5}, {-1.5, 4.4})) ==
        calls(with_axes(7, 3, -2, 4, {11, -4})));
}

TEST_CASE("a flat ellipse gives its ends, and a point itself") {
  CHECK(published(with_axes(0, 0, 0, 0, {5, 5})) == PixelSet{{5, 5}});
  CHECK(published(with_axes(0, 0, 0, 4)) == PixelSet{{0, -4}, {0, 0}, {0, 4}});
  CHECK(published(with_axes(0, 0, 9, -4)) == PixelSet{{-9, 4}, {9, -4}});
  CHECK(published(with_axes(2, 1, 8, 4)) == PixelSet{{-8, -4}, {8, 4}});
}

void check_ends(int xa, int ya, int xb, int yb) {
  const long size = std::abs(xa) + std::abs(ya) + std::abs(xb) + std::abs(yb);
  long count = 0;
  int reach = 0;
  for_each_pixel(with_axes(xa, ya, xb, yb), [&](int x, int y) {
    ++count;
    reach = std::max({reach, std::abs(x), std::abs(y)});
  });
  INFO("axes (", xa, ", ", ya, ") and (", xb, ", ", yb, ")");
  REQUIRE(count > 0);
  REQUIRE(count <= 20 * size + 40);
  REQUIRE(reach <= 11 * size + 21);
}

TEST_CASE("every walk ends, in steps proportional to the size") {
  for (int code = 0; code < 9 * 9 * 9 * 9; ++code) {
    check_ends(code % 9 - 4, code / 9 % 9 - 4, code / 81 % 9 - 4, code / 729 - 4);
  }
  for (const int far : {50, 4000, 7999, max_coordinate}) {
    check_ends(far, far, far, far - 1);
    check_ends(far, far - 1, -far, 2 - far);
    check_ends(far, 1, 0, 1);
    check_ends(1, far, 1, 0);
    check_ends(far, far / 3, -1, 0);
    check_ends(far, far, -far, far);
    check_ends(far, 0, 0, 1);
    check_ends(far, 0, 0, 0);
    check_ends(far, 0, far, 0);
  }
}

}  // namespace
}  // namespace pixellipse::paper
