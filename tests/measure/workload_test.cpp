#include "measure/workload.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "pixellipse/spans.hpp"

namespace pixellipse::measure {
namespace {

TEST_CASE("workloads have their stated counts and radii, and are fully visible") {
  const Rect visible{workload_margin, workload_margin, workload_extent.width - 2 * workload_margin,
                     workload_extent.height - 2 * workload_margin};
  for (const Size& size : sizes) {
    for (const Workload& workload :
         {Workload{size, false}, Workload{size, true}, Workload{.size = size, .subpixel = true}}) {
      const std::vector<Placement> list = placements(workload);
      REQUIRE(list.size() == size.count);
      for (const Placement& next : list) {
        REQUIRE(std::min(next.radius_x, next.radius_y) >= size.min_radius);
        REQUIRE(std::max(next.radius_x, next.radius_y) <= size.max_radius);
        const Rect box = bounds({.ellipse = next.ellipse()});
        REQUIRE(box.intersection(visible) == box);
      }
      CHECK(workload.rotated ==
            std::ranges::any_of(list, [](const Placement& next) { return next.angle.value != 0; }));
      CHECK(workload.subpixel == std::ranges::any_of(list, [](const Placement& next) {
              return next.center.x != std::floor(next.center.x);
            }));
    }
  }
}

TEST_CASE("a thin workload is thin") {
  CHECK(std::ranges::all_of(placements({.thin = true}), [](const Placement& next) {
    return next.radius_x >= medium.min_radius && next.radius_y >= 1 && next.radius_y <= 3;
  }));
}

TEST_CASE("the workloads are the same everywhere, so that figures can be compared") {
  std::uint32_t sum = 0;
  for (const Placement& next : placements({})) {
    for (const double value : {next.center.x, next.center.y, next.angle.value * 64,
                               1.0 * next.radius_x, 1.0 * next.radius_y}) {
      sum = sum * 31 + static_cast<std::uint32_t>(value);
    }
  }
  CHECK(sum == 1327453066);
}

}  // namespace
}  // namespace pixellipse::measure
