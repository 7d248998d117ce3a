#include <doctest/doctest.h>

#include <algorithm>
#include <set>

#include "pixellipse/spans.hpp"
#include "window/base/palette.hpp"
#include "window/canvas/projection.hpp"
#include "window/shell/layout.hpp"

using namespace pixellipse;
using namespace pixellipse::window;

namespace {

View view_of(Size scene, Size canvas) {
  View view;
  view.resize(scene, canvas);
  return view;
}

/// Each pixel holds its own index.
Image numbered(Size size) {
  Image image;
  image.resize(size);
  std::ranges::generate(image.pixels, [index = 0U]() mutable { return index++; });
  return image;
}

}  // namespace

TEST_CASE("a scene is fitted by a whole factor, or shrunk if it must be") {
  CHECK(view_of({100, 50}, {750, 400}).zoom() == 7);
  CHECK(view_of({100, 50}, {750, 400}).corner() == Point{25, 25});
  CHECK(view_of({700, 400}, {700, 400}).corner() == Point{0, 0});
  CHECK(view_of({2000, 400}, {500, 400}).zoom() == 0.25);
  CHECK(view_of({1, 1}, {500, 400}).zoom() == View::max_zoom);
}

TEST_CASE("zooming keeps the pixel under the mouse, all the way in and out") {
  View view = view_of({700, 400}, {700, 400});
  const Point mouse{123.5, 301.5};
  for (int step = 0; step < 20; ++step) {
    view.zoom_at(mouse, 1);
    CHECK(rounded(view.to_scene(mouse)) == Point{123, 301});
  }
  CHECK(view.zoom() == View::max_zoom);
  view.zoom_at(mouse, -30);
  CHECK(view.zoom() == 1);
  CHECK(view.corner() == Point{0, 0});
}

TEST_CASE("a resize refits the view, unless the user has moved it") {
  View view = view_of({100, 100}, {200, 200});
  view.resize({100, 100}, {400, 400});
  CHECK(view.zoom() == 4);
  view.look_at({10, 20}, 16);
  view.resize({100, 100}, {0, 0});
  view.resize({100, 100}, {300, 500});
  CHECK(view.zoom() == 16);
  CHECK(view.to_scene({150, 250}) == Point{10, 20});
}

TEST_CASE("panning cannot lose the picture") {
  View view = view_of({100, 100}, {400, 400});
  view.pan({1e9, -1e9});
  CHECK(view.shows({0, 99}));
}

TEST_CASE("the canvas shows the pixel that the view says is there") {
  const Image source = numbered({31, 17});
  for (const double zoom : {1, 2, 3, 7, 64}) {
    View view = view_of(source.size, {90, 70});
    view.look_at({28.3, 2.6}, zoom);
    Image canvas;
    project(source, view, false, canvas);
    int wrong = 0;
    for (int y = 0; y < 70; ++y) {
      for (int x = 0; x < 90; ++x) {
        const Point pixel = rounded(view.to_scene({x + 0.5, y + 0.5}));
        const bool inside = pixel.x >= 0 && pixel.y >= 0 && pixel.x < 31 && pixel.y < 17;
        const auto expected =
            inside ? static_cast<std::uint32_t>(pixel.y * 31 + pixel.x) : opaque(palette::backdrop);
        wrong += canvas.row(y)[x] == expected ? 0 : 1;
      }
    }
    CHECK_MESSAGE(wrong == 0, "zoom ", zoom);
  }
}

TEST_CASE("the grid and the true curve lie on the magnified pixels") {
  Image black;
  black.resize({11, 11});
  std::ranges::fill(black.pixels, opaque(0, 0, 0));
  const View view = view_of(black.size, {99, 99});
  Image canvas;
  project(black, view, true, canvas);
  CHECK(canvas.row(10)[18] > opaque(0, 0, 0));
  CHECK(canvas.row(18)[10] > opaque(0, 0, 0));
  CHECK(canvas.row(19)[19] == opaque(0, 0, 0));

  // The circle passes through the middle of pixel (8, 5).
  const Figure circle{.shape = {.ellipse = Ellipse::from_radii({5, 5}, 3, 3)}};
  draw_curves({&circle, 1}, view, canvas);
  CHECK((canvas.row(49)[76] & 255) > 120);
  CHECK(canvas.row(49)[78] == opaque(0, 0, 0));

  View close = view;
  close.look_at({5, 5}, View::max_zoom);
  CHECK_NOTHROW(draw_box(Ellipse::from_radii({5, 5}, 1e6, 1e6), close, canvas));
}

