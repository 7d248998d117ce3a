#pragma once

#include <algorithm>
#include <limits>
#include <stdexcept>
#include <string>

namespace pixellipse::testing {

inline constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();
inline constexpr double infinity = std::numeric_limits<double>::infinity();

/// The message of the `std::invalid_argument` that `make` throws, without commas so that digits may
/// be grouped or not; empty if it throws nothing.
template <typename Make>
[[nodiscard]] std::string refusal(Make make) {
  try {
    static_cast<void>(make());
  } catch (const std::invalid_argument& error) {
    std::string message = error.what();
    std::erase(message, ',');
    return message;
  }
  return {};
}

[[nodiscard]] inline bool mentions(const std::string& message, const char* word) {
  return message.find(word) != std::string::npos;
}

}  // namespace pixellipse::testing
