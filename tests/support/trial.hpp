#pragma once

#include "support/canvas.hpp"

namespace pixellipse::testing {

/// One call of `draw`, with everything that it depends on.
struct Trial {
  Shape shape{};
  Layout layout{};
  Paint paint{};
  Rect clip{0, 0, max_surface_side, max_surface_side};

  [[nodiscard]] Rect window() const { return layout.area().intersection(clip); }
};

std::ostream& operator<<(std::ostream& out, const Trial& trial);

// Each check below throws `std::logic_error` with the fault and with the input as C++. A call
// that does not return ends the program instead.

/// Checks that the shape's spans in a window meet its definition.
/// Returns the worst error of coverage, out of 255.
double check_spans(const Shape& shape, const Rect& window);

/// Checks that every kernel blends each pixel of those spans once, counts them, and writes no more.
void check_kernels(const Trial& trial);

/// Both checks. Returns the worst error of coverage.
double check(const Trial& trial);

}  // namespace pixellipse::testing
