#include <cstdint>
#include <utility>

#include "measure/canvas.hpp"
#include "measure/pass.hpp"
#include "measure/replay.hpp"
#include "pixellipse/spans.hpp"

namespace pixellipse::measure {
namespace {

struct Recording {
  std::vector<std::uint32_t> offsets;
  std::vector<Run> runs;
  std::size_t pixels = 0;

  void add(Run run, Style style) {
    pixels += run.length;
    if (style == Style::outline) {
      for (std::uint32_t index = 0; index < run.length; ++index) {
        offsets.push_back(run.offset + index);
      }
    } else if (!runs.empty() && runs.back().offset + runs.back().length == run.offset) {
      runs.back().length += run.length;  // Spans that differ only in coverage are one run.
    } else {
      runs.push_back(run);
    }
  }

  std::size_t operator()(const Surface& surface) const {
    std::uint32_t* const target = words(surface);
#pragma GCC unroll 8
    for (const std::uint32_t offset : offsets) {
      target[offset] = ink;
    }
    replay(runs, target, ink);
    return pixels;
  }
};

}  // namespace

Pass store_limit_pass(std::span<const Figure> figures, Extent extent) {
  Recording recording;
  for (const Figure& figure : figures) {
    for_each_span(figure.shape, {0, 0, extent.width, extent.height}, [&](const Span& span) {
      recording.add({static_cast<std::uint32_t>(span.y * extent.width + span.x),
                     static_cast<std::uint32_t>(span.length)},
                    figure.shape.style);
    });
  }
  return {extent, figures.size(), std::move(recording)};
}

}  // namespace pixellipse::measure
