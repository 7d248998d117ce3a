#pragma once

#include "pixellipse/geometry/interval.hpp"
#include "pixellipse/geometry/principal_axes.hpp"
#include "pixellipse/geometry/vectors.hpp"

namespace pixellipse::detail {

/// The rectangle that is being drawn, in the ellipse's own frame. Dashes that lie outside it may be
/// left out.
struct View {
  /// The squares of an area's pixels, for an ellipse whose centre is at `origin`.
  static View of(const Area& area, Point origin, const PrincipalAxes& axes) {
    const auto [columns, rows] = area;
    const Point middle{(columns.first + columns.last) / 2.0, (rows.first + rows.last) / 2.0};
    return {axes.from_screen(middle - origin),
            axes.from_screen({1, 0}),
            {columns.size() / 2.0, rows.size() / 2.0}};
  }

  /// How far it reaches from its centre, along a unit vector.
  [[nodiscard]] double reach(Point way) const {
    return std::abs(dot(axis, way)) * half.x + std::abs(dot(turned(axis), way)) * half.y;
  }

  [[nodiscard]] bool holds(Point point) const {
    return std::abs(dot(point - center, axis)) <= half.x &&
           std::abs(dot(point - center, turned(axis))) <= half.y;
  }

  Point center;
  Point axis;  ///< The unit vector along its rows.
  Point half;  ///< Half its width and height.
};

}  // namespace pixellipse::detail
