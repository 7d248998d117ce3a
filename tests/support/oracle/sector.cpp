#include "support/oracle/sector.hpp"

#include <cmath>
#include <numbers>
#include <utility>

namespace pixellipse::testing {
namespace {

constexpr double radians_per_degree = std::numbers::pi / 180;

double within_a_turn(double degrees) {
  const double rest = std::fmod(degrees, 360);
  return rest < 0 ? rest + 360 : rest;
}

/// An arc's ends count to twelve decimal places.
double end_of_arc(Degrees end) {
  const double rounded = std::round(std::fmod(end.value, 360) * 1e12) / 1e12;
  return std::abs(rounded) == 360 ? 0 : within_a_turn(rounded);
}

}  // namespace

Sector::Sector(const Shape& shape)
    : center_{shape.ellipse.fixed_center()},
      reference_{reference_of(shape.ellipse)},
      whole_{shape.arc.whole()},
      from_{end_of_arc(shape.arc.from())},
      to_{end_of_arc(shape.arc.to())} {}

// Axis a points at 0°. Failing that, axis b points at 90°, and failing both, the screen's x at 0°.
Sector::Reference Sector::reference_of(const Ellipse& ellipse) {
  for (const Reference axis : {Reference{ellipse.fixed_a(), 0}, Reference{ellipse.fixed_b(), 1}}) {
    if (axis.vector.x != 0 || axis.vector.y != 0) {
      return axis;
    }
  }
  return {{units_per_pixel, 0}, 0};
}

double Sector::sweep() const {
  return whole_ ? 360 : within_a_turn(to_ - from_);
}

Point Sector::ray(double degrees) const {
  const double angle = std::atan2(reference_.vector.y, reference_.vector.x) +
                       (degrees - 90 * reference_.quarters) * radians_per_degree;
  return {std::cos(angle), std::sin(angle)};
}

// The pixel is turned back by quarters, which is exact, until it is less than one past the
// reference.
Sector::Bearing Sector::bearing(int x, int y) const {
  const std::int64_t dx = std::int64_t{x} * units_per_pixel - center_.x;
  const std::int64_t dy = std::int64_t{y} * units_per_pixel - center_.y;
  if (dx == 0 && dy == 0) {
    return {0, 0};
  }
  std::int64_t along = dx * reference_.vector.x + dy * reference_.vector.y;
  std::int64_t across = dy * reference_.vector.x - dx * reference_.vector.y;
  int quarters = reference_.quarters;
  for (; along <= 0 || across < 0; quarters = (quarters + 1) % 4) {
    along = std::exchange(across, -along);
  }
  const double rest = std::atan2(static_cast<double>(across), static_cast<double>(along));
  return {2 * quarters + (across >= along ? 1 : 0), 90 * quarters + rest / radians_per_degree};
}

std::optional<bool> Sector::keeps(int x, int y) const {
  if (whole_ || from_ == to_) {
    return whole_;
  }
  const Bearing pixel = bearing(x, y);
  bool sure = true;
  const auto before = [&](double end) {
    if (std::fmod(end, 45) == 0) {
      return pixel.octant * 45 < end;
    }
    sure = sure && std::abs(std::remainder(pixel.degrees - end, 360)) > 1e-6;
    return pixel.degrees < end;
  };
  const bool started = !before(from_);
  const bool unfinished = before(to_);
  if (!sure) {
    return std::nullopt;
  }
  return from_ < to_ ? started && unfinished : started || unfinished;
}

}  // namespace pixellipse::testing
