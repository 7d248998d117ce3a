#pragma once

#include <initializer_list>

#include "pixellipse/pixellipse.hpp"
#include "python/arguments.hpp"

namespace pixellipse::python {

/// What a call's keywords say: a scene's keys for one shape, less its geometry and colour.
struct Keywords {
  Shape shape{};
  Blend blend = Blend::over;
  py::handle arc{};  ///< Left unread, because there may be one for each row. Null if not given.
  bool group = false;
  int threads = 0;

  /// Reads keywords over these defaults. Each function takes those that choose pixels, and those
  /// in `own_keys`. A keyword that can have no effect gives a warning, as in a scene. `extra`, the
  /// positional arguments that were left over, must be empty.
  void read(const py::args& extra, const py::kwargs& given,
            std::initializer_list<std::string_view> own_keys);

  /// The one shape that they make of an ellipse.
  [[nodiscard]] Shape shape_of(py::handle ellipse) const;
};

}  // namespace pixellipse::python
