#include "peers/passes.hpp"

#include <algorithm>

#include "pixellipse/group.hpp"
#include "pixellipse/spans.hpp"

namespace pixellipse::peers {

Passes span_passes(const Task& task) {
  const auto draw_all = [figures = task.figures()](const Surface& surface, Range range) {
    std::size_t pixels = 0;
    const auto store = [&pixels, first = measure::words(surface),
                        width = surface.width()](const Span& span) {
      std::fill_n(first + span.y * width + span.x, span.length, 0xffffa000);
      pixels += static_cast<std::size_t>(span.length);
    };
    for (const Figure& figure : range.of(figures)) {
      for_each_span(figure.shape, surface.clip(), store);
    }
    return pixels;
  };
  return {{task.extent, task.ellipses.size(), draw_all}};
}

Passes bounds_passes(const Task& task) {
  const auto bound_all = [figures = task.figures()](const Surface& /*surface*/, Range range) {
    for (const Figure& figure : range.of(figures)) {
      [[maybe_unused]] const volatile int width = bounds(figure.shape).width;
    }
    return std::size_t{0};
  };
  return {{task.extent, task.ellipses.size(), bound_all}};
}

Passes group_passes(const Task& task) {
  const auto draw_all = [figures = task.figures()](const Surface& surface, Range /*all*/) {
    return draw_group(surface, figures);
  };
  return {{.extent = task.extent,
           .ellipses = task.ellipses.size(),
           .draw = draw_all,
           .divisible = false}};
}

Passes pie_passes(const Task& task, bool grouped) {
  constexpr std::size_t count = 6;
  std::vector<Figure> slices;
  for (Figure slice : task.figures()) {
    for (std::size_t index = 0; index < count; ++index) {
      const double start = 10 + 60 * static_cast<double>(index);
      slice.shape.arc = {Degrees{start}, Degrees{start + 60}};
      slice.paint.color.blue = static_cast<std::uint8_t>(50 * index);
      slices.push_back(slice);
    }
  }
  const auto draw_pies = [slices, grouped, calls = measure::call_pass(slices, task.extent)](
                             const Surface& surface, Range pies) {
    std::size_t pixels = 0;
    for (std::size_t pie = pies.first; pie < pies.first + pies.count; ++pie) {
      const Range own{count * pie, count};
      pixels += grouped ? draw_group(surface, own.of(slices)) : calls.draw(surface, own);
    }
    return pixels;
  };
  return {{task.extent, task.ellipses.size(), draw_pies}};
}

}  // namespace pixellipse::peers
