// Angles as whole numbers, so that θ and θ + 180° or θ − 360° agree exactly whatever their
// rounding in binary.
#pragma once

#include <cstdint>
#include <string_view>

#include "pixellipse/geometry/units.hpp"

namespace pixellipse::detail {

/// An angle in units of 10⁻¹² degree, from 0 up to a full turn.
using Picodegrees = std::int64_t;

inline constexpr Picodegrees quarter_turn = 90'000'000'000'000;
inline constexpr Picodegrees half_turn = 2 * quarter_turn;
inline constexpr Picodegrees full_turn = 4 * quarter_turn;

/// Throws `std::invalid_argument` for NaN and infinity.
void require_finite(std::string_view name, Degrees angle);

Picodegrees to_picodegrees(Degrees angle);

/// (cos, sin), the same on every platform. Exact wherever they are 0, ±½ or ±1, and equal in
/// magnitude on the diagonals.
Point direction(Picodegrees angle);

}  // namespace pixellipse::detail
