// The paper's loops in words. Those of section 3 are written from the table that drives them.
#pragma once

#include <array>
#include <cstdint>
#include <string>

#include "pixellipse/paper/paper.hpp"

namespace pixellipse::window {

/// A line of a loop, and what it came to in one step.
struct ListingLine {
  enum class State : std::uint8_t { run, taken, skipped };

  int indent = 0;
  std::string code;
  std::string value;
  State state = State::run;
};

/// The loop that took a step. Its x and y are the loop's own: from the centre, and mirrored if the
/// course is. The test of σ and the move that it chose are `taken`.
[[nodiscard]] std::array<ListingLine, 7> listing(const paper::Step& step,
                                                 const paper::Course& course);

/// The part of the curve that a loop draws, such as "slope ∞ to +1". y grows downward.
[[nodiscard]] std::string span_of(paper::Loop loop, bool mirrored = false);

}  // namespace pixellipse::window
