#pragma once

#include <cstdint>
#include <istream>
#include <string>
#include <string_view>

#include "scene/error.hpp"

namespace pixellipse::scene::json {

/// The largest file, in bytes.
inline constexpr std::uint64_t max_file_size = std::uint64_t{1} << 30;

/// An `Error` whose message starts with "line N: ".
[[nodiscard]] Error error_at(int line, std::string_view message);

/// The text of a stream as UTF-8, a block at a time. The stream may hold UTF-8, or UTF-16 or UTF-32
/// in either byte order, with or without a byte-order mark. Every kind of line end becomes '\n'.
class TextSource {
 public:
  /// Throws `Error` at once for a stream that is known to be over `max_file_size`.
  explicit TextSource(std::istream& stream);

  /// The next block, valid until the next call; empty at the end. Throws `Error` for a failed read,
  /// a stream that grows too long, and bytes that are not text.
  [[nodiscard]] std::string_view next_block();

  /// Whether `rewind` works: it does not on a pipe.
  [[nodiscard]] bool can_rewind() const { return can_rewind_; }
  void rewind();

 private:
  /// What is carried from one block to the next.
  struct State {
    std::uint64_t bytes_read = 0;
    std::size_t unit_size = 1;
    bool big_endian = false;
    char32_t high_surrogate = 0;
    bool after_return = false;
  };

  void detect_encoding(std::string_view start);
  void decode(std::string_view units);
  void unify_line_ends();

  std::istream& stream_;
  bool can_rewind_;
  State state_;
  std::string bytes_;
  std::string text_;
};

}  // namespace pixellipse::scene::json
