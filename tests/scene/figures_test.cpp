#include "scene/figures.hpp"

#include <doctest/doctest.h>

#include <array>
#include <cmath>
#include <limits>
#include <numbers>

#include "scene/edit.hpp"
#include "scene/read.hpp"
#include "scene/write.hpp"

namespace pixellipse::scene {
namespace {

std::vector<Figure> figures_of(const Item& item, double time = 0) {
  std::vector<Figure> figures(3);
  figures_at({.width = 200, .height = 100, .shapes = {item}}, time, figures);
  return figures;
}

Ellipse ellipse_of(const Item& item, double time) {
  return figures_of(item, time).at(0).shape.ellipse;
}

constexpr Radii plain{{50, 40}, {10, 4}};

TEST_CASE("spin turns every form clockwise about its centre") {
  for (const Geometry& geometry :
       {Geometry{plain}, Geometry{Axes{{50, 40}, {10, 0}, {0, 4}}}, Geometry{Box{40, 36, 21, 9}}}) {
    CHECK(ellipse_of({.geometry = geometry, .motion = {.spin = 45}}, 2) ==
          Ellipse::from_axes({50, 40}, {0, 10}, {-4, 0}));
  }
}

TEST_CASE("an orbit follows its ellipse to the nearest unit, at the largest radius too") {
  const Item item{.motion = {.orbit = {.radii = {1e6, 5e5}, .angle = 90, .phase = 10, .speed = 7}}};
  for (int time = -100; time <= 100; ++time) {
    const double phase = (10 + 7 * time) * std::numbers::pi / 180;
    const Point center = ellipse_of(item, time).center();
    CHECK(std::abs(center.x + 5e5 * std::sin(phase)) < 0.002);
    CHECK(std::abs(center.y - 1e6 * std::cos(phase)) < 0.002);
  }
}

TEST_CASE("drift wraps only once the shape is out of sight") {
  const Item item{.geometry = plain, .motion = {.drift = {1, 0}}};
  CHECK(ellipse_of(item, 161).center() == Point{211, 40});
  CHECK(ellipse_of(item, 163).center() == Point{-11, 40});
  CHECK(ellipse_of(item, -63).center() == Point{211, 40});
}

TEST_CASE("nested repeats step like nested loops") {
  const Item item{
      .geometry = plain,
      .paint = Color{255, 0, 0, 9},
      .repeats = {{.count = 2, .step = {.center = {0, 30}, .scale = 1}},
                  {.count = 3, .step = {.center = {20, 0}, .radii = {1, -3}, .hue = 120}}}};
  const auto figures = figures_of(item);
  REQUIRE(figures.size() == 6);
  CHECK(figures[0] == figure_at({}, item, 0));
  CHECK(figures[1].shape.ellipse == Ellipse::from_radii({70, 40}, 11, 1));
  CHECK(figures[5].shape.ellipse == Ellipse::from_radii({90, 70}, 24, 0));
  CHECK(figures[1].paint.color == Color{0, 255, 0, 9});
  CHECK(figures[5].paint.color == Color{0, 0, 255, 9});

  const Scene scene{.shapes = {item, {}}};
  CHECK(shape_of_figure(scene, 5) == 0);
  CHECK(shape_of_figure(scene, 6) == 1);
  CHECK(shape_of_figure(scene, 7) == 2);
}

TEST_CASE("a whole turn of hue gives each colour back") {
  for (const Color color :
       {Color{200, 30, 90}, Color{9, 250, 100}, Color{77, 0, 255}, Color{5, 5, 5}}) {
    CHECK(figures_of({.paint = color, .repeats = {{.count = 2, .step = {.hue = -360}}}})[1]
              .paint.color == color);
  }
}

TEST_CASE("scatter is even, follows its seed, and keeps old copies when the count grows") {
  Item item{.geometry = plain, .repeats = {{.count = 4000, .scatter = {.center = {8, 8}}}}};
  const auto figures = figures_of(item);
  std::array<int, 4> quadrants{};
  for (const Figure& figure : figures) {
    const Point center = figure.shape.ellipse.center();
    REQUIRE(std::max(std::abs(center.x - 50), std::abs(center.y - 40)) <= 8);
    ++quadrants.at((center.x < 50 ? 0U : 1U) + (center.y < 40 ? 0U : 2U));
  }
  for (const int count : quadrants) {
    CHECK(std::abs(count - 1000) < 100);
  }
  item.repeats[0].count = 10;
  CHECK(figures_of(item)[9] == figures[9]);
  item.repeats[0].seed = 1;
  CHECK(figures_of(item)[9] != figures[9]);
}

TEST_CASE("no time and no growth takes a shape past the library's limits") {
  constexpr double most = max_coordinate;
  const Motion wild{most, {most, -most}, {{most, most}, most, most, most}};
  const Change change{{most, most}, {most, -most}, most, most, most, wild};
  constexpr double infinity = std::numeric_limits<double>::infinity();
  for (const Geometry& geometry : {Geometry{Radii{{most, most}, {most, 0}, 1e308}},
                                   Geometry{Axes{{}, {most, most}, {1e-320, 0}}}}) {
    for (const double time : {0.0, 1e9, -1e300, infinity, std::nan("")}) {
      CHECK_NOTHROW(figures_of(
          {.geometry = geometry, .motion = wild, .repeats = {{100, change, change}}}, time));
    }
  }
}

TEST_CASE("a scene moves if a shape or a copy does") {
  const Repeat spinning{.count = 2, .scatter = {.motion = {.spin = 1}}};
  CHECK_FALSE(moves(Scene{.shapes = {{.repeats = {{.count = 2}}}}}));
  CHECK(moves(Scene{.shapes = {{}, {.repeats = {spinning}}}}));
  CHECK(moves(Scene{.shapes = {{.motion = {.drift = {0, 1}}}}}));
}

TEST_CASE("fitting centres by whole pixels, or scales without distortion") {
  Scene scene{
      .width = 100,
      .height = 80,
      .shapes = {{.geometry = Radii{{60.25, 40}, {10, 4}}}, {.geometry = Box{40, 30, 21, 21}}}};
  CHECK(fitted(scene, 301, 160).shapes[0].geometry == Geometry{Radii{{160.25, 80}, {10, 4}}});
  CHECK(fitted(fitted(scene, 301, 7), 100, 80) == scene);
  scene.fit = Fit::scale;
  CHECK(fitted(scene, 301, 160).shapes[0].geometry == Geometry{Radii{{170.5, 80}, {20, 8}}});
  CHECK(fitted(scene, 301, 160).shapes[1].geometry == Geometry{Box{130, 60, 41, 41}});
  for (const int side : {0, 1, max_surface_side}) {
    scene.shapes.push_back({.geometry = Box{-1e6, -1e6, 2e6, 2e6}});
    CHECK_NOTHROW(static_cast<void>(parse_scene(to_json(fitted(scene, side, side)))));
  }
}

TEST_CASE("scaling takes thickness and dashes along, within their limits") {
  Scene scene{
      .width = 100,
      .height = 100,
      .fit = Fit::scale,
      .shapes = {
          {.shape = {.style = Style::stroke, .thickness = Thickness{3}, .dash = {6, 2, -1}}}}};
  const Shape doubled = fitted(scene, 200, 300).shapes[0].shape;
  CHECK(doubled.thickness == Thickness{6});
  CHECK(doubled.dash == Dash{12, 4, -2});
  const Dash tiny = fitted(scene, 1, 1).shapes[0].shape.dash;
  CHECK(tiny.on() == doctest::Approx(3 * tiny.off()));
  scene.shapes[0].shape.dash = Dash{6, 2}.fitted();
  CHECK(fitted(scene, 200, 300).shapes[0].shape.dash == Dash{12, 4}.fitted());
  scene.shapes[0].shape.dash = {1e6, 1e6, 1e6};
  CHECK(fitted(scene, 200, 200).shapes[0].shape.dash == scene.shapes[0].shape.dash);
}

TEST_CASE("a stroke outside its curve drifts out of sight before it wraps") {
  const Item item{
      .geometry = plain,
      .shape = {.style = Style::stroke, .thickness = Thickness{20}, .align = Align::outside},
      .motion = {.drift = {1, 0}}};
  CHECK(ellipse_of(item, 181).center() == Point{231, 40});
}

TEST_CASE("setting a count makes a swarm round the original, within the scene's limit") {
  Scene scene{.shapes = {{.geometry = plain}}};
  set_figure_count(scene, scene.shapes[0], 1000);
  const auto figures = figures_of(scene.shapes[0]);
  REQUIRE(figures.size() == 1000);
  CHECK(figures[0].shape.ellipse == to_ellipse(plain));
  CHECK(figures[1].shape.ellipse.center() != figures[2].shape.ellipse.center());

  scene.shapes.push_back({.repeats = {{.count = 1000}, {.count = 1}}});
  set_figure_count(scene, scene.shapes[1], std::numeric_limits<int>::max());
  CHECK(figure_count(scene) == max_figures);
}

}  // namespace
}  // namespace pixellipse::scene
