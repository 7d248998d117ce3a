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

/// What is known of the text that has been read.
struct Trail {
  int line = 0;  ///< Of the last character that is not a space; 0 before the first.
  int next_line = 1;
  Place place = Place::code;  ///< Of the last character.
  Place next_place = Place::code;
  char last = ' ';  ///< The last two characters of code, spaces aside.
  char before_last = ' ';

  void add(char letter) {
    place = std::exchange(next_place, after(next_place, letter));
    if (letter == '\n') {
      ++next_line;
    } else if (letter != ' ' && letter != '\t') {
      line = next_line;
      if (place == Place::code && letter != '/') {
        before_last = std::exchange(last, letter);
      }
    }
  }
};

/// Hands the text to the parser a character at a time.
class Cursor {
 public:
  struct Iterator : std::iterator_traits<std::istreambuf_iterator<char>> {
    char operator*() const { return cursor->block_[cursor->read_]; }
    Iterator& operator++() {
      ++cursor->read_;
      return *this;
    }
    bool operator==(const Iterator& /*end*/) const {
      return cursor->read_ == cursor->block_.size() && !cursor->refill();
    }

    Cursor* cursor;
  };

  explicit Cursor(TextSource& source) : source_{source} {}

  /// Catches up with the parser, which is quicker than following each of its steps.
  const Trail& trail() {
    Trail trail = trail_;
    for (const char letter : block_.substr(0, read_)) {
      trail.add(letter);
    }
    token_size_ += read_;
    block_.remove_prefix(std::exchange(read_, 0));
    return trail_ = trail;
  }

  /// Notes that a token is complete, and returns its line.
  int end_token() {
    const int line = trail().line;
    token_size_ = 0;
    return line;
  }

  /// The trail's last two characters, and then the text ahead. Reading ends here.
  [[nodiscard]] std::string surroundings() {
    std::string text{trail().before_last, trail().last};
    text += block_;
    return text.append(source_.next_block());
  }

 private:
  bool refill() {
    const int line = std::max(trail().line, 1);
    if (token_size_ > max_token_size) {
      throw error_at(line, "a string, comment or blank is longer than the limit of " +
                               std::to_string(max_token_size >> 20) + " MiB");
    }
    block_ = source_.next_block();
    return !block_.empty();
  }

  TextSource& source_;
  std::string_view block_;  // From the end of the trail on.
  std::size_t read_ = 0;    // How much of that the parser has taken.
  std::size_t token_size_ = 0;
  Trail trail_;
};

}  // namespace pixellipse::scene::json
