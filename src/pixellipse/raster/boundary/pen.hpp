// Where a shape's boundary goes. All points are in the ellipse's own frame.
#pragma once

#include <cstdint>

#include "pixellipse/raster/boundary/loop.hpp"

namespace pixellipse::detail {

/// The rectangle that a pen draws in. What lies outside it may be left out, in whole loops.
struct View {
  Point center;
  Point axis;  ///< The unit vector along its rows.
  Point half;  ///< Half its width and height.

  /// How far it reaches from its centre, along a unit vector.
  [[nodiscard]] double reach(Point way) const {
    return std::abs(dot(axis, way)) * half.x + std::abs(dot(turned(axis), way)) * half.y;
  }

  [[nodiscard]] bool holds(Point point) const {
    return std::abs(dot(point - center, axis)) <= half.x &&
           std::abs(dot(point - center, turned(axis))) <= half.y;
  }
};

/// How far the loops of a mask reach past an edge that they share, in pixels.
inline constexpr double mask_overlap = 1.0 / 32;

/// With antialiasing, the loops are the shape itself, and must not overlap. Without it they are a
/// mask, which keeps those pixels of the undashed shape whose centres lie in any of them.
class Pen {
 public:
  virtual void draw(const Loop& loop) = 0;

  /// Only for a mask: adds the pixels in a loop, whether or not the undashed shape has them.
  virtual void draw_beyond(const Loop& loop) = 0;

  /// Only for a mask: keeps the outline's pixel that is nearest to a point of the curve.
  virtual void mark(Point point) = 0;

  /// Whether it has run out of memory, so that all must be drawn again in a smaller view.
  [[nodiscard]] virtual bool full() const = 0;

  /// Null if the whole shape is in view.
  const View* view = nullptr;

 protected:
  ~Pen() = default;
};

}  // namespace pixellipse::detail
