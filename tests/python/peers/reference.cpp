// The medium workload and its batch in C++, which benchmark.py calls through ctypes.
#include <algorithm>

#include "measure/workload.hpp"

using namespace pixellipse;

namespace {

const std::vector<measure::Placement>& workload(bool rotated) {
  static const std::array lists{measure::placements({.rotated = false}),
                                measure::placements({.rotated = true})};
  return lists.at(rotated ? 1 : 0);
}

}  // namespace

/// Writes up to `room` rows of x, y, rx, ry and angle, and returns the workload's size.
extern "C" int workload_rows(bool rotated, double* rows, int room) {
  const auto& ellipses = workload(rotated);
  const auto count = static_cast<int>(ellipses.size());
  for (const auto& [center, rx, ry, angle] :
       std::span{ellipses}.first(static_cast<std::size_t>(std::min(count, room)))) {
    const std::array row{center.x, center.y, 1.0 * rx, 1.0 * ry, angle.value};
    rows = std::copy(row.begin(), row.end(), rows);
  }
  return count;
}

/// What a C++ program does in place of `draw_many`: it makes the figures, and draws them in white.
extern "C" int draw_workload(bool rotated, bool fill, void* pixels, int channels, int threads) {
  const auto [width, height] = measure::workload_extent;
  const Surface surface{pixels, width, height, width * channels,
                        channels == 3 ? Format::rgb24 : Format::rgba32_straight};
  const Figure model{{.style = fill ? Style::fill : Style::outline}};
  return static_cast<int>(
      draw_batch(surface, measure::figures(workload(rotated), model), {.threads = threads}));
}
