#include "scene/json/parse.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "scene/json/cursor.hpp"
#include "scene/text.hpp"

namespace pixellipse::scene::json {
namespace {

using Json = nlohmann::json;
using Kind = Value::Kind;

constexpr std::string_view no_object =
    "not a scene: the file must hold one object, starting with '{'";

/// Something that people and other programs write, but JSON lacks. The parser stops at the first or
/// second character of each of its spellings, which are in lower case with '|' between them.
struct Slip {
  std::string_view spellings;
  std::string_view cause;
};

constexpr std::array slips{
    Slip{",]|,}", "JSON allows no comma before a closing bracket"},
    Slip{"nan|inf|infinity|+inf|+infinity", "JSON has no NaN or Infinity; numbers must be finite"},
    Slip{"true|false", "true and false are written in lower case"},
    Slip{"none|nil|undefined", "a value is missing; give one, or leave its key out"},
    Slip{"(", "a list needs square brackets"},
    Slip{"# ", "a comment starts with //"},
    Slip{"```|~~~", "a Markdown code fence; keep only the text between the fences"},
    Slip{"\\rtf", "the file is rich text (RTF); save it as plain text"},
    Slip{"\xc2\xa0|\xe2\x80\x8b|\xef\xbb\xbf",
         "an invisible character, such as a no-break space; type the spaces here anew"}};

/// The cause of the slip that starts at the first or second character of `text`, or nothing.
std::string_view slip_in(std::string_view text) {
  for (const auto& [spellings, cause] : slips) {
    for (std::size_t start = 0, end = 0; end < spellings.size(); start = end + 1) {
      end = spellings.find('|', start);
      const std::string_view word = spellings.substr(start, end - start);
      if (starts_with_word(text, word) || starts_with_word(text.substr(1), word)) {
        return cause;
      }
    }
  }
  return {};
}

bool is_utf8(const std::string& text) {
  const auto mended = [&](auto how) { return Json(text).dump(-1, ' ', false, how); };
  return mended(Json::error_handler_t::ignore) == mended(Json::error_handler_t::replace);
}

/// nlohmann's SAX interface: builds each part as a `Value`, hands it on, and forgets it.
class Builder {
 public:
  Builder(Cursor& cursor, std::string_view long_list, const Receiver& receiver)
      : cursor_{cursor}, long_list_{long_list}, receiver_{receiver} {}

  bool null() { return add(Kind::null); }
  bool boolean(bool value) { return add(Kind::boolean, value ? 1 : 0); }
  bool number_integer(std::int64_t value) { return add(Kind::number, static_cast<double>(value)); }
  bool number_unsigned(std::uint64_t value) {
    return add(Kind::number, static_cast<double>(value));
  }
  bool number_float(double value, const std::string& /*text*/) { return add(Kind::number, value); }
  bool string(std::string& text) { return add(Kind::string, 0, text); }
  bool binary(Json::binary_t& /*never in text*/) { return null(); }
  bool start_object(std::size_t /*size*/) { return add(Kind::object); }
  bool start_array(std::size_t /*size*/) { return add(Kind::list); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }

  bool key(std::string& text) {
    cursor_.end_token();
    key_ = trimmed(text);
    return true;
  }

  bool parse_error(std::size_t /*offset*/, const std::string& token, const Json::exception& error) {
    const int line = cursor_.trail().line;
    if (line == 0) {
      throw Error{"the file is empty"};
    }
    throw error_at(line, "syntax error: " + one_line(cause_of(error, token)));
  }

 private:
  /// The cause is told from the text. Only what is left gets nlohmann's words, less their frame.
  std::string_view cause_of(const Json::exception& error, const std::string& token) {
    if (constexpr int number_overflow = 406; error.id == number_overflow) {
      return "a number is too large";
    }
    if (cursor_.trail().place == Place::string && !is_utf8(token)) {
      return "a string is not valid UTF-8; save the file as UTF-8";
    }
    const std::string_view message = error.what();
    const std::size_t echo = message.find("; last read");  // Only where no token could be formed.
    if (cursor_.trail().place == Place::code) {
      const std::string text = cursor_.surroundings();
      // Words of introduction may stand before a code fence.
      const std::size_t fence = root_.line == 0 ? text.find("```") : std::string::npos;
      if (const auto cause = slip_in(text.substr(fence == std::string::npos ? 0 : fence));
          !cause.empty()) {
        return cause;
      }
      if (echo != std::string_view::npos && open_.empty()) {
        return root_.line == 0 ? no_object : "text follows the scene's closing '}'";
      }
      if (echo != std::string_view::npos) {
        return "unexpected character; keys and text need plain double quotes, and numbers plain "
               "digits";
      }
    }
    const std::size_t dash = message.substr(0, echo).find(" - ");
    return message.substr(0, echo).substr(dash == std::string_view::npos ? 0 : dash + 3);
  }

