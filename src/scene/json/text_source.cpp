#include "scene/json/text_source.hpp"

#include <fmt/format.h>

#include <utility>

namespace pixellipse::scene::json {
namespace {

using namespace std::string_view_literals;

/// A multiple of every unit size, so that no unit is split.
constexpr std::size_t block_size = 65'536;

void check_size(std::uint64_t size) {
  if (size > max_file_size) {
    throw Error{fmt::format("the file is larger than the limit of {} GiB", max_file_size >> 30)};
  }
}

void append_utf8(std::string& text, char32_t code) {
  if (code < 0x80) {
    text += static_cast<char>(code);
    return;
  }
  const unsigned tail = 1U + (code >= 0x800 ? 1U : 0U) + (code >= 0x10000 ? 1U : 0U);
  text += static_cast<char>((0xff80U >> tail) | (code >> (6 * tail)));
  for (unsigned left = tail; left > 0; --left) {
    text += static_cast<char>(0x80U | ((code >> (6 * (left - 1))) & 0x3fU));
  }
}

}  // namespace

Error error_at(int line, std::string_view message) {
  return Error{fmt::format("line {}: {}", line, message)};
}

TextSource::TextSource(std::istream& stream) : stream_{stream} {
  const std::streamoff size = stream_.seekg(0, std::ios::end).tellg();
  can_rewind_ = size > 0;
  check_size(can_rewind_ ? static_cast<std::uint64_t>(size) : 0);
  rewind();
}

void TextSource::rewind() {
  stream_.clear();
  if (can_rewind_) {
    stream_.seekg(0);
  }
  state_ = {};
}

std::string_view TextSource::next_block() {
  text_.clear();
  while (text_.empty() && stream_.good()) {
    bytes_.resize(block_size);
    stream_.read(bytes_.data(), block_size);
    if (stream_.bad()) {
      throw Error{"the file could not be read to its end"};
    }
    bytes_.resize(static_cast<std::size_t>(stream_.gcount()));
    const bool first = state_.bytes_read == 0;
    check_size(state_.bytes_read += bytes_.size());
    if (first) {
      detect_encoding(bytes_);
    }
    decode(bytes_);
    if (first && text_.starts_with("\xef\xbb\xbf")) {
      text_.erase(0, 3);
    }
    unify_line_ends();
  }
  if (text_.find('\0') != std::string::npos) {
    throw Error{"not a scene: the file holds binary data, not JSON text"};
  }
  return text_;
}

// JSON starts with an ASCII character, so without a mark the zero bytes tell the encoding.
void TextSource::detect_encoding(std::string_view start) {
  const auto zero = [&](std::size_t index) { return index < start.size() && start[index] == 0; };
  const bool little = start.starts_with("\xff\xfe"sv) || (!zero(0) && zero(1));
  state_.big_endian = start.starts_with("\xfe\xff"sv) || zero(0);
  if (little || state_.big_endian) {
    state_.unit_size = (little ? zero(2) && zero(3) : zero(0) && zero(1)) ? 4 : 2;
  }
}

void TextSource::decode(std::string_view units) {
  const std::size_t size = state_.unit_size;
  if (size == 1) {
    text_ = units;
    return;
  }
  const auto broken = [&] {
    return Error{
        fmt::format("not a scene: the file starts as UTF-{} but is not valid as such", size * 8)};
  };
  if (units.size() % size != 0) {
    throw broken();
  }
  for (; !units.empty(); units.remove_prefix(size)) {
    char32_t code = 0;
    for (std::size_t index = 0; index < size; ++index) {
      code = code << 8 |
             static_cast<unsigned char>(units[state_.big_endian ? index : size - 1 - index]);
    }
    const char32_t high = std::exchange(state_.high_surrogate, 0);
    const bool is_low = code >= 0xdc00 && code < 0xe000;
    if (is_low != (high != 0) || code > 0x10ffff) {
      throw broken();
    }
    if (code >= 0xd800 && code < 0xdc00) {
      state_.high_surrogate = code;
    } else {
      append_utf8(text_, is_low ? 0x10000 + ((high - 0xd800) << 10) + (code - 0xdc00) : code);
    }
  }
}

void TextSource::unify_line_ends() {
  if (!state_.after_return && text_.find('\r') == std::string::npos) {
    return;
  }
  std::size_t length = 0;
  for (const char letter : text_) {
    const bool after_return = std::exchange(state_.after_return, letter == '\r');
    if (letter != '\n' || !after_return) {
      text_[length++] = letter == '\r' ? '\n' : letter;
    }
  }
  text_.resize(length);
}

}  // namespace pixellipse::scene::json
