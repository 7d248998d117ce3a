#include "scene/render.hpp"

#include <doctest/doctest.h>

#include "scene/figures.hpp"
#include "scene/files.hpp"
#include "scene/forecast.hpp"
#include "scene/read.hpp"

namespace pixellipse::scene {
namespace {

using doctest::Contains;
using Pixels = std::vector<std::uint32_t>;

/// The pixels that `draw` leaves on the scene's background, and then the count that it returns.
Pixels picture(const Scene& scene, auto draw) {
  Pixels pixels(static_cast<std::size_t>(scene.width * scene.height));
  const Surface surface{pixels, scene.width, scene.height};
  clear(surface, scene.background);
  const std::size_t count = draw(surface);
  pixels.push_back(static_cast<std::uint32_t>(count));
  return pixels;
}

Pixels rendered(const Scene& scene, const Progress& progress = {}) {
  return picture(scene,
                 [&](const Surface& surface) { return render(scene, surface, {}, progress); });
}

std::vector<Figure> figures_of(const Scene& scene) {
  std::vector<Figure> figures;
  figures_at(scene, scene.time, figures);
  return figures;
}

Item published(double radius, int count) {
  return {.geometry = Radii{{}, {radius, radius / 2}},
          .shape = {.rule = Rule::published},
          .repeats = {{.count = count}}};
}

TEST_CASE("steps of any length give the pixels and the count of one call") {
  for (const char* name : {"version-1.json", "version-1-finish.json"}) {
    const Scene scene = load_scene(test::fixture.parent_path() / name);
    const auto figures = figures_of(scene);
    const Pixels whole = picture(scene, [&](const Surface& surface) {
      return draw_figures(scene.shapes, figures, surface);
    });
    CHECK(rendered(scene) == whole);
    for (const double seconds : {0.0, 1e-6, 1e-5, Renderer::all}) {
      std::vector<double> shares;
      CHECK(whole == picture(scene, [&](const Surface& surface) {
              std::size_t pixels = 0;
              for (Renderer renderer{scene.shapes, figures, surface}; !renderer.done();) {
                pixels += renderer.step(seconds);
                shares.push_back(renderer.progress());
              }
              return pixels;
            }));
      CHECK(std::ranges::adjacent_find(shares, std::greater_equal{}) == shares.end());
      CHECK(shares.back() == 1);
      CHECK((shares.size() == 1) == (seconds == Renderer::all));
    }
  }
}

TEST_CASE("consecutive shapes with one name, and their copies, are a group among the others") {
  Scene scene{.width = 40, .height = 20};
  std::uint8_t red = 0;
  for (const char* group : {"", "a", "a", "b", "", "", "b", "A"}) {
    red += 30;
    scene.shapes.push_back({.geometry = Radii{{red / 8.0, 10}, {9, 7}},
                            .shape = {.style = Style::interior, .antialias = true},
                            .paint = Color{red, 90, 255, 200},
                            .group = group,
                            .repeats = {{.count = 2, .step = {.center = {1, 2}, .hue = 90}}}});
  }
  const auto figures = figures_of(scene);
  const std::span all{figures};
  CHECK(rendered(scene) == picture(scene, [&](const Surface& surface) {
          std::size_t pixels = draw_batch(surface, all.first(2));
          pixels += draw_group(surface, all.subspan(2, 4));
          pixels += draw_group(surface, all.subspan(6, 2));
          pixels += draw_batch(surface, all.subspan(8, 4));
          pixels += draw_group(surface, all.subspan(12, 2));
          return pixels + draw_group(surface, all.subspan(14, 2));
        }));
}

TEST_CASE("a group of very many shapes is still painted once") {
  const Item dot{.paint = Color{255, 255, 255, 128}, .group = "dots"};
  const Scene scene{.width = 1, .height = 1, .shapes = std::vector(40'000, dot)};
  CHECK(rendered(scene) == Pixels{0xff808080, 1});
}

TEST_CASE("slow shapes after quick ones get steps and progress by their own cost") {
  const Scene scene{.width = 8,
                    .height = 8,
                    .shapes = {{.geometry = Box{0, 0, 4, 4}, .repeats = {{.count = 20'000}}},
                               published(1e6, 100'000)}};
  const auto figures = figures_of(scene);
  Pixels pixels(64);
  Renderer renderer{scene.shapes, figures, {pixels, 8, 8}};
  renderer.step();
  // The boxes are a sixth of the figures. The step holds them all, and fewer than 20 giants.
  CHECK(pixels[1] != 0);
  CHECK(renderer.progress() > 0);
  CHECK(renderer.progress() < 20.0 / 100'000);
}

TEST_CASE("one slow figure or group is drawn some rows at a time") {
  for (const char* group : {"", "disc"}) {
    const Scene scene{.width = 300,
                      .height = 300,
                      .shapes = {{.geometry = Radii{{150, 150}, {999, 999}},
                                  .shape = {.style = Style::fill},
                                  .group = group}}};
    const auto figures = figures_of(scene);
    Pixels pixels(300 * 300);
    Renderer renderer{scene.shapes, figures, {pixels, 300, 300}};
    renderer.step(estimated_seconds(figures[0].shape, {0, 0, 300, 300}) / 4);
    CHECK(pixels.front() != 0);
    CHECK(pixels.back() == 0);
  }
}

TEST_CASE("progress rises to 1 over any number of shapes") {
  const Scene scene{.width = 1, .height = 1, .shapes = std::vector<Item>(70'000)};
  std::vector<double> shares;
  CHECK(rendered(scene, [&](double share) { shares.push_back(share); }).back() == 70'000);
  REQUIRE(shares.size() > 1);
  CHECK(shares.front() < 0.5);
  CHECK(std::ranges::is_sorted(shares));
  CHECK(shares.back() == 1);
}

TEST_CASE("a scene that takes minutes is announced with its cause, and no other is") {
  const auto warning = [](int side, const Item& item) {
    return doctest::String{
        forecast({.width = side, .height = side, .shapes = {{}, item}}).warning.c_str()};
  };
  Item giants = published(1e6, 800'000);
  CHECK(warning(1, giants) == Contains{R"(hours: the rule "published" walks)"});
  CHECK(warning(1, giants) == Contains{"shapes[1]"});
  giants.shape.rule = Rule::eberly;
  CHECK(warning(1, giants) == "");

  Item grown = published(1, 100'000);
  CHECK(warning(1, grown) == "");
  grown.repeats[0].step.radii = {10, 10};
  CHECK(warning(1, grown) == Contains{R"(minutes: the rule "published")"});

  // Every dash of this ring reaches the centre, but in a thin ring only a few are in view.
  Item spokes{.geometry = Radii{{500, 500}, {1e5, 1e5}},
              .shape = {.style = Style::stroke, .thickness = Thickness{2e5}, .dash = {4, 4}},
              .repeats = {{.count = 1'000}}};
  CHECK(warning(1000, spokes) == Contains{R"(each "dash" that reaches the canvas)"});
  spokes.geometry = Radii{{500 - 1e5, 500}, {1e5, 1e5}};
  spokes.shape.thickness = Thickness{4};
  CHECK(warning(1000, spokes) == "");

  Item fills{.geometry = Box{0, 0, 9000, 9000},
             .shape = {.style = Style::fill},
             .repeats = {{.count = 50'000}}};
  CHECK(warning(9000, fills) == Contains{"its 50001 shapes, copies included, cover the canvas"});
  CHECK(warning(100, fills) == "");
  fills.geometry = Box{-20'000, 0, 9000, 9000};
  CHECK(warning(9000, fills) == "");
}

}  // namespace
}  // namespace pixellipse::scene
