// Arithmetic in units of 1/256 pixel.
#pragma once

#include <cmath>
#include <cstdint>
#include <cstdlib>

#include "pixellipse/compiler.hpp"
#include "pixellipse/geometry/int128.hpp"
#include "pixellipse/geometry/units.hpp"

namespace pixellipse::detail {

inline constexpr int unit_bits = 8;
inline constexpr std::int64_t one_pixel = units_per_pixel;
inline constexpr std::int64_t half_pixel = one_pixel / 2;

/// The nearest whole number, halves away from zero. |value| < 2⁶².
constexpr std::int64_t round_half_away(double value) {
  const auto doubled = static_cast<std::int64_t>(value * 2);
  return doubled - doubled / 2;
}

/// The whole number at or below a value, without a call to the C library.
PIXELLIPSE_COMPACT constexpr int round_down(double value) {
  return static_cast<int>(value) - (value < static_cast<int>(value) ? 1 : 0);
}

constexpr std::int32_t to_units(double pixels) {
  return static_cast<std::int32_t>(round_half_away(pixels * units_per_pixel));
}

constexpr double to_pixels(std::int64_t units) {
  return static_cast<double>(units) / units_per_pixel;
}

/// The last pixel at or before a position.
constexpr int floor_pixel(std::int64_t units) {
  return static_cast<int>(units >> unit_bits);
}

/// The first pixel at or after a position.
constexpr int ceil_pixel(std::int64_t units) {
  return floor_pixel(units + one_pixel - 1);
}

/// ⌊√value⌋, for 0 ≤ value < 2⁶². The floating-point root is off by one at most.
inline std::int64_t floor_sqrt(std::int64_t value) {
  auto root = static_cast<std::int64_t>(std::sqrt(static_cast<double>(value)));
  if (value >= std::int64_t{1} << 52) [[unlikely]] {
    root -= root * root > value ? 1 : 0;
    root += (root + 1) * (root + 1) <= value ? 1 : 0;
  }
  return root;
}

/// ⌊√(p² + q²)⌋, which takes no root if either is 0. Both are under 2³⁰ in magnitude.
inline std::int32_t floor_hypot(std::int64_t p, std::int64_t q) {
  return static_cast<std::int32_t>(p == 0 || q == 0 ? std::abs(p + q) : floor_sqrt(p * p + q * q));
}

}  // namespace pixellipse::detail
