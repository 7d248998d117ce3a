// What the tests of the paper's loops share.
#pragma once

#include <array>
#include <random>
#include <vector>

#include "pixellipse/paper/paper.hpp"

namespace pixellipse::paper {

inline Ellipse with_axes(int xa, int ya, int xb, int yb, Point center = {}) {
  const auto point = [](int x, int y) { return Point{1.0 * x, 1.0 * y}; };
  return Ellipse::from_axes(center, point(xa, ya), point(xb, yb));
}

/// Every DrawPixel call, in order.
inline std::vector<Pixel> calls(const Ellipse& ellipse) {
  std::vector<Pixel> pixels;
  for_each_pixel(ellipse, [&pixels](int x, int y) { pixels.push_back({x, y}); });
  return pixels;
}

/// Seeded ellipses with axes in any quadrant and at any angle to each other; a fifth axis-aligned.
inline std::vector<Ellipse> random_ellipses(int count, int reach) {
  std::mt19937 engine{7};
  const auto any = [&] {
    return static_cast<int>(engine() % static_cast<unsigned>(2 * reach + 1)) - reach;
  };
  std::vector<Ellipse> ellipses;
  for (int index = 0; index < count; ++index) {
    const int tilt = index % 5 == 0 ? 0 : 1;
    const std::array parts{any(), tilt * any(), tilt * any(), any()};
    ellipses.push_back(with_axes(parts[0], parts[1], parts[2], parts[3], {40, -7}));
  }
  return ellipses;
}

}  // namespace pixellipse::paper
