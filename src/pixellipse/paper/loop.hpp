#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace pixellipse::paper {

/// The paper's twelve inner loops: section 2's pair, then section 3's two cases of five subarcs.
enum class Loop : std::uint8_t {
  axis_x,  ///< From (0, b), stepping x.
  axis_y,  ///< From (a, 0), stepping y.
  subarc_1a,
  subarc_1b,
  subarc_1c,
  subarc_1d,
  subarc_1e,
  subarc_2a,
  subarc_2b,
  subarc_2c,
  subarc_2d,
  subarc_2e,
};

/// Every loop, in the paper's order.
inline constexpr std::array loops{Loop::axis_x,    Loop::axis_y,    Loop::subarc_1a,
                                  Loop::subarc_1b, Loop::subarc_1c, Loop::subarc_1d,
                                  Loop::subarc_1e, Loop::subarc_2a, Loop::subarc_2b,
                                  Loop::subarc_2c, Loop::subarc_2d, Loop::subarc_2e};

/// "axis-x", "axis-y", "1a" to "1e" or "2a" to "2e".
[[nodiscard]] constexpr std::string_view name(Loop loop) noexcept {
  constexpr std::array<std::string_view, loops.size()> names{
      "axis-x", "axis-y", "1a", "1b", "1c", "1d", "1e", "2a", "2b", "2c", "2d", "2e"};
  return names[static_cast<std::size_t>(loop)];
}

}  // namespace pixellipse::paper
