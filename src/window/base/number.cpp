#include <algorithm>
#include <cmath>
#include <locale>
#include <sstream>

#include "window/base/text.hpp"

namespace pixellipse::window {
namespace {

/// Whether the commas of a whole number stand before every three digits, as `typeset` puts them.
bool is_grouped(std::string_view digits) {
  const std::size_t first = digits.find(',');
  bool grouped = first >= 1 && first <= 3 && digits[0] != '0' && (digits.size() - first) % 4 == 0;
  for (std::size_t index = first; grouped && index < digits.size(); ++index) {
    grouped = (digits[index] == ',') == ((index - first) % 4 == 0);
  }
  return grouped;
}

}  // namespace

std::optional<double> parse_number(std::string_view typed) {
  std::string text{typed};
  std::erase(text, ' ');
  for (const std::string_view unit : {"/s", "px", "°", "%"}) {
    text.resize(text.size() - (text.ends_with(unit) ? unit.size() : 0));
  }
  if (const std::string_view minus = "−"; text.starts_with(minus)) {
    text.replace(0, minus.size(), "-");
  }
  if (const std::size_t comma = text.find(','); comma != std::string::npos) {
    const std::size_t start = text.find_first_not_of("+-");
    const std::size_t point = std::min(text.find('.'), text.size());
    const bool one_comma = point == text.size() && text.rfind(',') == comma;
    if (text.rfind(',') < point &&
        is_grouped(std::string_view{text}.substr(start, point - start))) {
      std::erase(text, ',');
    } else if (one_comma && (text.size() - comma != 4 || comma <= start + 1)) {
      text[comma] = '.';
    }
  }
  std::istringstream stream{text};
  stream.imbue(std::locale::classic());
  double value = 0;
  stream >> value;
  return !stream.fail() && stream.eof() && std::isfinite(value) ? std::optional{value}
                                                                : std::nullopt;
}

}  // namespace pixellipse::window
