#include "support/oracle/curve.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace pixellipse::testing {
namespace {

constexpr double pi = std::numbers::pi;

/// Stands in for a radius of 0.
constexpr double least_radius = 1e-12;

constexpr std::size_t last_knot = 256;

/// The knots crowd toward the tip, where a thin ellipse turns.
double knot_phase(std::size_t knot) {
  const double share = static_cast<double>(knot) / last_knot;
  return pi / 2 * share * share * share;
}

double exact_determinant(const Ellipse& ellipse) {
  const FixedPoint a = ellipse.fixed_a();
  const FixedPoint b = ellipse.fixed_b();
  return static_cast<double>(std::int64_t{a.x} * b.y - std::int64_t{a.y} * b.x) /
         (units_per_pixel * units_per_pixel);
}

}  // namespace

// The major axis is the longest a·cos t + b·sin t, and the radii's product is |a × b|.
Curve::Curve(const Ellipse& ellipse)
    : ellipse_{ellipse}, field_{ellipse}, determinant_{exact_determinant(ellipse)} {
  const Point a = ellipse.a();
  const Point b = ellipse.b();
  tip_parameter_ = std::atan2(2 * dot(a, b), dot(a, a) - dot(b, b)) / 2;
  const Point tip = std::cos(tip_parameter_) * a + std::sin(tip_parameter_) * b;
  major_ = std::max(norm(tip), least_radius);
  minor_ = std::clamp(std::abs(determinant_) / major_, least_radius, major_);
  if (tip != Point{}) {
    axis_ = 1 / major_ * tip;
  }
  knot_lengths_.push_back(0);
  for (std::size_t knot = 0; knot < last_knot; ++knot) {
    knot_lengths_.push_back(knot_lengths_.back() +
                            length_between(knot_phase(knot), knot_phase(knot + 1)));
  }
}

Curve::Station Curve::at_phase(double phase) const {
  const double cosine = std::cos(phase);
  const double sine = std::sin(phase);
  const Point outward = minor_ * cosine * axis_ + major_ * sine * across();
  return {ellipse_.center() + major_ * cosine * axis_ + minor_ * sine * across(),
          1 / norm(outward) * outward};
}

Curve::Station Curve::at_length(double length) const {
  const double halves = std::round(2 * length / perimeter());
  const double from_tip = length - halves * perimeter() / 2;
  const auto after =
      std::upper_bound(knot_lengths_.begin(), knot_lengths_.end() - 1, std::abs(from_tip));
  const auto knot = static_cast<std::size_t>(after - knot_lengths_.begin() - 1);
  double low = knot_phase(knot);
  double high = knot_phase(knot + 1);
  while ((high - low) * major_ > 1e-6 || high - low > 1e-6) {
    const double middle = (low + high) / 2;
    const double reached = knot_lengths_[knot] + length_between(knot_phase(knot), middle);
    (reached < std::abs(from_tip) ? low : high) = middle;
  }
  return at_phase(halves * pi + std::copysign(low, from_tip));
}

double Curve::length_to(double phase) const {
  const double halves = std::round(phase / pi);
  const double from_tip = phase - halves * pi;
  const auto knot = static_cast<std::size_t>(last_knot * std::cbrt(std::abs(from_tip) / (pi / 2)));
  const double length = knot_lengths_[knot] + length_between(knot_phase(knot), std::abs(from_tip));
  return halves * perimeter() / 2 + std::copysign(length, from_tip);
}

// An arc under half a turn spans at most half a turn of phase, and any other at least that.
std::array<double, 2> Curve::phases_of(const Sector& arc) const {
  const double start = phase_toward(arc, arc.start());
  const double typical = arc.sweep() < 180 ? pi / 2 : 3 * pi / 2;
  const double end = phase_toward(arc, arc.start() + arc.sweep());
  const double span = typical + std::remainder(end - start - typical, 2 * pi);
  return {start, start + std::clamp(span, 0.0, 2 * pi)};
}

Polygon Curve::in_quadrant(const Polygon& polygon, int quadrant) const {
  const double along_sign = quadrant == 0 || quadrant == 3 ? 1 : -1;
  const double across_sign = quadrant < 2 ? 1 : -1;
  return cut(cut(polygon, {ellipse_.center(), -along_sign * axis_}),
             {ellipse_.center(), -across_sign * across()});
}

// The points that share a nearest point form a line, so the extremes are at corners.
Stretch Curve::nearest_to(const Polygon& part, int quadrant) const {
  const int tip = (quadrant + 1) / 2;
  Stretch stretch{HUGE_VAL, -HUGE_VAL};
  for (const Point corner : part) {
    const auto [distance, normal] = field_.at(corner);
    const double along = std::abs(dot(corner - distance * normal - ellipse_.center(), axis_));
    const double u = std::abs(dot(normal, axis_));
    const double v = std::abs(dot(normal, across()));
    // Along the side of a thin ellipse the normal hardly turns, and the position tells more.
    const double from_tip = u > 1e-4 || 2 * minor_ > major_
                                ? std::atan2(minor_ * v, major_ * u)
                                : std::acos(std::min(along / major_, 1.0));
    const double length = length_to(tip * pi + (quadrant % 2 == 0 ? from_tip : -from_tip));
    stretch = {std::min(stretch.from, length), std::max(stretch.to, length)};
  }
  return stretch;
}

bool Curve::is_point() const {
  return major_ == least_radius;
}

// The medial axis ends at the tips' centres of curvature.
double Curve::distance_to_ties(Point point) const {
  const Point half = (major_ - minor_ * minor_ / major_) * axis_;
  return Capsule{ellipse_.center() - half, ellipse_.center() + half}.at(point).distance;
}

// A flat ellipse reaches its tips along its own line, and stays at the centre in other directions.
// Otherwise, solve a·cos t + b·sin t ∥ a·cos θ + a⊥·sin θ by Cramer's rule.
double Curve::phase_toward(const Sector& arc, double degrees) const {
  if (determinant_ == 0) {
    const Point ray = arc.ray(degrees);
    const double aside = dot(ray, across());
    if (is_point()) {
      return std::atan2(aside, dot(ray, axis_));
    }
    return std::abs(aside) < 1e-14 ? std::atan2(0.0, dot(ray, axis_))
                                   : std::copysign(pi / 2, aside);
  }
  const double halves = std::round(degrees / 180);
  const double angle = (degrees - 180 * halves) * pi / 180;
  const Point a = ellipse_.a();
  const double sense = std::copysign(1.0, determinant_);
  const double parameter =
      std::atan2(sense * std::sin(angle) * dot(a, a),
                 sense * (std::cos(angle) * determinant_ - std::sin(angle) * dot(a, ellipse_.b())));
  return halves * pi + sense * (parameter - tip_parameter_);
}

// One step of Simpson's rule.
double Curve::length_between(double from_phase, double to_phase) const {
  const auto speed = [&](double phase) {
    return norm({major_ * std::sin(phase), minor_ * std::cos(phase)});
  };
  return (to_phase - from_phase) / 6 *
         (speed(from_phase) + 4 * speed((from_phase + to_phase) / 2) + speed(to_phase));
}

}  // namespace pixellipse::testing
