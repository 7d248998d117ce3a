#include "pixellipse/geometry/thickness.hpp"

#include "pixellipse/geometry/checks.hpp"
#include "pixellipse/geometry/fixed.hpp"

namespace pixellipse {

Thickness::Thickness(double pixels) {
  detail::require_range("thickness", pixels, 0, max_coordinate);
  units_ = detail::to_units(pixels);
}

}  // namespace pixellipse
