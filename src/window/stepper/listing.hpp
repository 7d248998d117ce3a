// The paper's loops in words, with the values of one step. The letters are the paper's, and the
// loops of section 3 are written from the table that drives them.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "window/stepper/trace.hpp"

namespace pixellipse::window {

/// A line of a loop, and what it came to in one step.
struct ListingLine {
  enum class State : std::uint8_t { run, taken, skipped, failed };

  int indent = 0;
  std::string code;
  std::string value{};  ///< Empty if the line did not run.
  State state = State::run;
  std::string_view misprint{};  ///< What the paper prints instead, if this line mends that.
};

/// A step's numbers as its loop counts them, which is mirrored if the course is.
struct Terms {
  Terms(const Trace& trace, const paper::Step& step);

  /// Q at a pixel that is given as the loops count it.
  [[nodiscard]] std::int64_t q(paper::Pixel at) const;

  std::int64_t x, y, sigma, dx, dy, a, b, c, d;
};

/// The loop that took a step, after the lines that set it up. Those run only before its first step.
[[nodiscard]] std::vector<ListingLine> listing(const Trace& trace, std::size_t index);

/// Why a step chose its pixel or, after a test that fails, what follows.
[[nodiscard]] std::string commentary(const Trace& trace, std::size_t index);

/// What Q is for one ellipse.
struct Definition {
  std::string formula;
  std::string coefficients;
  std::string remark;  ///< How our terms stand to the paper's, and which way x and y count.
};

[[nodiscard]] Definition definition(const Trace& trace);

/// The part of the curve that a loop draws, such as "slope ∞ to +1". y grows downward.
[[nodiscard]] std::string span_of(paper::Loop loop, bool mirrored = false);

}  // namespace pixellipse::window
