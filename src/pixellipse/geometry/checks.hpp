// The checks on numbers that come from outside. Each returns whether its value passed.
//
// One that fails throws `std::invalid_argument`: "<name> is <value>, but must be <requirement>".
// Without exceptions it keeps the name, which is a literal, for `take_refusal`, and returns false.
#pragma once

#include <cmath>

#include "pixellipse/geometry/units.hpp"

namespace pixellipse::detail {

bool refuse(const char* name, double value, const char* requirement);
bool refuse_range(const char* name, double value, int lowest, int highest);

/// The requirement is "at least <least> <what>".
bool refuse_shortage(const char* name, double value, int least, const char* what);

/// Refuses a value outside [lowest, highest], and NaN.
[[nodiscard]] inline bool require_range(const char* name, double value, int lowest, int highest) {
  return (value >= lowest && value <= highest) || refuse_range(name, value, lowest, highest);
}

[[nodiscard]] inline bool require_finite(const char* name, Degrees angle) {
  return std::isfinite(angle.value) || refuse(name, angle.value, "a finite number of degrees");
}

}  // namespace pixellipse::detail
