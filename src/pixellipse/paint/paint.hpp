#pragma once

#include <cstdint>

namespace pixellipse {

/// A colour with straight (not premultiplied) alpha.
struct Color {
  std::uint8_t red = 0;
  std::uint8_t green = 0;
  std::uint8_t blue = 0;
  std::uint8_t alpha = 255;
  friend bool operator==(const Color&, const Color&) = default;
};

/// How a colour meets the pixel already there. Below, mix(s, old, w) is
/// round((s·w + old·(255 − w))/255) in each channel, and α is round(alpha·coverage/255).
enum class Blend : std::uint8_t {
  over,          ///< mix(the colour made opaque, old, α).
  copy,          ///< mix(the colour premultiplied, old, coverage): replaces alpha too.
  exclusive_or,  ///< The stored bits XOR those of round(channel·α/255), so twice undoes it.
                 ///< A 32-bit pixel keeps its alpha; an `alpha8` pixel is XORed with α.
  add,           ///< old + mix(the colour made opaque, 0, α), stopping at 255.
};

/// A colour and its blend. A `Color` converts to a `Paint` that blends `over`.
struct Paint {
  constexpr Paint() noexcept = default;
  constexpr Paint(Color with_color, Blend with_blend = Blend::over) noexcept
      : color{with_color}, blend{with_blend} {}

  Color color{255, 255, 255};
  Blend blend = Blend::over;
  friend bool operator==(const Paint&, const Paint&) = default;
};

}  // namespace pixellipse
