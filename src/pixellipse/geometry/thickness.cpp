#include "pixellipse/geometry/thickness.hpp"

#include "pixellipse/geometry/checks.hpp"
#include "pixellipse/geometry/fixed.hpp"

namespace pixellipse {

Thickness::Thickness(double pixels)
    : units_{detail::require_range("thickness", pixels, 0, max_coordinate)
                 ? detail::to_units(pixels)
                 : 0} {}

}  // namespace pixellipse
