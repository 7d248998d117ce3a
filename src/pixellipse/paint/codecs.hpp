// Each pixel format as a codec: how a colour becomes a word of 8-bit channels, how such a word is
// narrowed to the stored bits and widened again, and how those bits are loaded and stored.
// Addresses count bytes, or bits in a 1-bit format.
#pragma once

#include <array>
#include <bit>
#include <concepts>
#include <cstring>

#include "pixellipse/paint/brush.hpp"
#include "pixellipse/paint/surface.hpp"
#include "pixellipse/sink.hpp"

namespace pixellipse::detail {

template <class Codec>
concept PixelCodec = requires(std::uint8_t* data, Address at, Word word, Color color) {
  { Codec::bits } -> std::convertible_to<int>;
  { Codec::toggled_channels } -> std::convertible_to<Word>;  // What `exclusive_or` changes.
  { Codec::pack(color) } -> std::same_as<Word>;
  { Codec::narrow(word) } -> std::same_as<Word>;
  { Codec::widen(word) } -> std::same_as<Word>;
  { Codec::load(data, at) } -> std::same_as<Word>;
  Codec::store(data, at, word);
};

/// The formats that store their channels as they are.
template <class Stored>
struct Verbatim {
  static constexpr int bits = 8 * sizeof(Stored);
  static constexpr Word narrow(Word word) { return word; }
  static constexpr Word widen(Word stored) { return stored; }
  static Word load(const std::uint8_t* data, Address at) {
    Stored value{};
    std::memcpy(&value, data + at, sizeof value);
    return value;
  }
  static void store(std::uint8_t* data, Address at, Word word) {
    const auto value = static_cast<Stored>(word);
    std::memcpy(data + at, &value, sizeof value);
  }
};

struct Argb32 : Verbatim<Word> {
  static constexpr Word toggled_channels = 0x00FFFFFF;
  static constexpr Word pack(Color color) {
    return Word{color.alpha} << 24 | Word{color.red} << 16 | Word{color.green} << 8 | color.blue;
  }
};

struct Rgba32 : Verbatim<Word> {
  static constexpr Word toggled_channels = std::bit_cast<Word>(Color{255, 255, 255, 0});
  static constexpr Word pack(Color color) { return std::bit_cast<Word>(color); }
};

struct Bgr24 : Argb32 {
  static constexpr int bits = 24;
  static Word load(const std::uint8_t* data, Address at) {
    return Word{data[at + 2]} << 16 | Word{data[at + 1]} << 8 | data[at];
  }
  static void store(std::uint8_t* data, Address at, Word word) {
    data[at] = static_cast<std::uint8_t>(word);
    data[at + 1] = static_cast<std::uint8_t>(word >> 8);
    data[at + 2] = static_cast<std::uint8_t>(word >> 16);
  }
};

template <std::endian Order>
struct Rgb565 : Verbatim<std::uint16_t> {
  static constexpr Word toggled_channels = Argb32::toggled_channels;
  static constexpr Word pack(Color color) { return Argb32::pack(color); }
  static constexpr Word narrow(Word word) {
    return ordered(scale_down<31>(word >> 16) << 11 | scale_down<63>(word >> 8) << 5 |
                   scale_down<31>(word));
  }
  static constexpr Word widen(Word stored) {
    const Word packed = ordered(stored);
    return scale_up<31>(packed >> 11) << 16 | scale_up<63>(packed >> 5) << 8 | scale_up<31>(packed);
  }

 private:
  static constexpr Word ordered(Word packed) {
    return Order == std::endian::native ? packed : (packed >> 8 | packed << 8) & 0xFFFF;
  }
  /// round(channel·255/Most), without a division.
  template <Word Most>
  static constexpr Word scale_up(Word channel) {
    return ((channel & Most) * ((255 << 16) / Most) + (1 << 15)) >> 16;
  }
  template <Word Most>
  static constexpr Word scale_down(Word channel) {
    return divide_by_255((channel & 255) * Most);
  }
};

struct Gray8 : Verbatim<std::uint8_t> {
  static constexpr Word toggled_channels = 0xFF;
  static constexpr Word pack(Color color) {
    return (77U * color.red + 150U * color.green + 29U * color.blue + 128) >> 8;
  }
};

struct Alpha8 : Gray8 {
  static constexpr Word pack(Color color) { return color.alpha; }
};

struct Mono1 : Gray8 {
  static constexpr int bits = 1;
  static constexpr Word narrow(Word word) { return word >> 7; }
  static constexpr Word widen(Word stored) { return stored * 255; }
  static Word load(const std::uint8_t* data, Address at) {
    return Word{data[at >> 3]} >> place(at) & 1;
  }
  static void store(std::uint8_t* data, Address at, Word stored) {
    const Word others = data[at >> 3] & ~(1U << place(at));
    data[at >> 3] = static_cast<std::uint8_t>(others | stored << place(at));
  }

 private:
  static constexpr Address place(Address at) { return 7 - (at & 7); }
};

/// Calls `use` with the format's codec.
template <class Use>
auto with_codec(Format format, Use use) {
  switch (format) {
    case Format::argb32:
      return use(Argb32{});
    case Format::rgba32:
      return use(Rgba32{});
    case Format::bgr24:
      return use(Bgr24{});
    case Format::rgb565_le:
      return use(Rgb565<std::endian::little>{});
    case Format::rgb565_be:
      return use(Rgb565<std::endian::big>{});
    case Format::gray8:
      return use(Gray8{});
    case Format::alpha8:
      return use(Alpha8{});
    default:
      break;
  }
  return use(Mono1{});
}

}  // namespace pixellipse::detail
