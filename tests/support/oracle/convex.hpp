// Convex sets on the plane, and the areas that they cut from a polygon.
#pragma once

#include <cmath>
#include <functional>
#include <vector>

#include "support/oracle/distance.hpp"

namespace pixellipse::testing {

inline Point operator+(Point left, Point right) {
  return {left.x + right.x, left.y + right.y};
}

inline Point operator-(Point left, Point right) {
  return {left.x - right.x, left.y - right.y};
}

inline Point operator*(double factor, Point point) {
  return {factor * point.x, factor * point.y};
}

inline double dot(Point left, Point right) {
  return left.x * right.x + left.y * right.y;
}

inline double norm(Point vector) {
  return std::sqrt(dot(vector, vector));
}

/// A vector turned a quarter clockwise.
inline Point turned(Point vector) {
  return {-vector.y, vector.x};
}

/// The corners of a convex polygon, clockwise.
using Polygon = std::vector<Point>;

/// The points on or behind a line.
struct HalfPlane {
  Point through;
  Point outward;

  [[nodiscard]] double height(Point point) const { return dot(point - through, outward); }
};

/// The points within `radius` of a segment. A disc has both ends at its centre.
struct Capsule {
  Point from;
  Point to;
  double radius = 0;

  /// The signed distance from its edge.
  [[nodiscard]] DistanceField::Sample at(Point point) const;
};

/// A convex set, given by how far a point is beyond a tangent, and that tangent's normal.
using ConvexSet = std::function<DistanceField::Sample(Point)>;

struct Split {
  Polygon inside;
  std::vector<Polygon> outside;
};

[[nodiscard]] double area(const Polygon& polygon);

/// The part of a polygon in a half-plane.
[[nodiscard]] Polygon cut(const Polygon& polygon, const HalfPlane& half);

/// Cuts a polygon along a set's tangents, until no corner sticks out by more than `tolerance`.
/// The inside is too large by at most that times its perimeter.
[[nodiscard]] Split split(const Polygon& polygon, const ConvexSet& set, double tolerance);

}  // namespace pixellipse::testing
