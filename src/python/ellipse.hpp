// The class `Ellipse`.
#pragma once

#include "pixellipse/pixellipse.hpp"
#include "python/arguments.hpp"

namespace pixellipse::python {

void define_ellipse(py::module_& module);

[[nodiscard]] Ellipse to_ellipse(std::string_view name, py::handle value);

}  // namespace pixellipse::python
