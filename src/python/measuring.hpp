// The functions that tell about a shape's pixels. The docstrings are in module.cpp.
#pragma once

#include "python/gil.hpp"

namespace pixellipse::python {

py::object mask(py::handle ellipse, py::handle size, const py::args& extra,
                const py::kwargs& given);

py::object coverage(py::handle ellipse, py::handle size, const py::args& extra,
                    const py::kwargs& given);

py::tuple bounding_slices(py::handle ellipse, py::handle size, const py::args& extra,
                          const py::kwargs& given);

py::tuple arc_bounding_slices(py::handle ellipse, py::handle size, const py::args& extra,
                              const py::kwargs& given);

py::object sum_many(py::handle array, py::handle rows, const py::args& extra,
                    const py::kwargs& given);

}  // namespace pixellipse::python
