// A block is as many pixels of one codec, side by side, as a vector holds. `PixelBlock<Codec>`
// splits a block's bytes into 16-bit lanes of one channel each, and joins them again, so that one
// blend serves every format.

#include "pixellipse/paint/codecs.hpp"
#include "pixellipse/simd/lanes-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

using Bytes = Lanes<std::uint8_t>;
using Halves = Lanes<std::uint16_t>;
using Words = Lanes<Word>;

/// Only AVX-512 can load and store chosen bytes, without touching the others.
inline constexpr bool has_byte_masks = HWY_TARGET == HWY_AVX3;

/// The vector whose nth byte is `Function(n)`.
template <std::size_t (*Function)(std::size_t)>
PIXELLIPSE_INLINE Bytes byte_table() {
  static constexpr auto table = [] {
    std::array<std::uint8_t, Bytes::count> bytes{};
    for (std::size_t at = 0; at < bytes.size(); ++at) {
      bytes[at] = static_cast<std::uint8_t>(Function(at));
    }
    return bytes;
  }();
  return Bytes::load(table.data());
}

/// Byte n is byte `Function(n)` of `sixteen`, which repeats after that many bytes.
template <std::size_t (*Function)(std::size_t)>
PIXELLIPSE_INLINE Bytes picked(Bytes sixteen) {
  return hn::TableLookupBytes(sixteen.raw, byte_table<Function>().raw);
}

/// The memory of a block whose pixels have this many bytes.
template <std::size_t Size>
struct BlockMemory {
  using Pixel = std::conditional_t<Size == 1, std::uint8_t,
                                   std::conditional_t<Size == 2, std::uint16_t, Word>>;
  static constexpr std::size_t size = Size;
  static constexpr std::size_t pixels = Bytes::count / Size;

  PIXELLIPSE_INLINE static Bytes repeated(Word stored) {
    return bits_as<std::uint8_t>(Lanes<Pixel>{static_cast<Pixel>(stored)});
  }

  PIXELLIPSE_INLINE static Bytes load(const std::uint8_t* from) { return Bytes::load(from); }
  PIXELLIPSE_INLINE static void store(Bytes block, std::uint8_t* to) { block.store(to); }

  /// Bit n chooses pixel n.
  PIXELLIPSE_INLINE static Mask<Pixel> mask(std::uint64_t bits) {
    return {hn::LoadMaskBits(Tag<Pixel>{}, reinterpret_cast<const std::uint8_t*>(&bits))};
  }
};

/// Pixels of three bytes fill three quarters of a vector.
template <>
struct BlockMemory<3> {
  using Pixel = std::uint8_t;
  static constexpr std::size_t size = 3;
  static constexpr std::size_t pixels = Bytes::count / 4;

  PIXELLIPSE_INLINE static Bytes repeated(Word stored) {
    return picked<channel_of>(bits_as<std::uint8_t>(Words{stored}));
  }

  PIXELLIPSE_INLINE static Bytes load(const std::uint8_t* from) {
    const auto upper = hn::ZeroExtendVector(Half{}, hn::LoadU(Quarter{}, from + 2 * pixels));
    return hn::Combine(Tag<Pixel>{}, upper, hn::LoadU(Half{}, from));
  }

  PIXELLIPSE_INLINE static void store(Bytes block, std::uint8_t* to) {
    hn::StoreU(hn::LowerHalf(block.raw), Half{}, to);
    hn::StoreU(hn::LowerHalf(hn::UpperHalf(Half{}, block.raw)), Quarter{}, to + 2 * pixels);
  }

  PIXELLIPSE_INLINE static Mask<Pixel> mask(std::uint64_t bits) {
    const Words own = static_cast<Word>(bits) & ((1U << pixels) - 1);
    return {hn::TestBit(picked<byte_of_bit>(bits_as<Pixel>(own)).raw, byte_table<bit_of>().raw)};
  }

 private:
  using Half = hn::Half<Tag<Pixel>>;
  using Quarter = hn::Half<Half>;

