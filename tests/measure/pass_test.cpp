#include "measure/pass.hpp"

#include <doctest/doctest.h>

#include <cstdint>

#include "measure/canvas.hpp"

namespace pixellipse::measure {
namespace {

constexpr Extent extent{201, 150};

struct Drawing {
  std::size_t count = 0;
  std::vector<std::uint32_t> pixels;
  friend bool operator==(const Drawing&, const Drawing&) = default;
};

Drawing drawn(const Pass& pass) {
  Canvas canvas;
  const Surface surface = canvas.surface(pass.extent, pass.format);
  const std::size_t count = pass.draw_all(surface);
  return {count, {words(surface), words(surface) + extent.area()}};
}

/// White shapes from a point to wider than a vector. With `spill`, some cross each edge.
std::vector<Figure> sample(Style style, Rule rule, bool spill) {
  std::vector<Figure> list;
  for (int index = 0; index < 24; ++index) {
    const Point center{spill ? index * 37 % 210 : 60.0 + 3 * index,
                       spill ? index * 53 % 160 : 75.0};
    const Degrees angle{index % 3 == 0 ? 0 : 17.0 * index};
    list.push_back({{Ellipse::from_radii(center, 2 * index, index, angle), style, rule}});
  }
  return list;
}

TEST_CASE("the store limit and a batch write the pixels that drawing writes, as often") {
  for (const Style style : {Style::outline, Style::fill, Style::stroke}) {
    const std::vector<Figure> list = sample(style, Rule::nearest, true);
    for (const Format format : {Format::argb32, Format::bgr24, Format::rgb565_be, Format::gray8}) {
      const Drawing expected = drawn(call_pass(list, extent, format));
      CHECK(expected.count > 1000);
      const std::vector<Pass> replays = store_limit_passes(list, extent, format);
      CHECK(replays.size() >= (style == Style::outline ? 8 : 4));
      for (const Pass& replay : replays) {
        INFO(replay.note);
        CHECK(drawn(replay) == expected);
      }
      CHECK(drawn(batch_pass(list, extent, format, {.threads = 2})) == expected);
    }
  }
}

TEST_CASE("the paper's pass writes the published rule's pixels, clipped or not") {
  for (const bool spill : {false, true}) {
    const std::vector<Figure> list = sample(Style::outline, Rule::published, spill);
    CHECK(drawn(paper_pass(list, extent)) == drawn(call_pass(list, extent)));
  }
}

TEST_CASE("the twelve loops' passes add up to the paper's") {
  const std::vector<Figure> list = sample(Style::outline, Rule::published, false);
  Canvas canvas;
  const Surface surface = canvas.surface(extent);
  std::size_t count = 0;
  for (const paper::Loop loop : paper::loops) {
    const Pass pass = paper_pass(list, extent, loop);
    CHECK(pass.ellipses > 0);
    CHECK(pass.ellipses < list.size());
    count += pass.draw_all(surface);
  }
  CHECK(Drawing{count, {words(surface), words(surface) + extent.area()}} ==
        drawn(paper_pass(list, extent)));
}

TEST_CASE("a pass that is drawn in parts writes and counts the same pixels") {
  const std::vector<Figure> list = sample(Style::outline, Rule::nearest, true);
  std::vector<Pass> passes = store_limit_passes(list, extent);
  passes.insert(passes.end(), {call_pass(list, extent), paper_pass(list, extent),
                               paper_pass(list, extent, paper::Loop::subarc_1c)});
  for (const Pass& whole : passes) {
    Pass parts = whole;
    parts.draw = [&whole](const Surface& surface, Range all) {
      return whole.draw(surface, {0, 3}) + whole.draw(surface, {3, 0}) +
             whole.draw(surface, {3, all.count - 3});
    };
    CHECK(drawn(parts) == drawn(whole));
  }
  CHECK_FALSE(batch_pass(list, extent).divisible);
}

TEST_CASE("the paper's pass says when it draws less than was asked") {
  CHECK(paper_pass(sample(Style::outline, Rule::nearest, false), extent).note.empty());
  CHECK(paper_pass(sample(Style::fill, Rule::nearest, false), extent).note ==
        "as plain opaque outlines");
}

}  // namespace
}  // namespace pixellipse::measure
