#include "scene/json/parse.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "scene/text.hpp"

namespace pixellipse::scene::json {
namespace {

using Json = nlohmann::json;
using Kind = Value::Kind;

/// Hands the text to the parser a character at a time, and knows the line of the last one.
class Cursor {
 public:
  struct Iterator {
    // NOLINTBEGIN(readability-identifier-naming): the names that std::iterator_traits reads.
    using iterator_category = std::input_iterator_tag;
    using value_type = char;
    using difference_type = std::ptrdiff_t;
    using pointer = const char*;
    using reference = char;
    // NOLINTEND(readability-identifier-naming)

    char operator*() const { return cursor->block_.front(); }
    Iterator& operator++() {
      cursor->advance();
      return *this;
    }
    bool operator==(const Iterator& /*end*/) const { return cursor->at_end(); }

    Cursor* cursor;
  };

  explicit Cursor(TextSource& source) : source_{source} {}

  /// Spaces do not count, since the parser reads one past a number and all at the end.
  [[nodiscard]] int line() const { return last_line_; }
  [[nodiscard]] bool blank() const { return last_ == 0; }

  /// Whether the last character closes a list or an object straight after a comma.
  [[nodiscard]] bool after_trailing_comma() const {
    return before_last_ == ',' && (last_ == ']' || last_ == '}');
  }

  void end_token() { token_size_ = 0; }

 private:
  bool at_end() {
    if (block_.empty()) {
      if (token_size_ > max_token_size) {
        throw error_at(line(),
                       fmt::format("a string, comment or blank is longer than the limit of {} MiB",
                                   max_token_size >> 20));
      }
      block_ = source_.next_block();
    }
    return block_.empty();
  }

  void advance() {
    const char letter = block_.front();
    block_.remove_prefix(1);
    ++token_size_;
    if (letter == '\n') {
      ++next_line_;
    } else if (letter != ' ' && letter != '\t') {
      last_line_ = next_line_;
      before_last_ = std::exchange(last_, letter);
    }
  }

  TextSource& source_;
  std::string_view block_;
  std::size_t token_size_ = 0;
  int next_line_ = 1;
  int last_line_ = 1;
  char last_ = 0;
  char before_last_ = 0;
};

/// The cause in one of nlohmann's messages, without its code, place and echo of the input.
std::string cause_of(std::string_view message) {
  if (message.find("UTF-8") != std::string_view::npos) {
    return "a string is not valid UTF-8; save the file as UTF-8";
  }
  if (message.find("] number overflow") != std::string_view::npos) {
    return "a number is too large";
  }
  if (message.find("- invalid literal") != std::string_view::npos) {
    return "unexpected character; keys and text need plain double quotes, and numbers plain digits";
  }
  message = message.substr(0, message.find("; last read"));
  const std::size_t dash = message.find(" - ");
  return one_line(message.substr(dash == std::string_view::npos ? 0 : dash + 3));
}

/// nlohmann's SAX interface: builds each part as a `Value`, hands it on, and forgets it.
class Builder {
 public:
  Builder(Cursor& cursor, std::string_view long_list, Receiver& receiver)
      : cursor_{cursor}, long_list_{long_list}, receiver_{receiver} {}

  bool null() { return add({}); }
  bool boolean(bool value) { return add({.kind = Kind::boolean, .number = value ? 1.0 : 0.0}); }
  bool number_integer(std::int64_t value) { return number(static_cast<double>(value)); }
  bool number_unsigned(std::uint64_t value) { return number(static_cast<double>(value)); }
  bool number_float(double value, const std::string& /*text*/) { return number(value); }
  bool string(std::string& text) { return add({.kind = Kind::string, .text = text}); }
  bool binary(Json::binary_t& /*never in text*/) { return null(); }
  bool start_object(std::size_t /*size*/) { return add({.kind = Kind::object}); }
  bool start_array(std::size_t /*size*/) { return add({.kind = Kind::list}); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }

  bool key(std::string& text) {
    cursor_.end_token();
    key_ = text;
    return true;
  }

  bool parse_error(std::size_t /*offset*/, const std::string& /*token*/,
                   const Json::exception& error) {
    if (cursor_.blank()) {
      throw Error{"the file is empty"};
    }
    const std::string cause = cursor_.after_trailing_comma()
                                  ? "JSON allows no comma before a closing bracket"
                                  : cause_of(error.what());
    throw error_at(cursor_.line(), "syntax error: " + cause);
  }

 private:
  bool number(double value) { return add({.kind = Kind::number, .number = value}); }

  /// The number of lists and objects round a part.
  [[nodiscard]] std::size_t part_depth() const { return in_long_list_ ? 2 : 1; }

  bool add(Value&& value) {
    cursor_.end_token();
    value.line = cursor_.line();
    value.key.swap(key_);
    const bool opens = value.kind == Kind::list || value.kind == Kind::object;
    if (depth_ == 0) {
      if (value.kind != Kind::object) {
        throw error_at(value.line, "not a scene: the file must hold one object, starting with '{'");
      }
    } else if (depth_ == 1 && value.kind == Kind::list && is_name(value.key, long_list_)) {
      in_long_list_ = true;
      receiver_.member(value);
    } else {
      store(std::move(value), opens);
    }
    if (opens && ++depth_ > max_depth) {
      throw error_at(
          cursor_.line(),
          fmt::format("lists and objects are nested deeper than the limit of {}", max_depth));
    }
    return true;
  }

  void store(Value&& value, bool opens) {
    if (depth_ == part_depth()) {
      values_ = text_size_ = 0;
      dropping_ = false;
    }
    text_size_ += value.key.size() + value.text.size();
    if (!dropping_ && (++values_ > max_part_values || text_size_ > max_part_text)) {
      dropping_ = true;
      open_.clear();
      receiver_.too_large(value.line);
    }
    if (dropping_) {
      return;
    }
    if (opens) {
      value.children.reserve(value.kind == Kind::list ? 2 : 8);
      open_.push_back(std::move(value));
    } else {
      complete(std::move(value));
    }
  }

  bool close() {
    cursor_.end_token();
    --depth_;
    if (!open_.empty()) {
      Value value = std::move(open_.back());
      open_.pop_back();
      complete(std::move(value));
    }
    in_long_list_ = in_long_list_ && depth_ > 1;
    return true;
  }

  void complete(Value&& value) {
    if (!open_.empty()) {
      open_.back().children.push_back(std::move(value));
    } else if (in_long_list_) {
      receiver_.element(value);
    } else {
      receiver_.member(value);
    }
  }

  Cursor& cursor_;
  std::string_view long_list_;
  Receiver& receiver_;
  std::string key_;
  std::vector<Value> open_;  // The unfinished lists and objects of this part, outermost first.
  std::size_t depth_ = 0;
  std::size_t values_ = 0;
  std::size_t text_size_ = 0;
  bool in_long_list_ = false;
  bool dropping_ = false;
};

}  // namespace

void parse(TextSource& source, std::string_view long_list, Receiver& receiver) {
  Cursor cursor{source};
  Builder builder{cursor, long_list, receiver};
  const Cursor::Iterator text{&cursor};
  Json::sax_parse(text, text, &builder, Json::input_format_t::json, /*strict=*/true,
                  /*ignore_comments=*/true);
}

}  // namespace pixellipse::scene::json
