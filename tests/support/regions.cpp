#include "support/regions.hpp"

#include <algorithm>
#include <utility>
#include <vector>

namespace pixellipse::testing {
namespace {

/// Spreads from a pixel over those like it: covered ones by sides and corners, blank ones by sides.
Mask flood(const Mask& mask, int start_x, int start_y) {
  const bool covered = mask.at(start_x, start_y) != 0;
  Mask reached{mask.window()};
  reached.set(start_x, start_y);
  std::vector<std::pair<int, int>> front{{start_x, start_y}};
  while (!front.empty()) {
    const std::pair from = front.back();
    front.pop_back();
    for_each_pixel(mask.window().intersection({from.first - 1, from.second - 1, 3, 3}),
                   [&](int x, int y) {
                     const bool neighbour = covered || x == from.first || y == from.second;
                     if (neighbour && (mask.at(x, y) != 0) == covered && reached.at(x, y) == 0) {
                       reached.set(x, y);
                       front.emplace_back(x, y);
                     }
                   });
  }
  return reached;
}

template <typename Predicate>
bool everywhere(const Rect& area, Predicate predicate) {
  bool all = true;
  for_each_pixel(area, [&](int x, int y) { all = all && predicate(x, y); });
  return all;
}

}  // namespace

std::vector<double> island_areas(Mask mask) {
  std::vector<double> areas;
  for_each_pixel(mask.window(), [&](int start_x, int start_y) {
    if (mask.at(start_x, start_y) == 0) {
      return;
    }
    const Mask island = flood(mask, start_x, start_y);
    double& area = areas.emplace_back();
    for_each_pixel(island.extent(), [&](int x, int y) {
      if (island.at(x, y) != 0) {
        area += mask.at(x, y) / 255.0;
        mask.set(x, y, 0);
      }
    });
  });
  return areas;
}

bool connected(const Mask& mask) {
  const Rect extent = mask.extent();
  for (int x = extent.x; x < extent.x + extent.width; ++x) {
    if (mask.at(x, extent.y) != 0) {
      return flood(mask, x, extent.y).count() == mask.count();
    }
  }
  return false;
}

Mask enclosed(const Mask& mask) {
  Mask region = flood(mask, mask.window().x, mask.window().y);
  for_each_pixel(mask.window(), [&](int x, int y) { region.set(x, y, 255 - region.at(x, y)); });
  return region;
}

bool includes(const Mask& whole, const Mask& part) {
  return everywhere(part.window(),
                    [&](int x, int y) { return part.at(x, y) == 0 || whole.at(x, y) != 0; });
}

int most_runs(const Mask& mask) {
  int most = 0;
  int runs = 0;
  for_each_pixel(mask.window(), [&](int x, int y) {
    const bool starts = mask.at(x, y) != 0 && mask.at(x - 1, y) == 0;
    runs = (x == mask.window().x ? 0 : runs) + (starts ? 1 : 0);
    most = std::max(most, runs);
  });
  return most;
}

bool mirror_symmetric(const Mask& mask) {
  const Rect box = mask.extent();
  return everywhere(box, [&](int x, int y) {
    return mask.at(x, y) == mask.at(2 * box.x + box.width - 1 - x, y) &&
           mask.at(x, y) == mask.at(x, 2 * box.y + box.height - 1 - y);
  });
}

}  // namespace pixellipse::testing
