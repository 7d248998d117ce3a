// Counts instructions on ellipses like the benchmark's medium ones, with radii from 16 to 128.
#include "displays.hpp"
#include "pixellipse/paper/paper.hpp"

namespace {

using namespace pixellipse;

constexpr int side = 272;
std::array<std::uint16_t, side * side> pixels;

/// Reports the instructions that `draw` takes, and then the pixels of this style.
template <class Draw>
void count(const char* name, Shape shape, bool rotated, Draw draw) {
  std::uint32_t instructions = 0;
  std::uint32_t drawn = 0;
  for (int n = 0; n < 40; ++n) {
    shape.ellipse = Ellipse::from_radii({side / 2.0, side / 2.0}, 16 + n * 37 % 113,
                                        16 + n * 59 % 113, Degrees{rotated ? 1 + n * 4.47 : 0});
    const std::uint32_t before = board::instructions();
    draw(shape);
    instructions += board::instructions() - before;
    for_each_span(shape, {0, 0, side, side},
                  [&drawn](const Span& span) { drawn += static_cast<std::uint32_t>(span.length); });
  }
  board::report(name, instructions);
  board::report("pixels", drawn);
}

}  // namespace

bool run_program() {
  const Surface surface{pixels.data(), side, side, 2 * side, Format::rgb565_le};
  const Color white{255, 255, 255};
  // The paper's loops are inlined around one store, with no clipping.
  const auto by_paper = [](const Shape& shape) {
    paper::for_each_pixel(shape.ellipse, [](int x, int y) {
      pixels[static_cast<std::size_t>(y) * side + static_cast<std::size_t>(x)] = 0xFFFF;
    });
  };
  const auto outline = [&](const Shape& shape) { draw_outline(surface, shape.ellipse, white); };
  const auto any = [&](const Shape& shape) { draw(surface, shape, white); };
  count("aligned paper", {.rule = Rule::published}, false, by_paper);
  count("aligned outline", {}, false, outline);
  count("rotated paper", {.rule = Rule::published}, true, by_paper);
  count("rotated outline", {}, true, outline);
  count("rotated fill", {.style = Style::fill}, true, any);
  count("rotated stroke", {.style = Style::stroke, .thickness = Thickness{4}}, true, any);
  count("antialiased outline", {.antialias = true}, true, any);
  return true;
}
