#include "pixellipse/geometry/dash.hpp"

#include <cmath>

#include "pixellipse/geometry/checks.hpp"
#include "pixellipse/geometry/units.hpp"

namespace pixellipse {

Dash::Dash(double on, double off, double offset) {
  using detail::refuse;
  using detail::require_range;
  if (require_range("a dash's length", on, 0, max_coordinate) &&
      require_range("the gap between dashes", off, 0, max_coordinate) &&
      (on + off >= least_period ||
       refuse("a dash's length plus its gap", on + off, "at least 0.25")) &&
      (std::isfinite(offset) ||
       refuse("the dashes' offset", offset, "a finite number of pixels"))) {
    on_ = on;
    off_ = off;
    offset_ = offset;
  }
}

}  // namespace pixellipse
