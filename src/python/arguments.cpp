#include "python/arguments.hpp"

#include <cmath>
#include <optional>

namespace pixellipse::python {
namespace {

std::optional<double> real_in(std::string_view name, py::handle value) {
  const double real = into_python([&] { return PyFloat_AsDouble(value.ptr()); });
  if (real == -1 && PyErr_Occurred() != nullptr) {
    const bool too_large = PyErr_ExceptionMatches(PyExc_OverflowError) != 0;
    PyErr_Clear();
    if (too_large) {
      refuse_too_large(name);
    }
    return {};
  }
  return real;
}

}  // namespace

std::string complaint(std::string_view name, std::string_view wanted, py::handle value) {
  const py::object brief = call("reprlib", "repr", py::make_tuple(value));
  return std::string{name} + " must be " + std::string{wanted} + ", not " +
         brief.cast<std::string>();
}

void warn(const std::string& message) {
  if (into_python([&] { return PyErr_WarnEx(PyExc_UserWarning, message.c_str(), 1); }) != 0) {
    throw py::error_already_set{};
  }
}

void refuse_too_large(std::string_view name) {
  throw py::value_error{std::string{name} + " must have no number that is too large for a float"};
}

void refuse_masked(std::string_view name, py::handle value, std::string_view remedy) {
  if (py::hasattr(value, "mask") &&
      py::bool_{call("numpy.ma", "is_masked", py::make_tuple(value))}) {
    throw py::value_error{std::string{name} + " must have no masked entries; " +
                          std::string{remedy}};
  }
}

Number Number::of(double real, py::handle object) {
  if (std::abs(real) >= least_rounded && PyIndex_Check(object.ptr()) != 0) {
    const std::uint64_t bits = PyLong_AsUnsignedLongLongMask(object.ptr());
    if (PyErr_Occurred() == nullptr) {
      return {real, bits};
    }
    PyErr_Clear();  // Any array offers to be an index.
  }
  return of(real);
}

double to_number(std::string_view name, py::handle value) {
  if (const auto real = real_in(name, value)) {
    return *real;
  }
  throw py::type_error{complaint(name, "a number", value)};
}

Numbers to_numbers(std::string_view name, std::string_view wanted, py::handle value,
                   std::size_t least, std::size_t most) {
  const Py_ssize_t length = length_of(value);
  if (length < 0 && least > 1) {
    throw py::type_error{complaint(name, wanted, value)};
  }
  Numbers numbers{.count = length < 0 ? 1 : static_cast<std::size_t>(length)};
  if (numbers.count < least || numbers.count > most) {
    throw py::value_error{complaint(name, wanted, value)};
  }
  for (std::size_t index = 0; index < numbers.count; ++index) {
    const auto item =
        length < 0 ? py::reinterpret_borrow<py::object>(value) : item_of(value, index);
    const auto real = real_in(name, item);
    if (!real) {
      throw py::type_error{complaint(name, wanted, value)};
    }
    numbers.list.at(index) = Number::of(*real, item);
  }
  return numbers;
}

std::array<double, 2> to_pair(std::string_view name, std::string_view wanted, py::handle value) {
  const Numbers pair = to_numbers(name, wanted, value, 2, 2);
  return {pair.list[0].real, pair.list[1].real};
}

Py_ssize_t length_of(py::handle value) {
  if (PySequence_Check(value.ptr()) == 0 || PyUnicode_Check(value.ptr()) != 0) {
    return -1;
  }
  const Py_ssize_t length = into_python([&] { return PySequence_Size(value.ptr()); });
  if (length < 0) {
    PyErr_Clear();  // An array without dimensions has none.
  }
  return length;
}

bool is_list(py::handle value) {
  return PyList_Check(value.ptr()) != 0 || PyTuple_Check(value.ptr()) != 0;
}

// A pandas Series takes an index for a label, but its `iloc` takes positions.
py::object item_of(py::handle sequence, std::size_t index) {
  auto items = py::reinterpret_borrow<py::object>(sequence);
  if (!is_list(sequence) && py::hasattr(py::type::handle_of(sequence), "iloc")) {
    items = owned(into_python([&] { return PyObject_GetAttrString(sequence.ptr(), "iloc"); }));
  }
  return owned(
      into_python([&] { return PySequence_GetItem(items.ptr(), static_cast<Py_ssize_t>(index)); }));
}

}  // namespace pixellipse::python
