#include "window/base/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <initializer_list>

namespace pixellipse::window {
namespace {

/// Steps through `prefixes`, each a thousand times the last, until three digits suffice.
Quantity scaled(double value, std::initializer_list<std::string_view> prefixes,
                std::string_view unit) {
  const auto* prefix = prefixes.begin();
  for (; value >= 999.5 && prefix + 1 != prefixes.end(); ++prefix) {
    value /= 1000;
  }
  return {three_digits(value), fmt::format("{}{}", *prefix, unit)};
}

}  // namespace

std::string typeset(std::string number) {
  const bool negative = number.starts_with('-');
  number.erase(0, negative ? 1 : 0);
  for (std::size_t end = std::min(number.find('.'), number.size()); end > 3; end -= 3) {
    number.insert(end - 3, 1, ',');
  }
  return fmt::format("{}{}", negative && number != "0" ? "−" : "", number);
}

std::string brief(double value) {
  return std::abs(value) < 1e9 ? decimal(value)
                               : fmt::format("{}{:.4e}", value < 0 ? "−" : "", std::abs(value));
}

std::string decimal(double value) {
  std::string number = fmt::format("{:.2f}", value);
  number.erase(number.find_last_not_of('0') + 1);
  if (number.ends_with('.')) {
    number.pop_back();
  }
  return typeset(number);
}

std::string three_digits(double value) {
  if (value == 0) {
    return "0";
  }
  // 9.995 and above round to 10.0, and so count as having two whole digits.
  const double exponent = std::floor(std::log10(std::abs(value) / 0.9995));
  return typeset(fmt::format("{:.{}f}", value, std::clamp(2 - static_cast<int>(exponent), 0, 6)));
}

double two_digits(double value) {
  const double unit = value >= 100 ? std::pow(10, std::floor(std::log10(value)) - 1) : 1;
  return std::round(value / unit) * unit;
}

Quantity prefixed(double value, std::string_view unit) {
  return scaled(value, {"", "k", "M", "G"}, unit);
}

Quantity duration(double seconds) {
  return scaled(seconds * 1e9, {"n", "µ", "m", ""}, "s");
}

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", grouped(count), noun, count == 1 ? "" : "s");
}

}  // namespace pixellipse::window
