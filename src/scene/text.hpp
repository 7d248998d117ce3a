// Text from users: matching it to names, and putting it into a message of one line.
#pragma once

#include <span>
#include <string>
#include <string_view>

namespace pixellipse::scene {

/// The text with its control characters written as JSON escapes.
[[nodiscard]] std::string one_line(std::string_view text);

/// The text as a JSON string, cut short with "..." after about `longest` bytes.
[[nodiscard]] std::string in_quotes(std::string_view text, std::size_t longest = 40);

/// Whether `text` is the lower-case ASCII `name`, whatever its case and the spaces round it.
[[nodiscard]] bool is_name(std::string_view text, std::string_view name);

/// The name that `text` is, by `is_name`.
[[nodiscard]] std::string to_name(std::string_view text);

/// Whether `text` starts with the lower-case `word`, in any case, and not as part of a longer one.
[[nodiscard]] bool starts_with_word(std::string_view text, std::string_view word);

/// The text without the spaces round it.
[[nodiscard]] std::string_view trimmed(std::string_view text);

/// Whether `text` may be a slip for `name`.
[[nodiscard]] bool is_near(std::string_view text, std::string_view name);

/// The name that the fewest edits turn `text` into. `names` must not be empty.
[[nodiscard]] std::string_view nearest_name(std::string_view text,
                                            std::span<const std::string_view> names);

}  // namespace pixellipse::scene
