#include "window/base/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <initializer_list>

namespace pixellipse::window {
namespace {

/// Adds commas and a true minus sign to a plain number.
std::string typeset(std::string number) {
  const bool negative = number.starts_with('-');
  number.erase(0, negative ? 1 : 0);
  for (std::size_t end = std::min(number.find('.'), number.size()); end > 3; end -= 3) {
    number.insert(end - 3, 1, ',');
  }
  return fmt::format("{}{}", negative && number != "0" ? "−" : "", number);
}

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

std::string grouped(paper::Integer value) {
  return typeset(fmt::format("{}", value));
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

Quantity prefixed(double value, std::string_view unit) {
  return scaled(value, {"", "k", "M", "G"}, unit);
}

std::string abridged(double value) {
  const std::string prefix = prefixed(value, "").unit;
  const auto thousands = prefix.empty() ? 0 : std::string_view{" kMG"}.find(prefix);
  return decimal(value / std::pow(1000, thousands)) + prefix;
}

Quantity duration(double seconds) {
  return scaled(seconds * 1e9, {"n", "µ", "m", ""}, "s");
}

Quantity per_pixel(const measure::Rate& rate) {
  return {rate.pixels > 0 ? three_digits(rate.nanoseconds_per_pixel()) : "–", "ns"};
}

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", grouped(count), noun, count == 1 ? "" : "s");
}

}  // namespace pixellipse::window
