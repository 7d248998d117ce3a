// The two walks over one ellipse, as the library's own code reports them.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "pixellipse/lanes.hpp"
#include "pixellipse/paper/paper.hpp"
#include "window/base/point.hpp"

namespace pixellipse::window {

using detail::LanePixel;

/// What is walked.
struct Subject {
  Ellipse ellipse{};  ///< Rounded to whole pixels, as the paper's loops take it.
  Size framebuffer{1, 1};
  Kernel kernel{};
  friend bool operator==(const Subject&, const Subject&) = default;
};

struct Trace {
  /// A walk is kept whole, so longer semi-axes than this get no steps.
  static constexpr int max_radius = 10'000;

  explicit Trace(const Subject& walked);

  /// The index of a loop's first step, and the one after its last.
  [[nodiscard]] std::pair<double, double> range_of(paper::Loop loop) const;

  /// A pixel of the surface as the loops count it: from the centre, and mirrored if the course is.
  [[nodiscard]] paper::Pixel own(paper::Pixel pixel) const;

  /// Whether a pixel lies on the half that section 3 walks, and not on the half that it reflects.
  [[nodiscard]] bool is_on_walked_half(paper::Pixel pixel) const;

  Subject subject;
  paper::Course course;

  /// The paper's. After each loop's own steps comes one that plots nothing: the test that fails. It
  /// has the pixel and the terms that the loop was left with, but no σ and no candidates.
  std::vector<paper::Step> steps;

  /// Where section 2's loops stop short of each other, the pixels that would join them.
  std::vector<paper::Pixel> gaps;

  Method method = Method::none;  ///< The kernel's, under the rule `eberly`.
  detail::LaneWalk lane_walk;
  std::vector<LanePixel> lane_pixels;  ///< Step by step.
};

[[nodiscard]] constexpr bool is_failing_test(const paper::Step& step) {
  return step.pixel_count == 0;
}

[[nodiscard]] constexpr Point to_point(paper::Pixel pixel) {
  return {static_cast<double>(pixel.x), static_cast<double>(pixel.y)};
}

/// Whether two pixels are the same or touch, if only at a corner.
[[nodiscard]] bool touch(paper::Pixel one, paper::Pixel other);

/// The perpendicular whole-pixel axes that lie nearest to an ellipse's own.
[[nodiscard]] std::pair<Point, Point> nearest_perpendicular(Point a, Point b);

}  // namespace pixellipse::window
