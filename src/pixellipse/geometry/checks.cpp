#include "pixellipse/geometry/checks.hpp"

#include <array>
#include <charconv>
#include <stdexcept>
#include <string>

namespace pixellipse::detail {

void refuse(std::string_view name, double value, std::string_view requirement) {
  std::array<char, 32> digits{};
  constexpr int precision = 15;
  std::to_chars(digits.data(), &digits.back(), value, std::chars_format::general, precision);
  throw std::invalid_argument{std::string{name} + " is " + digits.data() + ", but must be " +
                              std::string{requirement}};
}

void refuse_range(std::string_view name, double value, int lowest, int highest) {
  refuse(name, value, "from " + std::to_string(lowest) + " to " + std::to_string(highest));
}

}  // namespace pixellipse::detail
