// How much of a shape its plan's window shows, roughly and in pixels.
#pragma once

#include "pixellipse/dispatch/plan.hpp"

namespace pixellipse::detail {

/// A part of a band.
struct Stretch {
  double length;  ///< Along the curve, counting the way across and the way down together.
  double width;   ///< 0 for a filled style.
};

Stretch visible_stretch(const Plan& plan);

/// The widest that a filled shape is in the window, across its longer direction.
double breadth_of_fill(const Plan& plan);

}  // namespace pixellipse::detail
