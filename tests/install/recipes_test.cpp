// The recipes of docs/recipes.md, compiled from the page itself.
#include <doctest/doctest.h>

#include <algorithm>
#include <numbers>
#include <numeric>
#include <vector>

#include "pixellipse/pixellipse.hpp"

namespace {

namespace px = pixellipse;

constexpr int side = 120;

/// A picture of one byte a pixel.
struct Picture {
  explicit Picture(std::uint8_t value = 0) : bytes(side * side, value) {}

  [[nodiscard]] px::Surface as(px::Format format) {
    return {bytes.data(), side, side, side, format};
  }
  [[nodiscard]] int at(int x, int y) const {
    return bytes[static_cast<std::size_t>(y) * side + static_cast<std::size_t>(x)];
  }
  [[nodiscard]] double area() const {
    return std::accumulate(bytes.begin(), bytes.end(), 0) / 255.0;
  }

  /// The greatest difference between two pixels within a rectangle.
  [[nodiscard]] int distance_from(const Picture& other, px::Rect part = {0, 0, side, side}) const {
    int most = 0;
    for (int y = part.y; y < part.y + part.height; ++y) {
      for (int x = part.x; x < part.x + part.width; ++x) {
        most = std::max(most, std::abs(at(x, y) - other.at(x, y)));
      }
    }
    return most;
  }

  std::vector<std::uint8_t> bytes;
};

auto about(double area) {
  return doctest::Approx(area).epsilon(0.002);
}

}  // namespace

TEST_CASE("a round crop keeps the ellipse and clears the corners") {
  Picture picture{255};
  const px::Surface surface = picture.as(px::Format::alpha8);
#include "corners.inc"
  CHECK(picture.at(0, 0) == 0);
  CHECK(picture.at(60, 60) == 255);
  CHECK(picture.area() == about(std::numbers::pi * 59.5 * 59.5));
}

TEST_CASE("a ring has the area between its two ellipses") {
  Picture picture;
  const px::Surface surface = picture.as(px::Format::alpha8);
  const auto outer = px::Ellipse::from_radii({60, 60}, 55, 40, px::Degrees{20});
  const auto inner = px::Ellipse::from_radii({70, 62}, 25, 10, px::Degrees{-60});
#include "outside.inc"
  CHECK(picture.at(70, 62) == 0);
  CHECK(picture.area() == about(std::numbers::pi * (55 * 40 - 25 * 10)));
}

TEST_CASE("a soft edge rises over 8 pixels") {
  Picture picture;
  const px::Surface surface = picture.as(px::Format::gray8);
  const auto ellipse = px::Ellipse::from_radii({60, 60}, 50, 40);
#include "disc.inc"
  CHECK(picture.at(10, 60) == 0);
  CHECK(picture.at(14, 60) == 127);
  CHECK(picture.at(19, 60) == 255);
}

TEST_CASE("dashes stay still as an arc grows anticlockwise") {
  const auto drawn = [](double sweep) {
    const double radius = 50;
#include "countdown.inc"
    Picture picture;
    px::draw(picture.as(px::Format::alpha8), countdown, px::Color{});
    return picture;
  };
  const Picture first = drawn(100);
  CHECK(first.at(56, 10) == 255);  // In the first dash, left of the top,
  CHECK(first.at(50, 11) == 0);    // and in the gap after it.
  for (const double sweep : {103.0, 171.5, 260.0}) {
    CHECK(drawn(sweep).distance_from(first, {0, 0, 60, 60}) <= 2);
    CHECK(drawn(sweep).area() > first.area());
  }
}

TEST_CASE("a gauge that is redrawn in part equals one that is redrawn whole") {
  for (const bool antialias : {false, true}) {
    for (const px::Cap cap : {px::Cap::radial, px::Cap::butt, px::Cap::round}) {
      px::Shape gauge{.ellipse = px::Ellipse::from_radii({60, 60}, 50, 35, px::Degrees{10}),
                      .style = px::Style::stroke,
                      .antialias = antialias,
                      .thickness = px::Thickness{9},
                      .cap = cap,
                      .dash = cap == px::Cap::butt ? px::Dash{9, 3} : px::Dash{}};
      Picture picture;
      const px::Surface surface = picture.as(px::Format::gray8);
      px::Degrees before{135};
      for (const px::Degrees after : {px::Degrees{200}, {203}, {340}, {331.5}, {400}, {150}}) {
        gauge.arc = {px::Degrees{135}, after};
#include "change.inc"
        Picture whole;
        px::draw(whole.as(px::Format::gray8), gauge, px::Color{45, 212, 191});
        CHECK(picture.distance_from(whole) <= (antialias ? 1 : 0));
        before = after;
      }
    }
  }
}
