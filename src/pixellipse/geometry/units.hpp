// Coordinates. Pixel (x, y) is the point (x, y) and owns the unit square around it.
// y grows downward, so positive angles turn clockwise on screen.
#pragma once

#include <algorithm>
#include <cstdint>

namespace pixellipse {

/// Geometry is held in whole units of 1/256 pixel.
inline constexpr int units_per_pixel = 256;

/// The largest magnitude, in pixels, of a centre coordinate, radius, axis component or thickness.
inline constexpr int max_coordinate = 1'000'000;

/// A position or a vector, in pixels.
struct Point {
  double x = 0;
  double y = 0;
  friend bool operator==(const Point&, const Point&) = default;
};

/// A position or a vector, in units of 1/256 pixel.
struct FixedPoint {
  std::int32_t x = 0;
  std::int32_t y = 0;
  friend bool operator==(const FixedPoint&, const FixedPoint&) = default;
};

/// An angle, clockwise on screen.
struct Degrees {
  double value = 0;
  friend bool operator==(const Degrees&, const Degrees&) = default;
};

/// The pixels from (x, y) to (x + width − 1, y + height − 1).
struct Rect {
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;

  [[nodiscard]] constexpr bool empty() const noexcept { return width <= 0 || height <= 0; }

  /// The pixels in both rectangles; `Rect{}` if there are none.
  [[nodiscard]] constexpr Rect intersection(const Rect& other) const noexcept {
    // The parentheses keep out the macros `min` and `max` of <windows.h>.
    const int left = (std::max)(x, other.x);
    const int top = (std::max)(y, other.y);
    const auto right = (std::min)(std::int64_t{x} + width, std::int64_t{other.x} + other.width);
    const auto bottom = (std::min)(std::int64_t{y} + height, std::int64_t{other.y} + other.height);
    if (right <= left || bottom <= top) {
      return {};
    }
    return {left, top, static_cast<int>(right - left), static_cast<int>(bottom - top)};
  }

  friend bool operator==(const Rect&, const Rect&) = default;
};

}  // namespace pixellipse
