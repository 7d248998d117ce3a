// Where two rules differ. Each ellipse is compared with itself, so that in a crowd one outline
// cannot fill another's gap.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "pixellipse/paper/paper.hpp"
#include "pixellipse/raster/shape.hpp"
#include "window/base/image.hpp"

namespace pixellipse::window {

/// Every ellipse's plain outline under two rules.
struct Comparison {
  std::array<Rule, 2> rules{Rule::published, Rule::eberly};

  /// The ellipse that both rules get. Against the paper it is in whole pixels, so that rounding
  /// does not pass for a fault.
  [[nodiscard]] Ellipse compared(const Ellipse& ellipse) const {
    return rules[0] == Rule::published || rules[1] == Rule::published ? rounded(ellipse) : ellipse;
  }

  friend bool operator==(const Comparison&, const Comparison&) = default;
};

/// The outcome of a `Comparison`, in pixels.
struct Differences {
  static constexpr std::size_t max_listed = 10'000;

  std::size_t shared = 0;              ///< Drawn, and never under one rule alone.
  std::array<std::size_t, 2> only{};   ///< Drawn for some ellipse under that rule alone.
  std::vector<paper::Pixel> listed{};  ///< The first that differ, row by row.
};

enum class Verdict : std::uint8_t { pending, nothing_drawn, agree, differ };

/// What the Compare tab keeps.
struct Comparer {
  Comparison comparison;
  std::ptrdiff_t visited = -1;  ///< The index of the difference that was zoomed to last.
  bool arriving = false;        ///< The tab has just been opened, and awaits its first verdict.
};

/// Adds one ellipse to `marks`, which has a byte for each pixel and starts as zeros.
void mark_differences(const Comparison& comparison, const Ellipse& ellipse, Size size,
                      std::span<std::uint8_t> marks);

/// Colours the image by the marks, and counts them.
[[nodiscard]] Differences show_differences(std::span<const std::uint8_t> marks, Image& image);

}  // namespace pixellipse::window