TEST_CASE(
    "colour by loop changes the shape's own pixels and no others, and one loop can stand out") {
  const Shape shape{.ellipse = Ellipse::from_axes({30, 20}, {20, 10}, {-5, 10}),
                    .arc = {Degrees{10}, Degrees{300}}};
  const View view = view_of({60, 40}, {240, 160});
  Picture picture;
  picture.framebuffer.resize({60, 40});
  std::ranges::fill(picture.framebuffer.pixels, opaque(200, 100, 50));
  Image all;
  Image one;
  compose(picture, view, {.by_loop = shape}, all);
  compose(picture, view, {.by_loop = shape, .only = paper::Loop::subarc_1c}, one);
  const std::uint32_t lit = opaque(palette::of(paper::Loop::subarc_1c));
  for (int y = 0; y < 160; ++y) {
    for (int x = 0; x < 240; ++x) {
      REQUIRE((all.row(y)[x] != opaque(200, 100, 50)) == contains(shape, x / 4, y / 4));
      REQUIRE(one.row(y)[x] == (all.row(y)[x] == lit ? lit : opaque(100, 50, 25)));
    }
  }
  CHECK(std::set(all.pixels.begin(), all.pixels.end()).size() == 6);
}

TEST_CASE("shrinking loses no thin line") {
  for (int line = 0; line < 50; ++line) {
    Image source;
    source.resize({50, 1});
    source.pixels[static_cast<std::size_t>(line)] = opaque(255, 255, 255);
    Image small;
    shrink(source, 0.3, small);
    CHECK(small.size == Size{15, 1});
    CHECK(std::ranges::max(small.pixels) > opaque(60, 0, 0));
  }
}

TEST_CASE("the panels tile every window, and the canvas has a good part of a usable one") {
  for (const Size window : {Size{0, 0},
                            {1, 1},
                            {300, 100},
                            {390, 664},
                            {750, 340},
                            {640, 720},
                            {1024, 570},
                            {1280, 800},
                            {3840, 2160}}) {
    for (const double scale : {0.875, 1.0, 1.5, 3.0}) {
      for (const bool with_canvas : {true, false}) {
        const Layout layout = lay_out(window, scale, with_canvas);
        const std::array parts{layout.menu,  layout.canvas, layout.status,
                               layout.strip, layout.tabs,   layout.sidebar};
        int area = 0;
        for (const Rect& part : parts) {
          const Rect inside = part.intersection({0, 0, window.width, window.height});
          area += inside.width * inside.height;
          CHECK(std::ranges::count_if(parts, [&](const Rect& other) {
                  return !part.intersection(other).empty();
                }) == (part.empty() ? 0 : 1));
        }
        CHECK(area == window.width * window.height);
        const bool usable = std::min(window.width, window.height) >= 340 * scale;
        CHECK((!usable || !with_canvas || 4 * layout.canvas.width * layout.canvas.height > area));
      }
    }
  }
}

TEST_CASE("a point has one size on every screen, and the panels stack below 800 of them") {
  CHECK(Presentation{}.scale(3) == 3);
  Presentation largest;
  largest.text = 2;
  largest.limit_text({1920, 1080}, 1);
  CHECK(largest.scale(1) == 2);
  CHECK(largest.larger_text() == 0);
  largest.limit_text({960, 1700}, 3);  // Too small even for the usual text, which it keeps.
  CHECK(largest.scale(3) == 3);
  CHECK(largest.smaller_text() == 0.875);
  const Layout phone = lay_out({1170, 1992}, 3);
  CHECK(phone.canvas.width == 1170);
  CHECK(phone.sidebar.y == phone.status.y + phone.status.height);
  CHECK(phone.strip.empty());
  CHECK_FALSE(lay_out({800, 480}, 1).strip.empty());
}
