#pragma once

#include "pixellipse/dispatch/plan.hpp"

namespace pixellipse::detail {

/// The things that take time in drawing: how much of each a shape has, or the price of one. A
/// length is in pixels, and counts the way across and the way down together.
struct Items {
  double call = 0;
  double clipped = 0;  ///< The clip rectangle cuts the shape, which loses its symmetry.
  double arc = 0;
  double rows = 0;   ///< Those that are searched, whether they hold pixels or not.
  double curve = 0;  ///< The length of the curve that is followed.
  double giant = 0;  ///< It is so large that it needs wider numbers, and its visible part a search.
  double giant_rows = 0;
  double giant_curve = 0;
  double area = 0;
  double dashes = 0;
  double butt_ends = 0;  ///< The visible length of the dashes' ends, across the band.
  double round_ends = 0;
};

/// Found from the geometry alone, in a time that does not depend on the shape's size.
Items amounts_of(const Plan& plan);

}  // namespace pixellipse::detail
