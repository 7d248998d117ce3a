// The module's drawing functions. Each checks all of its arguments before it writes a pixel, and
// releases the GIL while it draws. The docstrings are in module.cpp.
#pragma once

#include "python/arguments.hpp"

namespace pixellipse::python {

std::size_t draw_one(py::handle array, py::handle ellipse, py::handle color,
                     const py::kwargs& given);

std::size_t draw_many(py::handle array, py::handle rows, py::handle colors,
                      const py::kwargs& given);

py::object mask(py::handle ellipse, py::handle shape, const py::kwargs& given);

py::object coverage(py::handle ellipse, py::handle shape, const py::kwargs& given);

}  // namespace pixellipse::python
