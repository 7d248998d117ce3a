#include "window/canvas/magnifier.hpp"

#include <doctest/doctest.h>

#include "pixellipse/spans.hpp"
#include "scene/bundled.hpp"

using namespace pixellipse;
using namespace pixellipse::window;

namespace {

/// How many of the selected shape's pixels lie under the magnifier, or off the canvas.
int hidden_pixels(const Session& session) {
  const auto magnifier = magnifier_of(session);
  REQUIRE(magnifier);
  const View& view = session.canvas.view;
  const double reach =
      magnifier_margin * session.canvas.unit + (magnifier ? magnifier->view.canvas().width : 0);
  const Shape shape = session.selected_shape().value_or(Shape{});
  int hidden = 0;
  for_each_span(shape, bounds(shape), [&](const Span& span) {
    for (int x = span.x; x < span.x + span.length; ++x) {
      const Point pixel{1.0 * x, 1.0 * span.y};
      const Point at = view.to_canvas(pixel);
      hidden += (at.x < reach && at.y < reach) || !view.shows(pixel) ? 1 : 0;
    }
  });
  return hidden;
}

}  // namespace

TEST_CASE("the magnifier hides none of the opening ellipse, on any screen and at any angle") {
  const std::initializer_list<std::pair<Size, double>> screens{
      {{1170, 1992}, 3}, {{1992, 1170}, 3}, {{720, 1120}, 2},  {{390, 664}, 1}, {{640, 720}, 1},
      {{800, 480}, 1},   {{768, 1024}, 1},  {{1920, 1080}, 2}, {{1280, 800}, 1}};
  for (const auto& screen : screens) {
    const Rect canvas = lay_out(screen.first, screen.second).canvas;
    Session session;
    session.open(Document{scene::default_scene()});
    for (int tenth = 0; tenth < 10; ++tenth) {  // Of half a turn.
      for (const Tab tab : {Tab::draw, Tab::step}) {
        INFO(screen.first.width, " x ", screen.first.height, ", tenth ", tenth, ", tab ", tab);
        session.show(tab);
        session.advance(tab == Tab::draw ? 0.9 : 0, {canvas.width, canvas.height}, screen.second);
        session.update(true);
        CHECK(hidden_pixels(session) == 0);
      }
    }
    CHECK(session.time() == doctest::Approx(9));
  }
}
