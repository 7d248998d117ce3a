// The kernel that every build has: the same code as the others, over single numbers.
#include "pixellipse/dispatch/run-inl.hpp"
#include "pixellipse/dispatch/table.hpp"

namespace pixellipse::detail {
namespace scalar {

std::size_t draw_many(const Surface& surface, std::span<const Figure* const> figures) {
  return draw_each(surface, figures, draw_one);
}

}  // namespace scalar

const KernelTable scalar_kernel{"scalar",
                                scalar::draw_one,
                                scalar::draw_many,
                                scalar::rasterize_runs,
                                scalar::painter_for,
                                scalar::outlet_for};

}  // namespace pixellipse::detail