  /// Whether the next value starts a part.
  [[nodiscard]] bool between_parts() const { return open_.size() == (in_long_list_ ? 2U : 1U); }
  [[nodiscard]] bool too_large() const {
    return values_ > max_part_values || text_size_ > max_part_text;
  }

  bool add(Kind kind, double number = 0, std::string_view text = {}) {
    const int line = cursor_.end_token();
    if (open_.empty() && kind != Kind::object) {
      throw error_at(line, no_object);
    }
    Value& value = open_.empty() ? root_ : new_child(text);
    value.kind = kind;
    value.line = line;
    value.number = number;
    if (kind != Kind::list && kind != Kind::object) {
      return complete(value);
    }
    open_.push_back(&value);
    if (open_.size() > max_depth) {
      throw error_at(
          value.line,
          fmt::format("lists and objects are nested deeper than the limit of {}", max_depth));
    }
    value.children.reserve(kind == Kind::list ? 2 : 8);
    if (open_.size() == 2 && kind == Kind::list && is_name(value.key, long_list_)) {
      in_long_list_ = true;
      receiver_(value);
    }
    return true;
  }

  /// A parent keeps only its latest child if that is a part, or is in a part that is too large.
  Value& new_child(std::string_view text) {
    Value& parent = *open_.back();
    const std::size_t index = parent.children.empty() ? 0 : parent.children.back().index + 1;
    if (between_parts()) {
      values_ = text_size_ = 0;
    }
    const bool was_too_large = too_large();
    ++values_;
    text_size_ += key_.size() + text.size();
    if (too_large() && !was_too_large) {
      receiver_({.kind = Kind::too_large, .line = cursor_.trail().line});
    }
    if (between_parts() || too_large()) {
      parent.children.clear();
    }
    Value& child = parent.children.emplace_back();
    if (!text.empty()) {
      child.text = text;
    }
    child.parent = &parent;
    child.key = std::exchange(key_, {});
    child.index = index;
    return child;
  }

  bool close() {
    cursor_.end_token();
    Value& value = *open_.back();
    open_.pop_back();
    // The children have moved whenever their vector grew.
    for (Value& child : value.children) {
      for (Value& grandchild : child.children) {
        grandchild.parent = &child;
      }
    }
    return complete(value);
  }

  bool complete(const Value& value) {
    if (between_parts() && !too_large()) {
      receiver_(value);
    }
    in_long_list_ = in_long_list_ && open_.size() > 1;
    return true;
  }

  Cursor& cursor_;
  std::string_view long_list_;
  const Receiver& receiver_;
  Value root_;
  std::vector<Value*> open_;  // The unfinished values, outermost first.
  std::string key_;
  std::size_t values_ = 0;
  std::size_t text_size_ = 0;
  bool in_long_list_ = false;
};

}  // namespace

void parse(TextSource& source, std::string_view long_list, const Receiver& receiver) {
  Cursor cursor{source};
  Builder builder{cursor, long_list, receiver};
  const Cursor::Iterator text{{}, &cursor};
  Json::sax_parse(text, text, &builder, Json::input_format_t::json, /*strict=*/true,
                  /*ignore_comments=*/true);
}

std::size_t count_listed_objects(TextSource& source, std::size_t limit) {
  Place place = Place::code;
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
      if (place == Place::code && (letter == '{' || letter == '[')) {
        count += letter == '{' && depth == 2 ? 1 : 0;
        ++depth;
      } else if (place == Place::code && (letter == '}' || letter == ']')) {
        --depth;
        since_bracket = 0;
      }
      place = after(place, letter);
    }
  }
  return count;
}

}  // namespace pixellipse::scene::json
