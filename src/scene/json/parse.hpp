// Reads a JSON object of any size while holding only a small part of it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "scene/json/text_source.hpp"

namespace pixellipse::scene::json {

/// The deepest nesting of lists and objects.
inline constexpr std::size_t max_depth = 32;

/// The most bytes in one string, or of comments and spaces in a row.
inline constexpr std::size_t max_token_size = std::size_t{4} << 20;

/// The most values, and the most bytes of keys and strings, in one part of a document.
inline constexpr std::size_t max_part_values = 1'000;
inline constexpr std::size_t max_part_text = 65'536;

struct Value {
  enum class Kind : std::uint8_t { null, boolean, number, string, list, object };

  Kind kind = Kind::null;
  int line = 0;
  double number = 0;  ///< Also a boolean, as 0 or 1.
  std::string text{};
  std::string key{};  ///< Its name in the object that holds it.
  std::vector<Value> children{};
};

/// Receives the parts of a document in order. What it throws passes through `parse`.
class Receiver {
 public:
  virtual ~Receiver() = default;

  /// A member of the document. The long list comes empty, before its elements.
  virtual void member(const Value& value) = 0;

  /// An element of the long list.
  virtual void element(const Value& value) = 0;

  /// Stands for a part that was over `max_part_values` or `max_part_text`, as soon as it is.
  virtual void too_large(int line) = 0;
};

/// Reads a document whose member `long_list` may be of any length. Comments are allowed.
/// Throws `Error`, with the line, for bad syntax and beyond the limits.
void parse(TextSource& source, std::string_view long_list, Receiver& receiver);

/// The number of objects in the document's lists, from a skim that is several times quicker than
/// `parse` and checks nothing. Stops once the count is over `limit`.
[[nodiscard]] std::size_t count_listed_objects(TextSource& source, std::size_t limit);

}  // namespace pixellipse::scene::json
