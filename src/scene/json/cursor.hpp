// Where the parser stands in the text, which nlohmann does not tell.
#pragma once

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <string>
#include <utility>

#include "scene/json/text_source.hpp"

namespace pixellipse::scene::json {

/// The most bytes in one string, or of comments and spaces in a row.
inline constexpr std::size_t max_token_size = std::size_t{4} << 20;

/// What a character stands in. `slash` may start a comment, and `star` may end one.
enum class Place : std::uint8_t { code, string, escape, slash, line_comment, comment, star };

/// The place of the character that follows `letter`.
constexpr Place after(Place place, char letter) {
  const auto on = [letter](char sign, Place then, Place otherwise) {
    return letter == sign ? then : otherwise;
  };
  switch (place) {
    case Place::code:
      return on('"', Place::string, on('/', Place::slash, place));
    case Place::string:
      return on('"', Place::code, on('\\', Place::escape, place));
    case Place::escape:
      return Place::string;
    case Place::slash:
      return on('/', Place::line_comment, on('*', Place::comment, Place::code));
    case Place::line_comment:
      return on('\n', Place::code, place);
    default:
      return on('*', Place::star,
                place == Place::star ? on('/', Place::code, Place::comment) : place);
  }
}

/// Hands the text to the parser a character at a time, and remembers the last of them.
class Cursor {
 public:
  struct Iterator : std::iterator_traits<std::istreambuf_iterator<char>> {
    char operator*() const { return cursor->block_.front(); }
    Iterator& operator++() {
      cursor->advance();
      return *this;
    }
    bool operator==(const Iterator& /*end*/) const { return cursor->at_end(); }

    Cursor* cursor;
  };

  explicit Cursor(TextSource& source) : source_{source} {}

  /// The line of the last character that is not a space, or 0 before the first. The parser reads
  /// one character past a number, and all the spaces at the end.
  [[nodiscard]] int line() const { return line_; }
  [[nodiscard]] Place place() const { return place_; }

  void end_token() { token_size_ = 0; }

  /// The last two characters of code, spaces aside, and then the text ahead. Reading ends here.
  [[nodiscard]] std::string surroundings() {
    std::string text = std::string{before_last_, last_}.append(block_);
    return text.append(source_.next_block());
  }

 private:
  bool at_end() {
    if (block_.empty()) {
      if (token_size_ > max_token_size) {
        throw error_at(std::max(line_, 1),
                       "a string, comment or blank is longer than the limit of " +
                           std::to_string(max_token_size >> 20) + " MiB");
      }
      block_ = source_.next_block();
    }
    return block_.empty();
  }

  void advance() {
    const char letter = block_.front();
    block_.remove_prefix(1);
    ++token_size_;
    place_ = std::exchange(next_place_, after(next_place_, letter));
    if (letter == '\n') {
      ++next_line_;
    } else if (letter != ' ' && letter != '\t') {
      line_ = next_line_;
      if (place_ == Place::code && letter != '/') {
        before_last_ = std::exchange(last_, letter);
      }
    }
  }

  TextSource& source_;
  std::string_view block_;
  std::size_t token_size_ = 0;
  int line_ = 0;
  int next_line_ = 1;
  Place place_ = Place::code;
  Place next_place_ = Place::code;
  char last_ = ' ';
  char before_last_ = ' ';
};

}  // namespace pixellipse::scene::json
