#include "window/compare/comparison.hpp"

#include "pixellipse/spans.hpp"
#include "window/base/palette.hpp"

namespace pixellipse::window {
namespace {

// A mark's two low bits say which rules select the pixel for the ellipse in hand. Their value, from
// 1 to 3, then sets the bit of that number plus one, which stays.
constexpr unsigned in_hand = 3;
constexpr unsigned first_alone = 2U << 1;
constexpr unsigned second_alone = 2U << 2;
constexpr unsigned both = 2U << 3;

}  // namespace

void mark_differences(const Comparison& comparison, const Ellipse& ellipse, Size size,
                      std::span<std::uint8_t> marks) {
  std::vector<std::uint8_t*> touched;
  for (const std::size_t side : {0U, 1U}) {
    const Shape outline{.ellipse = ellipse, .rule = comparison.rules[side]};
    for_each_span(outline, {0, 0, size.width, size.height}, [&](const Span& span) {
      std::uint8_t* const first = marks.data() + std::ptrdiff_t{span.y} * size.width + span.x;
      for (std::uint8_t* mark = first; mark < first + span.length; ++mark) {
        *mark |= static_cast<std::uint8_t>(1U << side);
        touched.push_back(mark);
      }
    });
  }
  for (std::uint8_t* mark : touched) {
    if (const unsigned rules = *mark & in_hand; rules != 0) {
      *mark = static_cast<std::uint8_t>((*mark & ~in_hand) | 2U << rules);
    }
  }
}

Differences show_differences(std::span<const std::uint8_t> marks, Image& image) {
  Differences differences;
  const std::uint8_t* mark = marks.data();
  for (int y = 0; y < image.size.height; ++y) {
    for (int x = 0; x < image.size.width; ++x, ++mark) {
      Color color = (*mark & both) != 0 ? palette::shared : palette::ink;
      if ((*mark & (first_alone | second_alone)) != 0) {
        color = (*mark & first_alone) != 0 ? palette::first_only : palette::second_only;
        differences.only[0] += (*mark & first_alone) / first_alone;
        differences.only[1] += (*mark & second_alone) / second_alone;
        if (differences.listed.size() < Differences::max_listed) {
          differences.listed.push_back({x, y});
        }
      }
      differences.shared += *mark == both ? 1 : 0;
      image.row(y)[x] = opaque(color);
    }
  }
  return differences;
}

}  // namespace pixellipse::window
