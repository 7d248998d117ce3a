// An atom on each display. It calls only `draw_outline` and `draw_fill`, so links nothing else.
#include "displays.hpp"

namespace {

using namespace pixellipse;

void draw_atom(const Surface& surface, Point center, double radius) {
  draw_fill(surface, Ellipse::from_radii(center, radius / 2, radius / 2), Color{90, 60, 255, 96});
  draw_fill(surface, Ellipse::from_radii(center, radius / 6, radius / 8, Degrees{40}),
            Color{255, 200, 40});
  for (const double angle : {0, 60, 120}) {
    draw_outline(surface, Ellipse::from_radii(center, radius, radius / 3, Degrees{angle}),
                 Color{255, 255, 255});
  }
  // A horizon: an outline too large for 64 bits.
  draw_outline(surface,
               Ellipse::from_radii({center.x, center.y + 90'000 + radius}, 200'000, 90'000),
               Color{120, 255, 200});
}

}  // namespace

bool run_program() {
  chip::show_on_panel(
      [](const Surface& surface, Point center) { draw_atom(surface, center, 110); });
  chip::show_on_oled(
      [](const Surface& surface, Point center) { draw_atom(surface, center, 30.5); });
  return take_refusal() == nullptr;
}
