#include "scene/motion.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <numbers>

namespace pixellipse::scene {
namespace {

Point operator+(Point left, Point right) {
  return {left.x + right.x, left.y + right.y};
}

Point operator*(Point point, double factor) {
  return {point.x * factor, point.y * factor};
}

double length(Point vector) {
  return std::sqrt(vector.x * vector.x + vector.y * vector.y);
}

/// NaN becomes `low`.
double held(double value, double low, double high) {
  return value > low ? std::min(value, high) : low;
}

Point held(Point point, double low = -max_coordinate) {
  return {held(point.x, low, max_coordinate), held(point.y, low, max_coordinate)};
}

/// Adding this to a number below 2^51 rounds it to a whole one, held in the sum's low bits.
constexpr double rounder = 0x1.8p52;

/// `value` less the nearest multiple of `period`. `fmod` is too slow for any but huge values.
double wrapped(double value, double period) {
  const double small = std::abs(value) < 1e15 ? value : std::fmod(value, period);
  return small - (small / period + rounder - rounder) * period;
}

/// (cos, sin), exact at quarter turns and otherwise within 1e-11: 1e-5 pixel at the largest radius.
/// It has no branch that depends on the quadrant, which in a swarm is random.
inline Point direction(double degrees) {
  const double small = std::abs(degrees) < 1e15 ? degrees : std::fmod(degrees, 360);
  const double quarters = small * (1. / 90) + rounder;
  const double x = (small - 90 * (quarters - rounder)) * (std::numbers::pi / 180);
  const double x2 = x * x;
  const double x4 = x2 * x2;
  const double sine = x * (1 - x2 * (1. / 6) + x4 * (1. / 120 - x2 * (1. / 5040)) +
                           x4 * x4 * (1. / 362880 - x2 * (1. / 39916800)));
  const double cosine = 1 - x2 * 0.5 + x4 * (1. / 24 - x2 * (1. / 720)) +
                        x4 * x4 * (1. / 40320 - x2 * (1. / 3628800) + x4 * (1. / 479001600));
  const std::array cycle{cosine, sine, -cosine, -sine};
  const auto quadrant = std::bit_cast<std::uint64_t>(quarters);
  return {cycle[(0 - quadrant) % 4], cycle[(1 - quadrant) % 4]};
}

Point turned(Point vector, Point by) {
  return {vector.x * by.x - vector.y * by.y, vector.x * by.y + vector.y * by.x};
}

Point orbit_offset(const Orbit& base, const Orbit& change, double time) {
  const Point radii = base.radii + change.radii;
  if (radii == Point{}) {
    return {};
  }
  const Point place = direction(base.phase + change.phase + (base.speed + change.speed) * time);
  return turned({radii.x * place.x, radii.y * place.y}, direction(base.angle + change.angle));
}

/// One coordinate of a centre, which wraps only when the shape's `reach` has left the canvas.
double drifted(double start, double speed, double time, int side, double reach) {
  const double middle = side / 2.0;
  return speed == 0 ? start : middle + wrapped(start + speed * time - middle, side + 2 * reach);
}

/// How far a stroke lies outside its curve.
double overhang(const Shape& shape) {
  const double share = shape.align == Align::outside ? 1 : 0.5;
  return shape.style == Style::stroke ? share * shape.thickness.pixels() : 0;
}

/// `fallback` is the direction that an axis of no length grows in.
Point grown(Point axis, double by, Point fallback) {
  const double old = length(axis);
  return old > 0 ? axis * (std::max(old + by, 0.0) / old) : fallback * std::max(by, 0.0);
}

}  // namespace

Radii to_radii(const Box& box) {
  const Point radii{(box.width - 1) / 2, (box.height - 1) / 2};
  return {.center = Point{box.x, box.y} + radii, .radii = radii};
}

Ellipse moved(const Scene& scene, const Item& item, const Change& change, double time) {
  time = std::isnan(time) ? 0 : std::clamp(time, -max_time, max_time);
  const double turn = change.angle + (item.motion.spin + change.motion.spin) * time;
  const double scale = std::max(1 + change.scale, 0.0);
  const auto center_of = [&](Point center, double radius) {
    const Point start =
        center + change.center + orbit_offset(item.motion.orbit, change.motion.orbit, time);
    const Point drift = item.motion.drift + change.motion.drift;
    const double reach = radius + 2 + overhang(item.shape);
    return held({drifted(start.x, drift.x, time, scene.width, reach),
                 drifted(start.y, drift.y, time, scene.height, reach)});
  };

  if (const auto* axes = std::get_if<Axes>(&item.geometry)) {
    const Point by = direction(turn) * scale;
    const Point a = held(turned(grown(axes->a, change.radii.x, {1, 0}), by));
    const Point b = held(turned(grown(axes->b, change.radii.y, {0, 1}), by));
    return Ellipse::from_axes(center_of(axes->center, length({length(a), length(b)})), a, b);
  }
  const auto* box = std::get_if<Box>(&item.geometry);
  const Radii form = box != nullptr ? to_radii(*box) : std::get<Radii>(item.geometry);
  const Point radii = held((form.radii + change.radii) * scale, 0);
  const Point by = direction(form.angle + turn);
  return Ellipse::from_axes(center_of(form.center, std::max(radii.x, radii.y)), by * radii.x,
                            Point{-by.y, by.x} * radii.y);
}

}  // namespace pixellipse::scene
