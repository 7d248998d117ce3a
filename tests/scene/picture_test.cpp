#include <doctest/doctest.h>

#include "scene/bundled.hpp"
#include "scene/cpp_text.hpp"
#include "scene/edit.hpp"
#include "scene/figures.hpp"
#include "scene/files.hpp"
#include "scene/image.hpp"
#include "scene/read.hpp"
#include "scene/write.hpp"

namespace pixellipse::scene {
namespace {

using Bytes = std::vector<std::uint8_t>;

std::string png_of(const Scene& scene, BatchOptions options = {}) {
  std::vector<std::uint32_t> pixels(static_cast<std::size_t>(scene.width * scene.height));
  const Surface surface{pixels, scene.width, scene.height};
  render(scene, surface, options);
  return encode_image(surface, ImageFormat::png);
}

TEST_CASE("the version 1 fixture gives its pixels") {
  const Scene scene = load_scene(test::fixture);
  const auto picture = [](const char* name) {
    return test::decode_png(test::read_file(test::fixture.parent_path() / name));
  };
  // No render of the scene has the size of the first picture, so none can pass in its place.
  const Bytes exact = picture("version-1-exact.png");
  const Bytes latest = picture("version-1.png");
  const std::ptrdiff_t split = 96 * scene.width * 4;
  REQUIRE(std::ssize(exact) == split);
  for (const Kernel kernel : Kernel::available()) {
    const Bytes drawn = test::decode_png(png_of(scene, {.kernel = kernel}));
    REQUIRE(drawn.size() == latest.size());
    CHECK_MESSAGE(std::equal(exact.begin(), exact.end(), drawn.begin()), "exact styles");
    CHECK_MESSAGE(std::equal(drawn.begin() + split, drawn.end(), latest.begin() + split),
                  "strokes and antialiasing");
  }
}

TEST_CASE("the bundled scenes are found, draw something, and survive saving in mid-motion") {
  const auto bundled = bundled_scenes();
  const std::filesystem::directory_iterator files{test::source_folder / "assets/scenes"};
  REQUIRE(std::ssize(bundled) == std::distance(begin(files), end(files)));
  CHECK(load_scene(bundled.at(0).path) == default_scene());
  for (const BundledScene& entry : bundled) {
    CAPTURE(entry.title);
    CHECK_FALSE(entry.description.empty());
    Scene scene =
        fitted(load_scene(entry.path, [](const std::string& warning) { FAIL(warning); }), 333, 251);
    scene.time = 100.0 / 7;
    const std::string picture = png_of(scene);
    CHECK((png_of(parse_scene(to_json(scene))) == picture));
    scene.shapes.clear();
    CHECK((png_of(scene) != picture));
  }
}

TEST_CASE("a PNG has straight alpha, and a PPM is the picture over black") {
  // Two rows of two pixels and one of padding. The last pixel's red is above its alpha.
  std::vector<std::uint32_t> pixels{0xff010203, 0x80804000, 7, 0x00000000, 0x10ff0008, 7};
  const Surface surface{pixels.data(), 2, 2, 12, Format::argb32};
  CHECK(test::decode_png(encode_image(surface, ImageFormat::png)) ==
        Bytes{1, 2, 3, 255, 255, 128, 0, 128, 0, 0, 0, 0, 255, 0, 128, 16});
  CHECK(encode_image(surface, ImageFormat::ppm) ==
        std::string{"P6\n2 2\n255\n\1\2\3\x80\x40\0\0\0\0\xff\0\x08", 23});
  const Surface straight{pixels.data(), 2, 2, 12, Format::argb32_straight};
  CHECK(test::decode_png(encode_image(straight, ImageFormat::png)) ==
        Bytes{1, 2, 3, 255, 128, 64, 0, 128, 0, 0, 0, 0, 255, 0, 8, 16});
  CHECK(encode_image(straight, ImageFormat::ppm) ==
        std::string{"P6\n2 2\n255\n\1\2\3\x40\x20\0\0\0\0\x10\0\1", 23});
  CHECK_THROWS_AS(static_cast<void>(encode_image({pixels, 0, 0}, ImageFormat::png)), Error);
}

/// Compiles and runs the statements, and checks that they are `to_cpp` of `shapes` and draw them.
#define CHECK_CODE(shapes, time, ...)                \
  do {                                               \
    std::vector<std::uint32_t> by_code(64 * 64);     \
    const Surface surface{by_code, 64, 64};          \
    __VA_ARGS__                                      \
    check_code(shapes, time, #__VA_ARGS__, by_code); \
  } while (false)

void check_code(const std::vector<Item>& shapes, double time, std::string code,
                const std::vector<std::uint32_t>& drawn) {
  Scene scene{.shapes = shapes};
  std::vector<Figure> figures;
  figures_at(scene, time, figures);
  scene.shapes.insert(scene.shapes.begin(), Item{});  // Neighbours, which must be left out.
  scene.shapes.push_back({.group = "another"});
  std::string text = to_cpp(scene, shapes.size(), time);
  for (std::string* spaced : {&text, &code}) {
    std::erase_if(*spaced, [](char letter) { return letter == ' ' || letter == '\n'; });
  }
  CHECK(text == code);
  std::vector<std::uint32_t> pixels(drawn.size());
  const Surface surface{pixels, 64, 64};
  CHECK((shapes.size() > 1 ? draw_group(surface, figures) : draw_batch(surface, figures)) > 0);
  CHECK(pixels == drawn);
}

TEST_CASE("a shape's C++ text compiles and draws it") {
  const Item ring{.geometry = Radii{{30, 30.5}, {20, 9}, 10},
                  .shape = {.style = Style::stroke,
                            .antialias = true,
                            .thickness = Thickness{2.5},
                            .arc = {Degrees{5}, Degrees{200}}},
                  .paint = {{1, 200, 3, 99}, Blend::exclusive_or},
                  .motion = {.spin = 10}};
  CHECK_CODE(
      {ring}, 2,
      const auto ellipse =
          pixellipse::Ellipse::from_radii({30, 30.5}, 20, 9, pixellipse::Degrees{30});
      const pixellipse::Shape shape{.ellipse = ellipse,
                                    .style = pixellipse::Style::stroke,
                                    .antialias = true,
                                    .thickness = pixellipse::Thickness{2.5},
                                    .arc = {pixellipse::Degrees{5}, pixellipse::Degrees{200}}};
      pixellipse::draw(surface, shape,
                       {pixellipse::Color{1, 200, 3, 99}, pixellipse::Blend::exclusive_or}););

  const Item dots{.geometry = Radii{{30, 30}, {20, 9}},
                  .shape = {.style = Style::stroke,
                            .thickness = Thickness{2.3},
                            .align = Align::inside,
                            .cap = Cap::round,
                            .dash = {0, 8, 1.5}},
                  .paint = {{9, 9, 9}, Blend::add}};
  CHECK_CODE(
      {dots}, 0, const auto ellipse = pixellipse::Ellipse::from_radii({30, 30}, 20, 9);
      const pixellipse::Shape shape{.ellipse = ellipse,
                                    .style = pixellipse::Style::stroke,
                                    .thickness = pixellipse::Thickness{2.3},
                                    .align = pixellipse::Align::inside,
                                    .cap = pixellipse::Cap::round,
                                    .dash = pixellipse::Dash{0, 8, 1.5}};
      pixellipse::draw(surface, shape, {pixellipse::Color{9, 9, 9}, pixellipse::Blend::add}););

  const Item box{
      .geometry = Box{10, 20, 21, 9}, .shape = {.rule = Rule::eberly}, .motion = {.spin = 90}};
  CHECK_CODE({box}, 1,
             const auto ellipse = pixellipse::Ellipse::from_axes({20, 24}, {0, 10}, {-4, 0});
             const pixellipse::Shape shape{.ellipse = ellipse, .rule = pixellipse::Rule::eberly};
             pixellipse::draw(surface, shape, pixellipse::Color{255, 255, 255}););
  CHECK(to_cpp({.shapes = {box}}, 0, 0).find("from_box(10, 20, 21, 9)") != std::string::npos);
  CHECK(to_cpp({.shapes = {ring}}, 0, 0.12340000001).find("Degrees{11.234}") != std::string::npos);
}

TEST_CASE("C++ text keeps a dash's fitting") {
  const Item ring{.geometry = Radii{{30, 30}, {20, 9}}, .shape = {.dash = Dash{7, 4}.fitted()}};
  CHECK_CODE(
      {ring}, 0, const auto ellipse = pixellipse::Ellipse::from_radii({30, 30}, 20, 9);
      const pixellipse::Shape shape{.ellipse = ellipse, .dash = pixellipse::Dash{7, 4}.fitted()};
      pixellipse::draw(surface, shape, pixellipse::Color{255, 255, 255}););
}

TEST_CASE("C++ text gives a spun angle within one turn, and owns up to the copies left out") {
  Item item{.geometry = Radii{{30, 30}, {20, 9}, 30}, .motion = {.spin = 20}};
  for (const double time : {0.75, 18.75, -17.25, 1800.75}) {
    CHECK(to_cpp({.shapes = {item}}, 0, time).find("Degrees{45}") != std::string::npos);
  }
  item.repeats = {{.count = 3}, {.count = 4}};
  CHECK(to_cpp({.shapes = {item}}, 0, 0).starts_with("// This leaves out 11 copies"));
  item.group = "all";
  CHECK(to_cpp({.shapes = {item, item}}, 0, 0).starts_with("// This leaves out 22 copies"));
}

TEST_CASE("a grouped shape's C++ text draws its whole group") {
  const std::vector<Item> pair{
      {.geometry = Radii{{30, 30}, {20, 9}}, .shape = {.antialias = true}, .group = "pair"},
      {.geometry = Box{9, 9, 40, 30}, .paint = {{1, 2, 3}}, .group = "pair"}};
  CHECK_CODE(
      pair, 0,
      const std::vector<pixellipse::Figure> group{
          {{.ellipse = pixellipse::Ellipse::from_radii({30, 30}, 20, 9), .antialias = true},
           pixellipse::Color{255, 255, 255}},
          {{.ellipse = pixellipse::Ellipse::from_box(9, 9, 40, 30)}, pixellipse::Color{1, 2, 3}},
      };
      pixellipse::draw_group(surface, group););
}

}  // namespace
}  // namespace pixellipse::scene
