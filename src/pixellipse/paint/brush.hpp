// Blending, on a word of four 8-bit channels whose meaning is the codec's business.
#pragma once

#include <cstdint>

#include "pixellipse/paint/paint.hpp"

namespace pixellipse::detail {

using Word = std::uint32_t;

/// round(value/255), for values up to 255².
constexpr std::uint32_t divide_by_255(std::uint32_t value) {
  return (value + 128) * 257 >> 16;
}

/// round((source·weight + old·(255 − weight))/255) in each channel, two channels at a time.
constexpr Word mix(Word source, Word old, std::uint32_t weight) {
  constexpr Word even = 0x00FF00FF;
  const auto mix_even = [weight](Word over, Word under) {
    const Word sum = (over & even) * weight + (under & even) * (255 - weight) + 0x00800080;
    return (sum + (sum >> 8 & even)) >> 8 & even;
  };
  return mix_even(source, old) | mix_even(source >> 8, old >> 8) << 8;
}

/// A paint made ready for one format. Every blend comes down to mixing in `source`, or to XORing
/// it.
struct Brush {
  Word source;
  std::uint32_t alpha;
  bool toggles;

  template <class Codec>
  static constexpr Brush of(Paint paint) {
    const auto [red, green, blue, alpha] = paint.color;
    const Word opaque = Codec::pack({red, green, blue});
    if (paint.blend == Blend::over) [[likely]] {
      return {opaque, alpha, false};
    }
    if (paint.blend == Blend::exclusive_or) {
      return {opaque & Codec::toggled_channels, alpha, true};
    }
    const auto scaled = [paint](std::uint32_t channel) {
      return static_cast<std::uint8_t>(divide_by_255(channel * paint.color.alpha));
    };
    return {Codec::pack({scaled(red), scaled(green), scaled(blue), alpha}), 255, false};
  }

  /// Whether a fully covered pixel simply becomes `source`.
  [[nodiscard]] constexpr bool replaces() const { return alpha == 255 && !toggles; }

  [[nodiscard]] constexpr std::uint32_t weight(std::uint32_t coverage) const {
    return divide_by_255(alpha * coverage);
  }

  /// From a pixel's stored bits to its new ones.
  template <class Codec>
  [[nodiscard]] constexpr Word blend(Word old, std::uint32_t with_weight) const {
    return toggles ? old ^ Codec::narrow(mix(source, 0, with_weight))
                   : Codec::narrow(mix(source, Codec::widen(old), with_weight));
  }
};

}  // namespace pixellipse::detail
