// Long calls run in slices, between which Python can handle a signal such as Ctrl+C.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "pixellipse/pixellipse.hpp"

namespace pixellipse::python {

/// The most `estimated_seconds` in a slice, which then takes some tens of milliseconds at worst.
/// The estimate is for a surface, and painting or summing span by span can take many times as long.
inline constexpr double slice_on_surface = 8e-3;
inline constexpr double slice_by_spans = 0.5e-3;

/// Calls `step` without the GIL until it returns false. Raises what a signal's handler raises.
void interruptibly(const std::function<bool()>& step);

/// Hands `use` all the items in order, as many at a time as make the work of one slice.
template <typename Item>
void in_slices(const std::vector<Item>& items, const Rect& area, double slice, auto use) {
  std::span rest{items};
  interruptibly([&] {
    std::size_t count = 0;
    for (double work = 0; count < rest.size() && work < slice; ++count) {
      work += estimated_seconds(rest[count].shape, area);
    }
    use(rest.first(count));
    rest = rest.subspan(count);
    return !rest.empty();
  });
}

}  // namespace pixellipse::python
