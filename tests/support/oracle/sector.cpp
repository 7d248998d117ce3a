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

FixedPoint zero_direction(const Ellipse& ellipse) {
  if (ellipse.fixed_a() != FixedPoint{}) {
    return ellipse.fixed_a();
  }
  const FixedPoint b = ellipse.fixed_b();
  return b != FixedPoint{} ? FixedPoint{b.y, -b.x} : FixedPoint{1, 0};
}

}  // namespace

Sector::Sector(const Shape& shape)
    : center_{shape.ellipse.fixed_center()},
      axis_{zero_direction(shape.ellipse)},
      whole_{shape.arc.whole()},
      from_{end_of_arc(shape.arc.from())},
      to_{end_of_arc(shape.arc.to())} {}

double Sector::sweep() const {
  return whole_ ? 360 : within_a_turn(to_ - from_);
}

Point Sector::ray(double degrees) const {
  const double angle = std::atan2(axis_.y, axis_.x) + degrees * radians_per_degree;
  return {std::cos(angle), std::sin(angle)};
}

Sector::Bearing Sector::bearing(int x, int y) const {
  const std::int64_t dx = std::int64_t{x} * units_per_pixel - center_.x;
  const std::int64_t dy = std::int64_t{y} * units_per_pixel - center_.y;
  if (dx == 0 && dy == 0) {
    return {0, 0};
  }
  std::int64_t along = dx * axis_.x + dy * axis_.y;
  std::int64_t across = dy * axis_.x - dx * axis_.y;
  int quarters = 0;
  for (; along <= 0 || across < 0; ++quarters) {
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
