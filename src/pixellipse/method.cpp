#include "pixellipse/method.hpp"

#include <array>

#include "pixellipse/dispatch/plan.hpp"
#include "pixellipse/dispatch/table.hpp"

namespace pixellipse {
namespace {

struct Description {
  std::string_view name;
  std::string_view reason;
};

constexpr std::array<Description, 12> descriptions{{
    {"Nothing", "No pixel of the shape can be seen, so nothing is walked."},
    {"Paper's loops",
     "The rule is published: the paper's own loops follow the whole curve, visible or not."},
    {"Quarter walk",
     "An upright outline in full view, centred on a whole or half pixel: one integer decision "
     "gives four pixels."},
    {"Half walk",
     "An outline in full view, centred on a whole or half pixel: one integer decision gives a "
     "pixel and its opposite."},
    {"Walk",
     "An outline that is cut off, or centred between pixels, has no symmetry to use: each visible "
     "pixel takes its own integer decision."},
    {"Wide walk",
     "An outline this large outgrows 64-bit integers, so its visible pixels are walked in two "
     "words each."},
    {"Row masks",
     "A shape at most 32 pixels wide is too short to walk: its rows are found together, and each "
     "is stored through a bit mask."},
    {"Rows",
     "A fill, an interior, or an outline that is flat or just touches a row or column: integer "
     "tests find the ends of each row, and whole runs are stored."},
    {"Wide rows",
     "A shape this large outgrows 64-bit integers, so its visible rows are found in two words "
     "each."},
    {"Contours",
     "A stroke, a cap or a closed arc is defined by distance: each row is cut where it crosses the "
     "inner and the outer edge."},
    {"Coverage",
     "With antialiasing, the shape's boundary is traced in short steps, and a running "
     "sum of their areas along each row gives every pixel's coverage."},
    {"Dash mask",
     "Dashes without antialiasing: the shape is found without them, and then each dash keeps the "
     "pixels between its two ends."},
}};

}  // namespace

Method method_for(const Surface& surface, const Shape& shape, Kernel kernel) noexcept {
  const detail::Outlet outlet = detail::KernelTable::of(kernel).outlet_for(surface);
  return detail::Plan{shape, detail::Area::of(surface.clip()), outlet}.method;
}

std::string_view name_of(Method method) noexcept {
  return descriptions[static_cast<std::size_t>(method)].name;
}

std::string_view reason_for(Method method) noexcept {
  return descriptions[static_cast<std::size_t>(method)].reason;
}

}  // namespace pixellipse
