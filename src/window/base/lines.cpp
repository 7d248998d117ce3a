#include "window/base/lines.hpp"

#include <algorithm>

namespace pixellipse::window {
namespace {

/// The first place from `start` on where a line may or must end.
std::size_t next_break(std::string_view text, std::size_t start) {
  int depth = 0;
  for (std::size_t at = start; at < text.size(); ++at) {
    depth = std::max(depth + (text[at] == '(' ? 1 : 0) - (text[at] == ')' ? 1 : 0), 0);
    const bool beside_equals =
        text.substr(0, at).ends_with('=') || text.substr(at + 1).starts_with('=');
    if (text[at] == '\n' || (text[at] == ' ' && depth == 0 && !beside_equals)) {
      return at;
    }
  }
  return text.size();
}

}  // namespace

std::string broken_into_lines(std::string_view text,
                              const std::function<bool(std::string_view)>& fits) {
  std::string result{text};
  for (std::size_t line = 0, word = 0; word < text.size();) {
    const std::size_t end = next_break(text, word);
    if (word > line && !fits(text.substr(line, end - line))) {
      result[word - 1] = '\n';
      line = word;
    }
    word = end + 1;
    line = text.substr(end).starts_with('\n') ? word : line;
  }
  return result;
}

}  // namespace pixellipse::window
