#include "scene/motion.hpp"

#include <algorithm>
#include <array>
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

/// `value` modulo `period`, from 0 to `period`. Much quicker than `fmod` for the usual values.
double wrapped(double value, double period) {
  if (std::abs(value) > 1e15) {
    value = std::fmod(value, period);
  }
  const double rest =
      value - static_cast<double>(static_cast<std::int64_t>(value / period)) * period;
  return rest < 0 ? rest + period : rest;
}

/// (cos, sin), exact at quarter turns and otherwise within 1e-11: 1e-5 pixel at the largest radius.
Point direction(double degrees) {
  const double turn = wrapped(degrees, 360);
  const auto quarters = static_cast<unsigned>((turn + 45) / 90);
  const double x = (turn - 90.0 * quarters) * (std::numbers::pi / 180);
  const double q = x * x;
  const double sine =
      x * (1 + q * (-1. / 6 +
                    q * (1. / 120 + q * (-1. / 5040 + q * (1. / 362880 + q * (-1. / 39916800))))));
  const double cosine =
      1 + q * (-1. / 2 +
               q * (1. / 24 + q * (-1. / 720 +
                                   q * (1. / 40320 + q * (-1. / 3628800 + q * (1. / 479001600))))));
  const std::array cycle{cosine, sine, -cosine, -sine};
  return {cycle[(0 - quarters) % 4], cycle[(1 - quarters) % 4]};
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
  return speed == 0 ? start : wrapped(start + speed * time + reach, side + 2 * reach) - reach;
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
    const double reach = radius + 2 + (item.style == Style::stroke ? item.thickness / 2 : 0);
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
  return Ellipse::from_radii(center_of(form.center, std::max(radii.x, radii.y)), radii.x, radii.y,
                             Degrees{form.angle + turn});
}

}  // namespace pixellipse::scene
