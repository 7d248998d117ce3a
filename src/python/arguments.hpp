// Python's values as C++ ones. Each function raises an error that names the argument and the cause.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

#include "python/gil.hpp"

namespace pixellipse::python {

/// "`name` must be `wanted`, not `value`".
[[nodiscard]] std::string complaint(std::string_view name, std::string_view wanted,
                                    py::handle value);

/// Gives a `UserWarning`, which raises if the caller has asked for that.
void warn(const std::string& message);

/// Raises `ValueError` in the place of Python's `OverflowError`.
[[noreturn]] void refuse_too_large(std::string_view name);

/// Refuses a `numpy.ma` array with masked entries, whose buffer shows them like any other.
void refuse_masked(std::string_view name, py::handle value, std::string_view remedy);

/// A number that may be a 64-bit label, which a double would round.
struct Number {
  /// Doubles hold every whole number of a smaller magnitude.
  static constexpr double least_rounded = 0x1p53;

  double real = 0;
  std::uint64_t bits = 0;  ///< Its whole part modulo 2⁶⁴, if 64 bits can hold that.

  [[nodiscard]] static Number of(double real) {
    if (real >= 0) {
      return {real, real < 0x1p64 ? static_cast<std::uint64_t>(real) : 0};
    }
    return {real, real >= -0x1p63 ? 0 - static_cast<std::uint64_t>(-real) : 0};
  }

  /// The same for the value of `object`, but exact if that is an integer.
  [[nodiscard]] static Number of(double real, py::handle object);
};

/// A point, an arc or a colour.
struct Numbers {
  std::array<Number, 4> list{};
  std::size_t count = 0;
};

[[nodiscard]] double to_number(std::string_view name, py::handle value);

/// From `least` to `most` numbers, whose meaning is `wanted`. One may come without a sequence.
[[nodiscard]] Numbers to_numbers(std::string_view name, std::string_view wanted, py::handle value,
                                 std::size_t least, std::size_t most);

[[nodiscard]] std::array<double, 2> to_pair(std::string_view name, std::string_view wanted,
                                            py::handle value);

/// The length of a sequence; −1 for text and for anything else.
[[nodiscard]] Py_ssize_t length_of(py::handle value);

/// Whether it is one of Python's own lists or tuples.
[[nodiscard]] bool is_list(py::handle value);

/// The item at a position, whatever labels the sequence has.
[[nodiscard]] py::object item_of(py::handle sequence, std::size_t index);

}  // namespace pixellipse::python
