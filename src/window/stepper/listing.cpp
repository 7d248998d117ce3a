#include "window/stepper/listing.hpp"

#include <fmt/format.h>

#include <tuple>

#include "window/base/text.hpp"

namespace pixellipse::window {
namespace {

using paper::End;
using paper::Loop;
using paper::Pixel;

/// Section 2's two loops are not in the table, but they move as its rows do.
paper::SubarcRow moves_of(Loop loop) {
  constexpr std::array<paper::SubarcRow, 2> section_2{
      {{{1, 0}, {0, -1}, paper::Side::inward, End::falling},
       {{0, 1}, {-1, 0}, paper::Side::inward, End::falling}}};
  return loop <= Loop::axis_y ? section_2[static_cast<std::size_t>(loop)] : paper::row_of(loop);
}

/// "(x + 1, y)".
std::string moved(std::int64_t x, std::int64_t y) {
  constexpr std::array by{" − 1", "", " + 1"};
  return fmt::format("(x{}, y{})", by.at(static_cast<std::size_t>(x + 1)),
                     by.at(static_cast<std::size_t>(y + 1)));
}

/// The loop's `while`, with the values on both of its sides.
ListingLine condition(const paper::Step& step, const paper::Course& course, Pixel at) {
  const auto dx = static_cast<double>(step.dx);
  const auto dy = static_cast<double>(course.mirrored ? -step.dy : step.dy);
  const std::array<std::tuple<std::string_view, double, double>, 8> tests{{
      // In the order of `End`, and then the second loop of section 2.
      {"dx ≤ 0", dx, 0},
      {"dx ≤ dy", dx, dy},
      {"0 ≤ dy", 0, dy},
      {"−dy ≤ dx", -dy, dx},
      {"dy ≤ −dx", dy, -dx},
      {"y of the axis's end ≤ y", course.a.y, at.y},
      {"x ≤ x of the axis's end", at.x, course.a.x},
      {"dx ≤ −dy", dx, -dy},
  }};
  const auto end = static_cast<std::size_t>(moves_of(step.loop).end);
  const auto [code, left, right] = step.loop == Loop::axis_y ? tests.back() : tests[end];
  return {0, fmt::format("while {}", code), brief(left) + " ≤ " + brief(right)};
}

}  // namespace

std::array<ListingLine, 7> listing(const paper::Step& step, const paper::Course& course) {
  using State = ListingLine::State;
  const auto own = [&course](Pixel pixel) {
    return Pixel{(pixel.x - course.center.x) * (course.mirrored ? -1 : 1),
                 pixel.y - course.center.y};
  };
  const auto place = [&own](Pixel pixel) {
    return fmt::format("({}, {})", grouped(own(pixel).x), grouped(own(pixel).y));
  };
  const paper::SubarcRow row = moves_of(step.loop);
  const std::string straight = moved(row.always.x, row.always.y);
  const std::string diagonal = moved(row.always.x + row.maybe.x, row.always.y + row.maybe.y);
  const bool outward = row.side == paper::Side::outward;
  const bool upright = step.loop <= Loop::axis_y;
  const std::string inner = outward ? straight : diagonal;
  const State turned = step.took_diagonal ? State::taken : State::skipped;
  const State kept_on = step.took_diagonal ? State::skipped : State::taken;
  return {{
      condition(step, course, own(step.pixels[0])),
      {1, upright ? "draw (±x, ±y)" : "draw (x, y) and (−x, −y)", place(step.pixels[0])},
      {1, upright ? fmt::format("σ = Q{} + Q{}", straight, diagonal) : "σ = Q" + inner, ""},
      {1, outward ? "if σ < 0" : "if σ ≥ 0", "σ = " + brief(static_cast<double>(step.sigma)),
       step.took_diagonal ? State::taken : State::run},
      {2, "go to " + diagonal, place(step.diagonal), turned},
      {1, "else", "", kept_on},
      {2, "go to " + straight, place(step.straight), kept_on},
  }};
}

std::string span_of(Loop loop, bool mirrored) {
  if (loop <= Loop::axis_y) {
    return loop == Loop::axis_x ? "slope 0 to ±1" : "slope ∞ to ±1";
  }
  const auto end_of = [mirrored](Loop ending) {
    const char* rising = mirrored ? "−1" : "+1";
    const char* falling = mirrored ? "+1" : "−1";
    const std::array ends{"∞", rising, "0", falling, falling, "axis", "axis"};  // By `End`.
    return ends[static_cast<std::size_t>(paper::row_of(ending).end)];
  };
  if (loop == Loop::subarc_1a || loop == Loop::subarc_2a) {
    return fmt::format("axis to slope {}", end_of(loop));
  }
  const Loop previous = paper::loops[static_cast<std::size_t>(loop) - 1];
  return fmt::format("slope {} to {}", end_of(previous), end_of(loop));
}

}  // namespace pixellipse::window
