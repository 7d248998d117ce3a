#include "python/table.hpp"

#include <algorithm>
#include <cmath>

#include "python/ellipse.hpp"

namespace pixellipse::python {
namespace {

constexpr std::size_t numbers_in_row = 5;

py::object as_doubles(std::string_view name, py::handle value) {
  constexpr std::string_view remedy = "leave those rows out, as np.ma.compress_rows does";
  refuse_masked(name, value, remedy);
  if (is_list(value)) {
    for (const py::handle row : value) {
      if (!is_list(row) && !PyLong_Check(row.ptr()) && !PyFloat_Check(row.ptr())) {
        refuse_masked(name, row, remedy);
      }
    }
  }
  try {
    if (!value.is_none()) {  // NumPy would take it for NaN.
      return call("numpy", "require", py::make_tuple(value, "float64", "CA"));
    }
  } catch (const py::error_already_set& error) {
    if (error.matches(PyExc_OverflowError)) {
      refuse_too_large(name);
    }
    if (!error.matches(PyExc_ValueError) && !error.matches(PyExc_TypeError)) {
      throw;
    }
  }
  throw py::type_error{complaint(name, "numbers, in rows of one length", value)};
}

/// Whether `rows` is a sequence that starts with an ellipse. It is asked by iteration, since a data
/// frame takes an index for a label.
bool holds_ellipses(py::handle rows) {
  if (length_of(rows) <= 0) {
    return false;
  }
  const auto first = py::reinterpret_steal<py::object>(into_python([&]() -> PyObject* {
    PyObject* const iterator = PyObject_GetIter(rows.ptr());
    PyObject* const item = iterator != nullptr ? PyIter_Next(iterator) : nullptr;
    Py_XDECREF(iterator);
    return item;
  }));
  PyErr_Clear();  // A memoryview of a table cannot be iterated.
  return first && py::isinstance<Ellipse>(first);
}

}  // namespace

Table::Table(std::string_view name, py::handle value)
    : name_{name}, buffer_{as_doubles(name, value)} {}

void Table::refuse_shape(const std::string& wanted) const {
  throw py::value_error{std::string{name_} + " must be " + wanted + ", not of the shape " +
                        buffer_.shape()};
}

Column::Column(std::string_view name, py::handle value, std::size_t rows, std::string_view entry,
               const std::function<bool(std::size_t)>& takes)
    : table_{name, value} {
  const auto numbers = table_.numbers();
  if (rows == 0 && numbers.empty()) {
    return;
  }
  // A plain list is one entry, unless entries are single numbers. Its length never decides.
  const bool singles = !takes(2) && !takes(3) && !takes(4);
  const int dimensions = table_.dimensions();
  const bool each = dimensions == 2 || (dimensions == 1 && singles && numbers.size() != 1);
  width_ = each ? numbers.size() / std::max<std::size_t>(table_.size(0), 1) : numbers.size();
  step_ = each ? width_ : 0;
  if (dimensions > 2 || (each && table_.size(0) != rows) || !takes(width_)) {
    table_.refuse_shape(std::string{entry} + ", or " + std::to_string(rows) + " rows of that");
  }

  // NumPy rounds large integers, and takes None for NaN. Only the objects themselves can tell.
  const auto doubtful = [](double real) {
    return std::isnan(real) || std::abs(real) >= Number::least_rounded;
  };
  if (std::ranges::any_of(numbers, doubtful)) {
    const py::object objects = call("numpy", "asarray", py::make_tuple(value, "object"));
    const py::object flat = call("numpy", "ravel", py::make_tuple(objects));
    for (const double real : numbers) {
      const py::object item = item_of(flat, exact_.size());
      if (item.is_none()) {
        throw py::type_error{complaint(name, "numbers", item)};
      }
      exact_.push_back(Number::of(real, item));
    }
  }
}

Numbers Column::operator[](std::size_t row) const {
  Numbers entry{.count = width_};
  for (std::size_t index = 0; index < width_; ++index) {
    const std::size_t place = row * step_ + index;
    entry.list[index] = exact_.empty() ? Number::of(table_.numbers()[place]) : exact_[place];
  }
  return entry;
}

Rows::Rows(py::handle rows, const Keywords& keywords) : model_{keywords.shape} {
  if (holds_ellipses(rows)) {
    for (const py::handle item : call("builtins", "list", py::make_tuple(rows))) {
      ellipses_.push_back(to_ellipse("every row, like the first,", item));
    }
  } else {
    const Table& table = table_.emplace("rows", rows);
    const bool empty_list = table.dimensions() == 1 && table.size(0) == 0;
    if (!empty_list && (table.dimensions() != 2 || table.size(1) != numbers_in_row)) {
      table.refuse_shape("ellipses, or a table (N, 5) of x, y, rx, ry and angle");
    }
  }
  if (keywords.arc) {
    arcs_.emplace("arc", keywords.arc, count(), "(from, to)",
                  [](std::size_t numbers) { return numbers == 2; });
  }
}

Shape Rows::shape_in(std::size_t row) const {
  Shape shape = model_;
  if (table_) {
    const auto numbers = table_->numbers().subspan(row * numbers_in_row, numbers_in_row);
    shape.ellipse =
        Ellipse::from_radii({numbers[0], numbers[1]}, numbers[2], numbers[3], Degrees{numbers[4]});
  } else {
    shape.ellipse = ellipses_[row];
  }
  if (arcs_) {
    const Numbers ends = (*arcs_)[row];
    shape.arc = Arc{Degrees{ends.list[0].real}, Degrees{ends.list[1].real}};
  }
  return shape;
}

}  // namespace pixellipse::python
