// A gauge on each display, and then every method, format and call that needs no heap.
#include <limits>
#include <string_view>

#include "displays.hpp"

namespace {

using namespace pixellipse;

void draw_gauge(const Surface& surface, Point center, double radius, bool antialias) {
  const Ellipse dial = Ellipse::from_radii(center, radius * 1.1, radius);
  Shape band{.ellipse = dial,
             .style = Style::stroke,
             .antialias = antialias,
             .thickness = Thickness{radius / 6},
             .arc = Arc::from_sweep(Degrees{135}, Degrees{270}),
             .cap = Cap::round};
  draw(surface, band, Color{255, 255, 255, 60});
  band.arc = Arc::from_parameters(dial, Degrees{135}, Degrees{320});
  draw(surface, band, Color{45, 212, 191});
  band.ellipse = Ellipse::from_radii(center, radius * 0.85, radius * 0.75);
  band.thickness = Thickness{radius / 20};
  band.dash = Dash{0, radius / 5};
  draw(surface, band, Color{255, 255, 255});
  draw(surface,
       {.ellipse = Ellipse::from_radii(center, radius * 0.6, radius * 0.6),
        .style = Style::fill,
        .antialias = antialias,
        .arc = Arc::from_sweep(Degrees{320}, Degrees{-30}),
        .close = Close::pie},
       Color{255, 160, 0});
}

/// The nth of a sequence of shapes that runs through the options, some of them giants.
Shape nth_shape(int n) {
  const double far = n % 7 == 6 ? 50'000 : 0;
  const Point center{24 + n % 5 * 0.25, 16 + far};
  return {
      .ellipse = n % 11 == 0 ? Ellipse::from_covariance(center, 90, n % 50, 40, 2)
                             : Ellipse::from_radii(center, 20 + 2 * far, n % 13 + far,
                                                   Degrees{far > 0 ? 0.002 : n % 9 * 20}),
      .style = static_cast<Style>(n % 4),
      .rule = static_cast<Rule>(n / 4 % (far > 0 ? 2 : 3)),
      .antialias = n / 12 % 2 == 1,
      .thickness = Thickness{n % 9 * 0.75},
      .arc = n / 24 % 2 == 1 ? Arc::from_sweep(Degrees{n * 7.0}, Degrees{n % 300 + 9.0}) : Arc{},
      .align = static_cast<Align>(n % 17 % 3),
      .cap = static_cast<Cap>(n % 19 % 3),
      .close = static_cast<Close>(n % 23 % 3),
      .dash = n % 5 != 0    ? Dash{}
              : n % 15 == 0 ? Dash{0, 4}.fitted()
                            : Dash{4, 3}};
}

void draw_all_kinds() {
  constexpr int width = 48;
  constexpr int height = 32;
  static std::array<std::uint8_t, 4 * width * height> pixels;
  chip::Digest digest;
  for (int n = 0; n < 600; ++n) {
    const Surface surface{pixels.data(), width, height, 4 * width,
                          static_cast<Format>(n % 37 % 12)};
    const Shape shape = nth_shape(n);
    const Color color{250, static_cast<std::uint8_t>(n), 90,
                      n % 3 == 0 ? Color{}.alpha : std::uint8_t{140}};
    digest.add(
        static_cast<std::uint32_t>(draw(surface, shape, {color, static_cast<Blend>(n % 29 % 4)})));
    digest.add(pixels);
    digest.add(static_cast<std::uint32_t>(name_of(method_for(surface, shape)).size()));
    digest.add(contains(simplified(shape), 24, 16) ? 1U : 0U);
    std::uint32_t area = 0;
    for_each_span(shape, bounds(shape).intersection(surface.clip()), [&area](const Span& span) {
      area += static_cast<std::uint32_t>(span.length * span.coverage);
    });
    digest.add(area);
  }
  board::report("digest of all kinds", digest.value());
}

bool was_refused(std::string_view name) {
  const char* const refused = take_refusal();
  return refused != nullptr && refused == name && take_refusal() == nullptr;
}

/// Without exceptions, a bad value leaves its name and gives something harmless.
bool bad_values_are_refused() {
  std::array<std::uint32_t, 4> pixels{};
  const Surface surface{pixels, 2, 2};
  return draw_fill(surface, Ellipse::from_radii({}, -1, 2e6), Color{}) == 0 &&
         was_refused("radius x") &&                                             //
         draw_outline(surface, Ellipse::from_box(0, 0, 2, 0), Color{}) == 0 &&  //
         was_refused("box height") &&                                           //
         Arc{Degrees{0}, Degrees{std::numeric_limits<double>::infinity()}}.empty() &&
         was_refused("the arc's end") &&                             //
         Thickness{-1}.pixels() == 0 && was_refused("thickness") &&  //
         Dash{-1, 5}.solid() && was_refused("a dash's length") &&    //
         clear(Surface{pixels, 3, 2}, Color{}) == 0 && was_refused("the number of pixels");
}

}  // namespace

bool run_program() {
  chip::show_on_panel(
      [](const Surface& surface, Point center) { draw_gauge(surface, center, 96, true); });
  chip::show_on_oled(
      [](const Surface& surface, Point center) { draw_gauge(surface, center, 28, false); });
  draw_all_kinds();
  return take_refusal() == nullptr && bad_values_are_refused();
}
