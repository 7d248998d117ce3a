// The part of the plane that an arc keeps. Every method cuts its pixels by this one region.
//
// A direction d has the half-plane [d, d + 180°) on its clockwise side. A *wedge* is what two such
// half-planes share. A sector of up to half a turn is a wedge, and a wider one is all but the wedge
// that it leaves out. A chord's is one half-plane, twice. Neighbouring slices test the same
// boundary in the same integers, so they tile.
//
// Caps and dashes end at the curve's normals instead. For them the sector only narrows the window.
#pragma once

#include <array>

#include "pixellipse/raster/arc/ends.hpp"
#include "pixellipse/raster/window.hpp"

namespace pixellipse::detail {

/// The half-plane that is clockwise of a line. Pixels count from the `LocalEllipse`'s origin.
struct Boundary {
  /// Which of the pixels exactly on the line it holds.
  enum class Ties : std::uint8_t { forward, all, none };

  Ray ray;
  FixedPoint through;  ///< A point of the line, in units from the origin.
  Ties ties;
  Point fraction{};       ///< What that point was rounded by, in pixels,
  std::int64_t bias = 0;  ///< and what that adds to a cross product with the ray.

  [[nodiscard]] bool holds(int x, int y) const {
    const std::int64_t offset_x = x * one_pixel - through.x;
    const std::int64_t offset_y = y * one_pixel - through.y;
    if (const Int128 cross = ray.x * offset_y - ray.y * offset_x + bias; cross != 0) {
      return cross > 0;
    }
    if (ties != Ties::forward) {
      return ties == Ties::all;
    }
    const Int128 along = ray.x * offset_x + ray.y * offset_y;
    return along != 0 ? along > 0 : ray.before_zero;  // The centre has direction 0.
  }

  /// The unit vector that points into it.
  [[nodiscard]] Point normal() const { return {-ray.unit.y, ray.unit.x}; }
};

class Sector {
 public:
  /// The shape's arc is not whole.
  explicit Sector(const Recipe& recipe);

  [[nodiscard]] bool empty() const { return sweep_ == 0; }

  /// Whether it is all but the wedge.
  [[nodiscard]] bool inverted() const { return inverted_; }

  /// The wedge's two sides.
  [[nodiscard]] const std::array<Boundary, 2>& boundaries() const { return boundaries_; }

  [[nodiscard]] bool holds(int x, int y) const {
    return (boundaries_[0].holds(x, y) && boundaries_[1].holds(x, y)) != inverted_;
  }

  /// The part of `local.window` that the shape's arc can reach, so that no method searches the
  /// rest.
  [[nodiscard]] Area narrowed(const Recipe& recipe, const LocalEllipse& local) const;

  /// Holds the rows in which an area comes within `margin` of either boundary's line.
  [[nodiscard]] Interval rows_near_edges(const Area& area, double margin) const;

 private:
  [[nodiscard]] bool faces(Point direction) const;
  [[nodiscard]] Area near_sides(const Area& area, double margin) const;

  Picodegrees sweep_;
  bool inverted_;
  Point start_;  // Unit vectors toward the arc's ends.
  Point end_;
  std::array<Boundary, 2> boundaries_;
};

}  // namespace pixellipse::detail
