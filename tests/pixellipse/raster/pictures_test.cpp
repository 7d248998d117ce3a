// Small shapes as they look. The other tests prove the pixels; these show them.
#include <doctest/doctest.h>

#include <string>

#include "support/describe.hpp"
#include "support/mask.hpp"

namespace pixellipse::testing {
namespace {

void check_picture(const Shape& shape, std::string expected) {
  std::erase(expected, ' ');
  const Mask mask = rasterize(shape);
  INFO(shape);
  CHECK(mask.cropped(mask.extent()).picture() == expected);
}

}  // namespace

TEST_SUITE("pictures") {
  TEST_CASE("a circle as an outline and as a mask") {
    const Ellipse circle = Ellipse::from_radii({}, 3, 3);
    check_picture({circle}, R"(
        ..###..
        .#...#.
        #.....#
        #.....#
        #.....#
        .#...#.
        ..###..)");
    check_picture({circle, Style::interior}, R"(
        ...#...
        .#####.
        .#####.
        #######
        .#####.
        .#####.
        ...#...)");
  }

  TEST_CASE("a box with even sides") {
    check_picture({Ellipse::from_box(1, 1, 6, 6), Style::fill}, R"(
        ..##..
        .####.
        ######
        ######
        .####.
        ..##..)");
  }

  TEST_CASE("a flat ellipse, which the paper leaves open") {
    const Ellipse flat = Ellipse::from_radii({}, 12, 1);
    check_picture({flat, Style::outline, Rule::eberly}, R"(
        ....#################....
        ####.................####
        ....#################....)");
  }

  TEST_CASE("a tilted ellipse: the nearest pixels, or the first ones outside") {
    const Ellipse tilted = Ellipse::from_axes({}, {4, 2}, {-1, 2});
    check_picture({tilted}, R"(
        .###.....
        #...##...
        #.....##.
        #.......#
        .##.....#
        ...##...#
        .....###.)");
    check_picture({tilted, Style::outline, Rule::eberly}, R"(
        ..####.....
        .#....##...
        #.......#..
        .#.......#.
        ..#.......#
        ...##....#.
        .....####..)");
  }

  TEST_CASE("points and lines") {
    check_picture({Ellipse::from_radii({0.4, 0.2}, 0.1, 0.1)}, R"(
        #)");
    check_picture({Ellipse::from_radii({0.5, 0.5}, 0, 0)}, R"(
        ##
        ##)");
    check_picture({Ellipse::from_axes({}, {3, 1}, {})}, R"(
        ##.....
        ..###..
        .....##)");
  }

  TEST_CASE("a pie keeps its first edge and its apex, and turns clockwise") {
    check_picture(
        {.ellipse = Ellipse::from_radii({}, 4, 4), .style = Style::interior, .arc = {{0}, {135}}},
        R"(
        ..#####
        ..####.
        .#####.
        #####..
        ..#....)");
  }

  TEST_CASE("an antialiased stroke") {
    check_picture({Ellipse::from_radii({}, 3, 0), Style::stroke, Rule::nearest, true, Thickness{2}},
                  R"(
        +++++++++
        +#######+
        +++++++++)");
  }
}

}  // namespace pixellipse::testing
