#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "pixellipse/spans.hpp"

namespace pixellipse::testing {

/// Calls `visit(x, y)` for each pixel of a rectangle, row by row.
template <typename Visit>
void for_each_pixel(const Rect& area, Visit visit) {
  for (int y = area.y; y < area.y + area.height; ++y) {
    for (int x = area.x; x < area.x + area.width; ++x) {
      visit(x, y);
    }
  }
}

[[nodiscard]] inline bool holds(const Rect& area, int x, int y) {
  return x >= area.x && x - area.x < area.width && y >= area.y && y - area.y < area.height;
}

/// The coverage, from 0 to 255, of each pixel in a window on the plane. All else reads as 0.
class Mask {
 public:
  explicit Mask(const Rect& window);

  [[nodiscard]] const Rect& window() const { return window_; }

  [[nodiscard]] int at(int x, int y) const {
    return holds(window_, x, y) ? values_[index(x, y)] : 0;
  }

  /// Has no effect outside the window.
  void set(int x, int y, int coverage = 255) {
    if (holds(window_, x, y)) {
      values_[index(x, y)] = static_cast<std::uint8_t>(coverage);
    }
  }

  /// The number of pixels with any coverage.
  [[nodiscard]] std::size_t count() const;

  /// The smallest rectangle around those pixels.
  [[nodiscard]] Rect extent() const;

  [[nodiscard]] Mask cropped(const Rect& window) const;

  /// A newline, then one line for each row: '#' is covered, '+' partly covered and '.' empty.
  [[nodiscard]] std::string picture() const;

  friend bool operator==(const Mask&, const Mask&) = default;

 private:
  [[nodiscard]] std::size_t index(int x, int y) const {
    return static_cast<std::size_t>(std::int64_t{y - window_.y} * window_.width + x - window_.x);
  }

  Rect window_;
  std::vector<std::uint8_t> values_;
};

/// The library's spans inside `window`. Throws `std::logic_error` for a span that is empty, out of
/// order, repeats a pixel, strays from the window or has a coverage that the shape cannot have.
[[nodiscard]] Mask rasterize(const Shape& shape, const Rect& window);

/// How far from the curve a stroke or its caps can lie; 0 for the other styles.
[[nodiscard]] double stroke_reach(const Shape& shape);

/// A window that holds the whole shape and a blank border, found without the library's `bounds`.
[[nodiscard]] Rect window_around(const Shape& shape);

/// The whole shape, in `window_around` it.
[[nodiscard]] Mask rasterize(const Shape& shape);

}  // namespace pixellipse::testing
