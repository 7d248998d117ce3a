// Python's values as C++ ones. Each function raises an error that names the argument and the cause.
#pragma once

#include <pybind11/pybind11.h>

#include <array>
#include <span>
#include <string>
#include <string_view>

namespace pixellipse::python {

namespace py = pybind11;

/// "`name` must be `wanted`, not `value`".
[[nodiscard]] std::string complaint(std::string_view name, std::string_view wanted,
                                    py::handle value);

[[nodiscard]] double to_number(std::string_view name, py::handle value);

/// Reads a sequence of `least` to `room.size()` numbers into `room`, and gives the part in use.
std::span<const double> to_numbers(std::string_view name, std::string_view wanted, py::handle value,
                                   std::size_t least, std::span<double> room);

/// Two numbers, whose meaning is `wanted`.
[[nodiscard]] std::array<double, 2> to_pair(std::string_view name, std::string_view wanted,
                                            py::handle value);

/// An array's memory, which stays in place while this lives. The buffer protocol ties the module to
/// no version of NumPy.
class Buffer {
 public:
  explicit Buffer(py::handle array);
  Buffer(const Buffer&) = delete;
  Buffer& operator=(const Buffer&) = delete;
  ~Buffer() { PyBuffer_Release(&view_); }

  const Py_buffer* operator->() const { return &view_; }

  /// As NumPy prints it: "(480, 640)".
  [[nodiscard]] std::string shape() const;

 private:
  Py_buffer view_{};
};

/// Whatever NumPy can make an array of doubles from. It is copied only if it is not one already.
class Table {
 public:
  Table(std::string_view name, py::handle value);

  [[nodiscard]] int dimensions() const { return buffer_->ndim; }
  [[nodiscard]] std::size_t size(int dimension) const {
    return static_cast<std::size_t>(buffer_->shape[dimension]);
  }
  [[nodiscard]] std::span<const double> numbers() const {
    return {static_cast<const double*>(buffer_->buf),
            static_cast<std::size_t>(buffer_->len) / sizeof(double)};
  }

  /// Raises the error for a table whose shape is not `wanted`.
  [[noreturn]] void refuse_shape(std::string_view wanted) const;

 private:
  std::string_view name_;
  Buffer buffer_;
};

}  // namespace pixellipse::python
