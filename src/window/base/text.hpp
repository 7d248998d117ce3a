// Numbers as the panels show them, whatever the locale.
#pragma once

#include <concepts>
#include <optional>
#include <string>
#include <string_view>

namespace pixellipse::window {

/// A number and its unit, apart so that they can be set in different fonts.
struct Quantity {
  std::string number;
  std::string unit;

  [[nodiscard]] std::string text() const { return number + ' ' + unit; }
};

/// Adds commas and a true minus sign to a plain number.
[[nodiscard]] std::string typeset(std::string number);

/// "−1,234,567".
[[nodiscard]] std::string grouped(std::integral auto value) {
  return typeset(std::to_string(value));
}

/// As `decimal`, or from ten digits up as "1.2346e+10".
[[nodiscard]] std::string brief(double value);

/// Grouped, with at most two decimals and no trailing zeros: "1,200.5".
[[nodiscard]] std::string decimal(double value);

/// Three significant digits, or all the whole ones: "0.0123", "4.50", "1,234".
[[nodiscard]] std::string three_digits(double value);

/// Rounded to two significant digits, if it has more whole ones.
[[nodiscard]] double two_digits(double value);

/// A ratio: "×0.530", "×12.5".
[[nodiscard]] inline std::string times(double ratio) {
  return "×" + three_digits(ratio);
}

/// With k, M or G before the unit: 1.23e9 "px/s" gives "1.23" and "Gpx/s".
[[nodiscard]] Quantity prefixed(double value, std::string_view unit);

/// In ns, µs, ms or s.
[[nodiscard]] Quantity duration(double seconds);

/// A number as people type it: as the panels write it, or with a decimal comma. There is none if a
/// comma could be either, as in "1234,567", or if the text is anything else.
[[nodiscard]] std::optional<double> parse_number(std::string_view typed);

/// "1 shape", "1,000 shapes".
[[nodiscard]] std::string counted(std::size_t count, std::string_view noun);

}  // namespace pixellipse::window
