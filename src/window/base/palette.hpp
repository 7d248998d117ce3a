// Every colour of the window.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "pixellipse/paint/paint.hpp"
#include "pixellipse/paper/loop.hpp"

namespace pixellipse::window::palette {

constexpr Color rgb(std::uint32_t hex, std::uint8_t alpha = 255) {
  return {static_cast<std::uint8_t>(hex >> 16), static_cast<std::uint8_t>(hex >> 8),
          static_cast<std::uint8_t>(hex), alpha};
}

constexpr Color faded(Color color, std::uint8_t alpha) {
  return {color.red, color.green, color.blue, alpha};
}

inline constexpr Color backdrop = rgb(0x111419);  ///< The canvas, around the framebuffer.
inline constexpr Color ink = rgb(0x090b0f);       ///< Behind the stepped and compared pixels.
inline constexpr Color panel = rgb(0x181c23);
inline constexpr Color popup = rgb(0x1e232c);
inline constexpr Color line = rgb(0x2b313d);
inline constexpr Color control = rgb(0x272d38);
inline constexpr Color hovered = rgb(0x333b49);
inline constexpr Color chosen = rgb(0x2f5586);
inline constexpr Color chosen_hovered = rgb(0x39669f);
inline constexpr Color text = rgb(0xe4e8ef);
inline constexpr Color dim = rgb(0x98a2b3);
inline constexpr Color faint = rgb(0x606a7b);

inline constexpr Color blue = rgb(0x62aeff);
inline constexpr Color amber = rgb(0xffb340);
inline constexpr Color green = rgb(0x5fd4a0);
inline constexpr Color violet = rgb(0xb79cff);
inline constexpr Color red = rgb(0xff7a85);

/// The compare view: pixels of both rules, of the first alone, and of the second alone.
inline constexpr Color shared = rgb(0x7b8597);
inline constexpr Color first_only = amber;
inline constexpr Color second_only = blue;

/// Loops that meet on one ellipse differ in colour.
constexpr Color of(paper::Loop loop) {
  constexpr std::array colors{amber, blue, red, green, violet};
  const auto index = static_cast<std::size_t>(loop);
  const auto first_subarc = static_cast<std::size_t>(paper::Loop::subarc_1a);
  return colors[index < first_subarc ? index : (index - first_subarc) % colors.size()];
}

/// A race's kernels, from the scalar one on, and its batch. None is a loop's colour.
constexpr Color of_kernel(std::size_t index) {
  constexpr std::array colors{rgb(0xf08fd8), rgb(0xd5e04a), rgb(0x3fd6ee), rgb(0x8f9dff)};
  return colors[index % colors.size()];
}
inline constexpr Color threads = rgb(0xff8f4d);

/// Colours of which neighbours are far apart in hue, for a vector's lanes and the like.
constexpr Color of_lane(std::size_t index) {
  constexpr std::array colors{rgb(0x3fd6ee), rgb(0xff8f4d), rgb(0x8be05a), rgb(0xf08fd8),
                              rgb(0xffe14d), rgb(0x8f9dff), rgb(0xff6b6b), rgb(0x4fe0b5)};
  return colors[index % colors.size()];
}

}  // namespace pixellipse::window::palette
