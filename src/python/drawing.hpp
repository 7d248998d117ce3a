// The functions that draw on the caller's image. Each checks all of its arguments before it writes
// a pixel, and releases the GIL while it draws. The docstrings are in module.cpp.
#pragma once

#include "python/gil.hpp"

namespace pixellipse::python {

std::size_t draw_one(py::handle array, py::handle ellipse, py::handle color, const py::args& extra,
                     const py::kwargs& given);

std::size_t draw_many(py::handle array, py::handle rows, py::handle colors, const py::args& extra,
                      const py::kwargs& given);

}  // namespace pixellipse::python
