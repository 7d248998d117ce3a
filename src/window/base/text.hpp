// Numbers as the panels show them, whatever the locale.
#pragma once

#include <string>
#include <string_view>

#include "measure/meter.hpp"
#include "pixellipse/paper/paper.hpp"

namespace pixellipse::window {

/// A number and its unit, apart so that they can be set in different fonts.
struct Quantity {
  std::string number;
  std::string unit;

  [[nodiscard]] std::string text() const { return number + ' ' + unit; }
};

/// "−1,234,567".
[[nodiscard]] std::string grouped(paper::Integer value);

/// Grouped, with at most two decimals and no trailing zeros: "1,200.5".
[[nodiscard]] std::string decimal(double value);

/// Three significant digits, or all the whole ones: "0.0123", "4.50", "1,234".
[[nodiscard]] std::string three_digits(double value);

/// With k, M or G before the unit: 1.23e9 "px/s" gives "1.23" and "Gpx/s".
[[nodiscard]] Quantity prefixed(double value, std::string_view unit);

/// As short as a plot's label: "0", "1.5G", "200M".
[[nodiscard]] std::string abridged(double value);

/// In ns, µs, ms or s.
[[nodiscard]] Quantity duration(double seconds);

/// The time for each pixel, or a dash if none was drawn.
[[nodiscard]] Quantity per_pixel(const measure::Rate& rate);

/// "1 shape", "1,000 shapes".
[[nodiscard]] std::string counted(std::size_t count, std::string_view noun);

}  // namespace pixellipse::window
