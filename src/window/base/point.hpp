// Vector arithmetic on points, and the size of a picture.
#pragma once

#include <cmath>
#include <numbers>

#include "pixellipse/geometry/ellipse.hpp"

namespace pixellipse::window {

struct Size {
  int width = 0;
  int height = 0;

  [[nodiscard]] constexpr bool empty() const { return width <= 0 || height <= 0; }
  [[nodiscard]] constexpr Point middle() const { return {width / 2.0, height / 2.0}; }
  friend bool operator==(const Size&, const Size&) = default;
};

constexpr Point operator+(Point u, Point v) {
  return {u.x + v.x, u.y + v.y};
}

constexpr Point operator-(Point u, Point v) {
  return {u.x - v.x, u.y - v.y};
}

constexpr Point operator*(Point u, double factor) {
  return {u.x * factor, u.y * factor};
}

constexpr double dot(Point u, Point v) {
  return u.x * v.x + u.y * v.y;
}

constexpr double cross(Point u, Point v) {
  return u.x * v.y - u.y * v.x;
}

inline double length(Point u) {
  return std::hypot(u.x, u.y);
}

/// In degrees, clockwise from the x axis.
inline double direction(Point u) {
  return std::atan2(u.y, u.x) * 180 / std::numbers::pi;
}

inline Point turned(Point u, double degrees) {
  const double radians = degrees * std::numbers::pi / 180;
  return Point{u.x, u.y} * std::cos(radians) + Point{-u.y, u.x} * std::sin(radians);
}

/// To the nearest 1/`parts`, and never −0.
inline double rounded(double value, double parts = 1) {
  return std::round(value * parts) / parts + 0.0;
}

inline Point rounded(Point u, double parts = 1) {
  return {rounded(u.x, parts), rounded(u.y, parts)};
}

/// To whole pixels, as the paper's loops take it.
inline Ellipse rounded(const Ellipse& ellipse) {
  return Ellipse::from_axes(rounded(ellipse.center()), rounded(ellipse.a()), rounded(ellipse.b()));
}

}  // namespace pixellipse::window
