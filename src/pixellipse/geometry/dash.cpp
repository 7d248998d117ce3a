#include "pixellipse/geometry/dash.hpp"

#include <cmath>

#include "pixellipse/geometry/checks.hpp"
#include "pixellipse/geometry/units.hpp"

namespace pixellipse {

Dash::Dash(double on, double off, double offset) : on_{on}, off_{off}, offset_{offset} {
  detail::require_range("a dash's length", on, 0, max_coordinate);
  detail::require_range("the gap between dashes", off, 0, max_coordinate);
  if (on + off < least_period) {
    detail::refuse("a dash's length plus its gap", on + off, "at least 0.25");
  }
  if (!std::isfinite(offset)) {
    detail::refuse("the dashes' offset", offset, "a finite number of pixels");
  }
}

}  // namespace pixellipse
