#pragma once

#include <algorithm>
#include <bit>
#include <cstring>
#include <variant>

#include "pixellipse/pixellipse.hpp"
#include "python/arguments.hpp"
#include "python/buffer.hpp"

namespace pixellipse::python {

/// One channel's values along a span. NumPy does not promise that they are aligned.
template <typename Value, typename Step = Py_ssize_t, typename Swapped = bool>
struct Values {
  char* first;
  Step step{};        ///< In bytes.
  Swapped swapped{};  ///< Whether the bytes lie in the other order than this machine's.

  [[nodiscard]] Value at(Py_ssize_t index) const {
    Stored stored{};
    std::memcpy(&stored, first + index * step, sizeof stored);
    return static_cast<Value>(in_order(stored));
  }

  void set(Py_ssize_t index, Value value) const {
    const Stored stored = in_order(value);
    std::memcpy(first + index * step, &stored, sizeof stored);
  }

 private:
  // NumPy takes any byte but 0 for true.
  using Stored = std::conditional_t<std::is_same_v<Value, bool>, std::uint8_t, Value>;

  [[nodiscard]] Stored in_order(Stored stored) const {
    if (!swapped) {
      return stored;
    }
    auto bytes = std::bit_cast<std::array<char, sizeof stored>>(stored);
    std::reverse(bytes.begin(), bytes.end());
    return std::bit_cast<Stored>(bytes);
  }
};

/// An array of pixels with one to four channels, of any type of number, byte order and strides.
/// Once it is made, it needs no GIL.
class Array {
 public:
  /// Raises an error that calls the array `name`.
  Array(std::string_view name, py::handle array);

  [[nodiscard]] const Rect& area() const { return area_; }
  [[nodiscard]] bool has_channel_axis() const { return buffer_->ndim == 3; }
  [[nodiscard]] std::size_t channels() const { return channels_; }
  [[nodiscard]] bool read_only() const { return buffer_->readonly != 0; }

  /// Bytes to the next row, the next column and the next channel.
  [[nodiscard]] const std::array<Py_ssize_t, 3>& strides() const { return strides_; }

  /// Calls `use` with a value of the array's type.
  template <typename Use>
  void with_type(Use use) const {
    std::visit(use, type_);
  }

  template <typename Value>
  [[nodiscard]] bool is_of() const {
    return std::holds_alternative<Value>(type_);
  }

  template <typename Value>
  [[nodiscard]] Values<Value> values(const Span& span, std::size_t channel) const {
    const Py_ssize_t offset = span.y * strides_[0] + span.x * strides_[1] +
                              static_cast<Py_ssize_t>(channel) * strides_[2];
    return {static_cast<char*>(buffer_->buf) + offset, strides_[1], swapped_};
  }

  using Type = std::variant<bool, std::uint8_t, std::uint16_t, std::uint32_t, std::uint64_t,
                            std::int8_t, std::int16_t, std::int32_t, std::int64_t, float, double>;

 private:
  Buffer buffer_;
  Type type_;
  bool swapped_ = false;
  Rect area_;
  std::size_t channels_ = 1;
  std::array<Py_ssize_t, 3> strides_{};
};

/// The pixels of an image with these sides. No shape reaches past what an `int` can count.
[[nodiscard]] Rect area_of(double height, double width);

}  // namespace pixellipse::python
