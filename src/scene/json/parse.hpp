// Reads a JSON object of any size while holding only one part of it: a member, or an element of
// the one list that may be long.
#pragma once

#include <cstddef>
#include <functional>
#include <string_view>

#include "scene/json/text_source.hpp"
#include "scene/json/value.hpp"

namespace pixellipse::scene::json {

/// The deepest nesting of lists and objects.
inline constexpr std::size_t max_depth = 32;

/// The most values, and the most bytes of keys and strings, in one part.
inline constexpr std::size_t max_part_values = 1'000;
inline constexpr std::size_t max_part_text = 65'536;

/// Receives each part as the only child of its parent. The long list comes empty, before its
/// elements. A value of the kind `too_large` stands for a part that is over the limits.
using Receiver = std::function<void(const Value&)>;

/// Reads a document whose member `long_list` may be of any length. Comments are allowed.
/// Throws `Error`, with the line, for bad syntax and beyond the limits.
void parse(TextSource& source, std::string_view long_list, const Receiver& receiver);

/// The number of objects in the document's lists, from a skim that is several times quicker than
/// `parse` and checks nothing. Stops once the count is over `limit`.
[[nodiscard]] std::size_t count_listed_objects(TextSource& source, std::size_t limit);

}  // namespace pixellipse::scene::json
