#include "scene/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <vector>

namespace pixellipse::scene {
namespace {

/// Unlike `std::tolower`, the same in every locale.
char lower(char letter) {
  return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}

/// Levenshtein's distance, with a changed letter costing as much as one dropped and one added: a
/// word is then nearer to a name that contains it than to any other short word.
std::size_t edit_distance(std::string_view text, std::string_view name) {
  std::vector<std::size_t> row(name.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : text) {
    std::size_t diagonal = row[0]++;
    for (std::size_t column = 1; column < row.size(); ++column) {
      const std::size_t above = row[column];
      row[column] =
          lower(letter) == name[column - 1] ? diagonal : std::min(above, row[column - 1]) + 1;
      diagonal = above;
    }
  }
  return row.back();
}

}  // namespace

std::string one_line(std::string_view text) {
  std::string line;
  for (const char letter : text) {
    const auto code = static_cast<unsigned char>(letter);
    if (letter == '\n') {
      line += "\\n";
    } else if (code < 0x20 || code == 0x7f) {
      line += fmt::format("\\u{:04x}", code);
    } else {
      line += letter;
    }
  }
  return line;
}

std::string in_quotes(std::string_view text, std::size_t longest) {
  std::string inside;
  for (const char letter : text) {
    const bool continues_character = (static_cast<unsigned char>(letter) & 0xc0) == 0x80;
    if (longest == 0 && !continues_character) {
      inside += "...";
      break;
    }
    longest -= std::min<std::size_t>(longest, 1);
    if (letter == '"' || letter == '\\') {
      inside += '\\';
    }
    inside += letter;
  }
  return '"' + one_line(inside) + '"';
}

std::string_view trimmed(std::string_view text) {
  while (text.starts_with(' ')) {
    text.remove_prefix(1);
  }
  while (text.ends_with(' ')) {
    text.remove_suffix(1);
  }
  return text;
}

bool is_name(std::string_view text, std::string_view name) {
  return std::ranges::equal(trimmed(text), name, {}, lower);
}

std::string to_name(std::string_view text) {
  std::string name{trimmed(text)};
  std::ranges::transform(name, name.begin(), lower);
  return name;
}

bool starts_with_word(std::string_view text, std::string_view word) {
  const auto has_letter = [text](std::size_t index) {
    return index < text.size() && lower(text[index]) >= 'a' && lower(text[index]) <= 'z';
  };
  return std::ranges::equal(text.substr(0, word.size()), word, {}, lower) &&
         !(has_letter(word.size() - 1) && has_letter(word.size()));
}

bool is_near(std::string_view text, std::string_view name) {
  return edit_distance(text.substr(0, 64), name) <= 2;
}

std::string_view nearest_name(std::string_view text, std::span<const std::string_view> names) {
  const std::string_view start = text.substr(0, 64);
  return *std::ranges::min_element(names, {}, [&](std::string_view name) {
    // As a share of both lengths, or short names would be near to everything.
    return static_cast<double>(edit_distance(start, name)) /
           static_cast<double>(start.size() + name.size());
  });
}

}  // namespace pixellipse::scene
