#pragma once

#include <span>
#include <string>

#include "python/gil.hpp"

namespace pixellipse::python {

/// An array's memory, which stays in place while this lives. The buffer protocol ties the module to
/// no version of NumPy.
class Buffer {
 public:
  explicit Buffer(py::handle array) {
    if (PyObject_GetBuffer(array.ptr(), &view_, PyBUF_RECORDS_RO) != 0) {
      throw py::error_already_set{};
    }
  }
  Buffer(const Buffer&) = delete;
  Buffer& operator=(const Buffer&) = delete;
  ~Buffer() { PyBuffer_Release(&view_); }

  const Py_buffer* operator->() const { return &view_; }

  /// Bytes from one index to the next. A packed array need not give them, and ctypes does not.
  [[nodiscard]] Py_ssize_t stride(int dimension) const {
    if (view_.strides != nullptr) {
      return view_.strides[dimension];
    }
    Py_ssize_t bytes = view_.itemsize;
    for (int later = dimension + 1; later < view_.ndim; ++later) {
      bytes *= view_.shape[later];
    }
    return bytes;
  }

  /// As NumPy prints it: "(480, 640)".
  [[nodiscard]] std::string shape() const {
    py::list sides;
    for (const Py_ssize_t side : std::span{view_.shape, static_cast<std::size_t>(view_.ndim)}) {
      sides.append(side);
    }
    return py::str{py::tuple{sides}};
  }

 private:
  Py_buffer view_{};
};

}  // namespace pixellipse::python