  static constexpr std::size_t channel_of(std::size_t byte) { return byte % 3; }
  static constexpr std::size_t byte_of_bit(std::size_t byte) { return byte / 3 / 8; }
  static constexpr std::size_t bit_of(std::size_t byte) { return 1U << (byte / 3 % 8); }
};

/// Where each byte is a channel: the even bytes, and the odd ones.
template <class Codec>
struct PixelBlock : BlockMemory<step_of<Codec>> {
  using Channels = std::array<Halves, 2>;

  PIXELLIPSE_INLINE static Channels split(Bytes block) {
    const Halves pairs = bits_as<std::uint16_t>(block);
    return {pairs & 0xFF, hn::ShiftRight<8>(pairs.raw)};
  }

  PIXELLIPSE_INLINE static Bytes join(const Channels& channels) {
    return bits_as<std::uint8_t>(channels[0] | hn::ShiftLeft<8>(channels[1].raw));
  }

  /// A word's channels, in every pixel.
  PIXELLIPSE_INLINE static Channels channels_of(Word word) {
    return split(PixelBlock::repeated(word));
  }

  /// A byte for each pixel, in each of its channels. It may read a whole vector.
  PIXELLIPSE_INLINE static Channels spread(const std::uint8_t* values) {
    if constexpr (PixelBlock::size == 1) {
      return split(Bytes::load(values));
    } else {
      const Channels all = split(picked<pixel_of>(hn::LoadDup128(Tag<std::uint8_t>{}, values)));
      return {all[0], all[PixelBlock::size == 4 ? 0 : 1]};
    }
  }

 private:
  static constexpr std::size_t pixel_of(std::size_t byte) { return byte / PixelBlock::size % 16; }
};

/// Red, green and blue. The factors round as `Rgb565` does, for every value.
template <std::endian Order>
struct PixelBlock<Rgb565<Order>> : BlockMemory<2> {
  using Channels = std::array<Halves, 3>;

  PIXELLIPSE_INLINE static Channels split(Bytes block) {
    const Halves packed = ordered(bits_as<std::uint16_t>(block));
    // Each field moves to bit 5, where its factor fits 16 bits.
    return {scaled<8423>(Halves{hn::ShiftRight<6>(packed.raw)} & 0x03E0),
            scaled<4145>(packed & 0x07E0),
            scaled<8423>(Halves{hn::ShiftLeft<5>(packed.raw)} & 0x03E0)};
  }

  PIXELLIPSE_INLINE static Bytes join(const Channels& channels) {
    const Halves red = hn::ShiftLeft<11>(scaled<3984>(channels[0]).raw);
    const Halves green = hn::ShiftLeft<5>(scaled<8096>(channels[1]).raw);
    return bits_as<std::uint8_t>(ordered(red | green | scaled<3984>(channels[2])));
  }

  PIXELLIPSE_INLINE static Channels channels_of(Word word) {
    return {static_cast<std::uint16_t>(word >> 16 & 255),
            static_cast<std::uint16_t>(word >> 8 & 255), static_cast<std::uint16_t>(word & 255)};
  }

  PIXELLIPSE_INLINE static Channels spread(const std::uint8_t* values) {
    const hn::Rebind<std::uint8_t, Tag<std::uint16_t>> bytes;
    const Halves wide = hn::PromoteTo(Tag<std::uint16_t>{}, hn::LoadU(bytes, values));
    return {wide, wide, wide};
  }

 private:
  /// round(value·Factor/2¹⁵).
  template <std::int16_t Factor>
  PIXELLIPSE_INLINE static Halves scaled(Halves value) {
    using Signed = Lanes<std::int16_t>;
    return bits_as<std::uint16_t>(
        Signed{hn::MulFixedPoint15(bits_as<std::int16_t>(value).raw, Signed{Factor}.raw)});
  }

  static constexpr std::size_t other_of_pair(std::size_t byte) { return byte % 16 ^ 1; }

  PIXELLIPSE_INLINE static Halves ordered(Halves packed) {
    if constexpr (Order == std::endian::native) {
      return packed;
    } else {
      return bits_as<std::uint16_t>(picked<other_of_pair>(bits_as<std::uint8_t>(packed)));
    }
  }
};

PIXELLIPSE_END_KERNEL
