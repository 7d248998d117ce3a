#include <algorithm>
#include <cstdint>
#include <memory>

#include "measure/canvas.hpp"
#include "measure/pass.hpp"
#include "measure/replay.hpp"
#include "pixellipse/spans.hpp"

namespace pixellipse::measure {
namespace {

/// Segments as long as this on average are not worth storing a pixel at a time.
constexpr std::size_t long_segment = 4;

/// The figures' pixels in one order. No order mixes two figures, as no call of `draw` can.
struct Recording {
  std::vector<Segment> segments;
  std::vector<std::uint32_t> offsets;
};

/// Where each figure's items begin in a recording's list, and where the last one's end.
struct Starts {
  std::vector<std::size_t> indices{0};

  [[nodiscard]] Range of(Range figures) const {
    return {indices[figures.first],
            indices[figures.first + figures.count] - indices[figures.first]};
  }
};

/// Spans that differ only in coverage are one segment.
std::vector<Segment> segments_of(const Shape& shape, Extent extent) {
  std::vector<Segment> list;
  for_each_span(shape, {0, 0, extent.width, extent.height}, [&](const Span& span) {
    const auto offset = static_cast<std::uint32_t>(span.y * extent.width + span.x);
    if (list.empty() || list.back().offset + list.back().length != offset) {
      list.push_back({offset, 0});
    }
    list.back().length += static_cast<std::uint32_t>(span.length);
  });
  return list;
}

}  // namespace

std::vector<Pass> store_limit_passes(std::span<const Figure> figures, Extent extent,
                                     Format format) {
  const auto bytes = static_cast<std::size_t>(bytes_per_pixel(format));
  if (bytes == 0) {
    return {};
  }
  const auto downward = std::make_shared<Recording>();
  const auto inward = std::make_shared<Recording>();
  const auto segment_starts = std::make_shared<Starts>();
  const auto pixel_starts = std::make_shared<Starts>();
  std::size_t pixels = 0;
  for (const Figure& figure : figures) {
    const std::vector<Segment> list = segments_of(figure.shape, extent);
    for (std::size_t index = 0; index < list.size(); ++index) {
      pixels += list[index].length;
      downward->segments.push_back(list[index]);
      inward->segments.push_back(list[index % 2 == 0 ? index / 2 : list.size() - 1 - index / 2]);
    }
    segment_starts->indices.push_back(downward->segments.size());
    pixel_starts->indices.push_back(pixels);
  }

  std::vector<Pass> passes;
  const auto add = [&](const std::string& note, auto store) {
    for (const bool prefetch : {false, true}) {
      const auto draw = [=](const Surface& surface, Range range) {
        store(surface, range, prefetch);
        return pixel_starts->of(range).count;
      };
      passes.push_back(
          {extent, figures.size(), draw, note + (prefetch ? ", prefetched" : ""), format});
    }
  };
  for (const auto& order : {downward, inward}) {
    const std::string direction = order == downward ? " downward" : " inward";
    add("spans" + direction, [=](const Surface& surface, Range range, bool prefetch) {
      replay(segment_starts->of(range).of(order->segments), surface.data(), bytes, prefetch);
    });
    if (pixels < long_segment * order->segments.size()) {
      for (const auto [offset, length] : order->segments) {
        for (std::uint32_t index = 0; index < length; ++index) {
          order->offsets.push_back((offset + index) * static_cast<std::uint32_t>(bytes));
        }
      }
      add("pixels" + direction, [=](const Surface& surface, Range range, bool prefetch) {
        replay(pixel_starts->of(range).of(order->offsets), surface.data(), bytes, prefetch);
      });
    }
  }
  return passes;
}

}  // namespace pixellipse::measure
