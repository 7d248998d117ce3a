// How pixels lie in memory. A codec loads and stores one pixel's bits, widens those to a word of
// 8-bit channels, and narrows such a word again. Formats that differ only in the order or meaning
// of their channels share a codec.
#pragma once

#include <array>
#include <bit>
#include <cstring>

#include "pixellipse/paint/brush.hpp"
#include "pixellipse/sink.hpp"

namespace pixellipse::detail {

/// A surface's pixels.
struct Memory {
  std::uint8_t* data;
  std::ptrdiff_t stride;
};

/// Whole bytes that hold the channels as they are. Addresses count bytes.
template <class Stored>
struct Verbatim {
  static constexpr int bits = 8 * sizeof(Stored);
  static constexpr Word narrow(Word word) { return word; }
  static constexpr Word widen(Word stored) { return stored; }
  static Word load(Memory memory, Address at) {
    Stored value{};
    std::memcpy(&value, memory.data + at, sizeof value);
    return value;
  }
  static void store(Memory memory, Address at, Word stored) {
    const auto value = static_cast<Stored>(stored);
    std::memcpy(memory.data + at, &value, sizeof value);
  }
};

using OneByte = Verbatim<std::uint8_t>;
using FourBytes = Verbatim<Word>;

/// Four bytes with straight alpha, which lies this many bits up the word.
template <int AlphaShift>
struct Straight : FourBytes {
  static constexpr int alpha_shift = AlphaShift;
};

/// The word's low three bytes, the lowest first.
struct ThreeBytes : FourBytes {
  static constexpr int bits = 24;
  static Word load(Memory memory, Address at) {
    const std::uint8_t* const bytes = memory.data + at;
    return Word{bytes[2]} << 16 | static_cast<std::uint16_t>(bytes[1] << 8 | bytes[0]);
  }
  static void store(Memory memory, Address at, Word stored) {
    std::uint8_t* const bytes = memory.data + at;
    bytes[0] = static_cast<std::uint8_t>(stored);
    bytes[1] = static_cast<std::uint8_t>(stored >> 8);
    bytes[2] = static_cast<std::uint8_t>(stored >> 16);
  }
};

template <std::endian Order>
struct Rgb565 : Verbatim<std::uint16_t> {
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

/// Eight pixels of a row to a byte. Addresses count bits.
struct BitsAcross {
  static std::uint8_t* byte(Memory memory, Address at) { return memory.data + (at >> 3); }
  static constexpr Word place(Address at) { return 7 - static_cast<Word>(at & 7); }
};

/// Eight pixels of a column to a byte. An address holds the row above the column.
struct BitsDown {
  static constexpr int column_bits = 14;
  static_assert(max_surface_side <= 1 << column_bits);

  static std::uint8_t* byte(Memory memory, Address at) {
    return memory.data + (at >> (column_bits + 3)) * memory.stride +
           (at & ((1 << column_bits) - 1));
  }
  static constexpr Word place(Address at) { return static_cast<Word>(at >> column_bits & 7); }
};

template <class Packing>
struct OneBit : Packing {
  static constexpr int bits = 1;
  static constexpr Word narrow(Word word) { return word >> 7; }
  static constexpr Word widen(Word stored) { return stored * 255; }
  static Word load(Memory memory, Address at) {
    return Word{*Packing::byte(memory, at)} >> Packing::place(at) & 1;
  }
  static void store(Memory memory, Address at, Word stored) {
    std::uint8_t& byte = *Packing::byte(memory, at);
    const Word place = Packing::place(at);
    byte = static_cast<std::uint8_t>((byte & ~(1U << place)) | stored << place);
  }
};

/// The step between the addresses of two pixels side by side.
template <class Codec>
inline constexpr int step_of = (Codec::bits + 7) / 8;

/// Calls `use` with the format's codec.
template <class Use>
constexpr auto with_codec(Format format, Use use) {
  switch (format) {
    case Format::argb32:
    case Format::rgba32:
      break;
    case Format::argb32_straight:
      return use(Straight<24>{});
    case Format::rgba32_straight:
      return use(Straight<std::countr_zero(pack(Format::rgba32, {0, 0, 0, 1}))>{});
    case Format::bgr24:
    case Format::rgb24:
      return use(ThreeBytes{});
    case Format::rgb565_le:
      return use(Rgb565<std::endian::little>{});
    case Format::rgb565_be:
      return use(Rgb565<std::endian::big>{});
    case Format::gray8:
    case Format::alpha8:
      return use(OneByte{});
    case Format::mono1:
      return use(OneBit<BitsAcross>{});
    case Format::mono1_pages:
      return use(OneBit<BitsDown>{});
  }
  return use(FourBytes{});
}

/// A table, by format, of what `make` gives for its codec.
template <class Make>
constexpr auto for_each_format(Make make) {
  constexpr auto count = static_cast<std::size_t>(Format::mono1_pages) + 1;
  std::array<decltype(make(FourBytes{})), count> table{};
  for (std::size_t format = 0; format < count; ++format) {
    table[format] = with_codec(static_cast<Format>(format), make);
  }
  return table;
}

inline constexpr auto format_bits =
    for_each_format([]<class Codec>(Codec) { return std::uint8_t{Codec::bits}; });

constexpr int bits_of(Format format) {
  return format_bits[static_cast<std::size_t>(format)];
}

constexpr Address address_step_x(Format format) {
  return (bits_of(format) + 7) / 8;
}

constexpr Address address_step_y(Format format, std::ptrdiff_t stride) {
  if (bits_of(format) > 1) [[likely]] {
    return stride;
  }
  return format == Format::mono1 ? 8 * stride : 1 << BitsDown::column_bits;
}

/// A word whose first bytes in memory are the pixel with these channels.
inline Word stored_bytes(Format format, Word channels) {
  std::array<std::uint8_t, sizeof(Word)> bytes{};
  with_codec(format, [&]<class Codec>(Codec) {
    Codec::store({bytes.data(), 0}, 0, Codec::narrow(channels));
  });
  return std::bit_cast<Word>(bytes);
}

}  // namespace pixellipse::detail
