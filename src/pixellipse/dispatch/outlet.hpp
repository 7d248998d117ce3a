#pragma once

#include "pixellipse/sink.hpp"

namespace pixellipse::detail {

/// What a surface and a kernel offer to a method. The default takes runs in order, and no more.
struct Outlet {
  bool takes_pixels = false;
  bool prefers_masks = false;
  Address step_y = 0;
};

}  // namespace pixellipse::detail
