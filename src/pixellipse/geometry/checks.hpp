// The errors for numbers beyond the limits.
#pragma once

#include <string_view>

namespace pixellipse::detail {

/// Throws `std::invalid_argument`: "<name> is <value>, but must be <requirement>".
[[noreturn]] void refuse(std::string_view name, double value, std::string_view requirement);

/// Throws `std::invalid_argument`, naming the value and both limits.
[[noreturn]] void refuse_range(std::string_view name, double value, int lowest, int highest);

/// Refuses a value outside [lowest, highest], and NaN.
inline void require_range(std::string_view name, double value, int lowest, int highest) {
  const bool inside = value >= lowest && value <= highest;
  if (!inside) {
    refuse_range(name, value, lowest, highest);
  }
}

}  // namespace pixellipse::detail
