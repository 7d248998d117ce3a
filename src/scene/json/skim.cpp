#include <utility>

#include "scene/json/parse.hpp"

namespace pixellipse::scene::json {
namespace {

/// Follows strings and comments, to tell which characters stand outside them.
class CodeFilter {
 public:
  bool is_code(char letter) {
    const char before = std::exchange(previous_, letter);
    if (place_ == Place::code) {
      enter(before, letter);
      return true;
    }
    if (place_ == Place::string && before == '\\') {
      previous_ = 0;
    } else if (ends(before, letter)) {
      go_to(Place::code);
    }
    return false;
  }

 private:
  enum class Place : std::uint8_t { code, string, line_comment, block_comment };

  void enter(char before, char letter) {
    if (letter == '"') {
      go_to(Place::string);
    } else if (before == '/' && (letter == '/' || letter == '*')) {
      go_to(letter == '/' ? Place::line_comment : Place::block_comment);
    }
  }

  [[nodiscard]] bool ends(char before, char letter) const {
    if (place_ == Place::block_comment) {
      return before == '*' && letter == '/';
    }
    return letter == (place_ == Place::string ? '"' : '\n');
  }

  void go_to(Place place) {
    place_ = place;
    previous_ = 0;
  }

  Place place_ = Place::code;
  char previous_ = 0;
};

}  // namespace

std::size_t count_listed_objects(TextSource& source, std::size_t limit) {
  CodeFilter filter;
  std::size_t depth = 0;
  std::size_t count = 0;
  std::size_t since_bracket = 0;
  // Gives up early on what `parse` will refuse early.
  while (count <= limit && depth <= max_depth && since_bracket <= max_token_size) {
    const std::string_view block = source.next_block();
    if (block.empty()) {
      break;
    }
    since_bracket += block.size();
    for (const char letter : block) {
      if (!filter.is_code(letter)) {
        continue;
      }
      if (letter == '{' || letter == '[') {
        count += letter == '{' && depth == 2 ? 1 : 0;
        ++depth;
      } else if (letter == '}' || letter == ']') {
        --depth;
        since_bracket = 0;
      }
    }
  }
  return count;
}

}  // namespace pixellipse::scene::json
