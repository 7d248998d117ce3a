#include "python/arguments.hpp"

namespace pixellipse::python {
namespace {

py::object as_doubles(std::string_view name, py::handle value) {
  const py::module_ numpy = py::module_::import("numpy");
  try {
    if (!value.is_none()) {  // NumPy would take it for NaN.
      return numpy.attr("require")(value, "float64", "CA");
    }
  } catch (const py::error_already_set& error) {
    if (!error.matches(PyExc_ValueError) && !error.matches(PyExc_TypeError)) {
      throw;
    }
  }
  throw py::type_error{complaint(name, "numbers, in rows of one length", value)};
}

}  // namespace

std::string complaint(std::string_view name, std::string_view wanted, py::handle value) {
  const py::object brief = py::module_::import("reprlib").attr("repr")(value);
  return std::string{name} + " must be " + std::string{wanted} + ", not " +
         brief.cast<std::string>();
}

double to_number(std::string_view name, py::handle value) {
  const double number = PyFloat_AsDouble(value.ptr());
  if (number == -1 && PyErr_Occurred() != nullptr) {
    PyErr_Clear();
    throw py::type_error{complaint(name, "a number", value)};
  }
  return number;
}

std::span<const double> to_numbers(std::string_view name, std::string_view wanted, py::handle value,
                                   std::size_t least, std::span<double> room) {
  const bool text = PyUnicode_Check(value.ptr()) != 0;
  const Py_ssize_t length = text ? -1 : PySequence_Size(value.ptr());
  if (length < 0) {
    PyErr_Clear();
    throw py::type_error{complaint(name, wanted, value)};
  }
  const auto count = static_cast<std::size_t>(length);
  if (count < least || count > room.size()) {
    throw py::value_error{complaint(name, wanted, value)};
  }
  const auto sequence = py::reinterpret_borrow<py::sequence>(value);
  for (std::size_t index = 0; index < count; ++index) {
    try {
      room[index] = to_number(name, py::object{sequence[index]});
    } catch (const py::type_error&) {
      throw py::type_error{complaint(name, wanted, value)};
    }
  }
  return room.first(count);
}

std::array<double, 2> to_pair(std::string_view name, std::string_view wanted, py::handle value) {
  std::array<double, 2> pair{};
  to_numbers(name, wanted, value, pair.size(), pair);
  return pair;
}

Buffer::Buffer(py::handle array) {
  if (PyObject_GetBuffer(array.ptr(), &view_, PyBUF_RECORDS_RO) != 0) {
    throw py::error_already_set{};
  }
}

std::string Buffer::shape() const {
  py::list sides;
  for (const Py_ssize_t side : std::span{view_.shape, static_cast<std::size_t>(view_.ndim)}) {
    sides.append(side);
  }
  return py::str{py::tuple{sides}};
}

Table::Table(std::string_view name, py::handle value)
    : name_{name}, buffer_{as_doubles(name, value)} {}

void Table::refuse_shape(std::string_view wanted) const {
  throw py::value_error{std::string{name_} + " must have the shape " + std::string{wanted} +
                        ", not " + buffer_.shape()};
}

}  // namespace pixellipse::python
