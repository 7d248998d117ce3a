// Blending, on a word of four 8-bit channels in the order in which the format holds them.
#pragma once

#include <bit>
#include <cstdint>

#include "pixellipse/paint/paint.hpp"
#include "pixellipse/paint/surface.hpp"
#include "pixellipse/simd/inlining.hpp"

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

/// The sum of two words in each channel, stopping at 255.
constexpr Word saturated_sum(Word left, Word right) {
  constexpr Word even = 0x00FF00FF;
  const auto sum_even = [](Word one, Word other) {
    const Word sum = (one & even) + (other & even);
    return (sum | (sum >> 8 & even) * 255) & even;
  };
  return sum_even(left, right) | sum_even(left >> 8, right >> 8) << 8;
}

/// A colour's channels in a format's own order, with 8 bits for each.
constexpr Word pack(Format format, Color color) {
  const auto word = [alpha = Word{color.alpha}](Word high, Word middle, Word low) {
    return alpha << 24 | high << 16 | middle << 8 | low;
  };
  if (format == Format::argb32) [[likely]] {
    return word(color.red, color.green, color.blue);
  }
  switch (format) {
    case Format::rgba32:
    case Format::rgba32_straight:
      return std::bit_cast<Word>(color);
    case Format::rgb24:
      return word(color.blue, color.green, color.red);
    case Format::gray8:
    case Format::mono1:
    case Format::mono1_pages:
      return (77U * color.red + 150U * color.green + 29U * color.blue + 128) >> 8;
    case Format::alpha8:
      return color.alpha;
    default:
      return word(color.red, color.green, color.blue);
  }
}

constexpr bool is_straight(Format format) {
  return format == Format::argb32_straight || format == Format::rgba32_straight;
}

/// What a blend does with a source word, a weight and a pixel.
enum class Operation : std::uint8_t {
  mix,     ///< `over` and `copy`, which differ only in their source and weight.
  toggle,  ///< `exclusive_or`.
  add,
};

/// A paint made ready for one format.
struct Brush {
  Word source;
  std::uint32_t alpha;  ///< The weight of a fully covered pixel.
  Operation operation;

  static constexpr Brush of(Format format, Paint paint) {
    const auto [red, green, blue, alpha] = paint.color;
    if (paint.blend == Blend::over || paint.blend == Blend::add) [[likely]] {
      return {pack(format, {red, green, blue}), alpha,
              paint.blend == Blend::over ? Operation::mix : Operation::add};
    }
    if (paint.blend == Blend::exclusive_or) {
      // A source without alpha leaves the pixel's alone, unless that is all that it has.
      const std::uint8_t toggled_alpha = format == Format::alpha8 ? 255 : 0;
      return {pack(format, {red, green, blue, toggled_alpha}), alpha, Operation::toggle};
    }
    const auto scaled = [by = is_straight(format) ? 255U : paint.color.alpha](Word channel) {
      return static_cast<std::uint8_t>(divide_by_255(channel * by));
    };
    return {pack(format, {scaled(red), scaled(green), scaled(blue), alpha}), 255, Operation::mix};
  }

  /// Whether a fully covered pixel simply becomes `source`.
  [[nodiscard]] constexpr bool replaces() const {
    return alpha == 255 && operation == Operation::mix;
  }

  [[nodiscard]] constexpr std::uint32_t weight(std::uint32_t coverage) const {
    return divide_by_255(alpha * coverage);
  }

  /// From a pixel's stored bits to its new ones.
  template <class Codec>
  [[nodiscard]] PIXELLIPSE_INLINE constexpr Word blend(Word old, std::uint32_t with_weight) const {
    if (operation == Operation::toggle) {
      return old ^ Codec::narrow(mix(source, 0, with_weight));
    }
    if constexpr (requires { Codec::alpha_shift; }) {
      return blend_straight(old, with_weight, Codec::alpha_shift);
    } else {
      return Codec::narrow(operation == Operation::mix
                               ? mix(source, Codec::widen(old), with_weight)
                               : saturated_sum(mix(source, 0, with_weight), Codec::widen(old)));
    }
  }

 private:
  /// As `Format::argb32_straight` defines it.
  [[nodiscard]] PIXELLIPSE_INLINE constexpr Word blend_straight(Word old, std::uint32_t weight,
                                                                int shift) const {
    const std::uint32_t old_alpha = old >> shift & 255;
    const std::uint32_t added = (source >> shift & 255) * weight;
    const std::uint32_t total =
        added + old_alpha * (operation == Operation::add ? 255 : 255 - weight);
    const Word alpha_channel = Word{255} << shift;
    if (total > 255 * 255) {
      return saturated_sum(mix(source, 0, weight), mix(old, 0, old_alpha)) | alpha_channel;
    }
    const std::uint32_t share = total == 0 ? weight : (255 * added + total / 2) / total;
    return (mix(source, old, share) & ~alpha_channel) | divide_by_255(total) << shift;
  }
};

}  // namespace pixellipse::detail
