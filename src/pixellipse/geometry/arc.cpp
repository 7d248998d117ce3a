#include "pixellipse/geometry/arc.hpp"

#include "pixellipse/geometry/angle.hpp"

namespace pixellipse {

Arc::Arc(Degrees from, Degrees to) : from_{from}, to_{to} {
  detail::require_finite("the arc's start", from);
  detail::require_finite("the arc's end", to);
}

bool Arc::empty() const noexcept {
  return !whole() && detail::to_picodegrees(from_) == detail::to_picodegrees(to_);
}

}  // namespace pixellipse
