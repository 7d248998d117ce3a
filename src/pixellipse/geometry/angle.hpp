// Angles as whole numbers, so that θ and θ + 180° or θ − 360° agree exactly whatever their
// rounding in binary.
#pragma once

#include <cstdint>

#include "pixellipse/geometry/units.hpp"

namespace pixellipse::detail {

/// An angle in units of 10⁻¹² degree, from 0 up to a full turn.
using Picodegrees = std::int64_t;

inline constexpr Picodegrees quarter_turn = 90'000'000'000'000;
inline constexpr Picodegrees half_turn = 2 * quarter_turn;
inline constexpr Picodegrees full_turn = 4 * quarter_turn;

Picodegrees to_picodegrees(Degrees angle);

/// Up to two turns either way, `to_picodegrees` gives the same direction back.
constexpr Degrees to_degrees(Picodegrees angle) {
  return {static_cast<double>(angle) / 1e12};
}

/// (cos, sin), the same on every platform. Exact wherever they are 0, ±½ or ±1, and equal in
/// magnitude on the diagonals.
Point direction(Picodegrees angle);

/// The inverse of `direction`, for a vector of any length, and 0 for the zero vector. It too is the
/// same on every platform.
Picodegrees angle_of(Point vector);

}  // namespace pixellipse::detail
