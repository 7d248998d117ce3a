// Scattered pixels, one in each lane. A CPU's own gathers and scatters are slower, and only move
// whole words. A pixel of three bytes moves in two parts, each straight between memory and a lane.

#include "pixellipse/paint/codecs.hpp"
#include "pixellipse/simd/lanes-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// Calls `move(part, byte, address)` for each part of the pixels in 16 bytes of lanes, where `part`
/// is a tag of the part's type and `byte` is its place in those lanes.
template <class Codec, class D, class Move>
PIXELLIPSE_INLINE void for_each_part(const Offset* offsets, Move move) {
  constexpr std::size_t lane_bytes = sizeof(hn::TFromD<D>);
  constexpr std::size_t count = 16 / lane_bytes;
  PIXELLIPSE_UNROLL
  for (std::size_t lane = 0; lane < count; ++lane) {
    const Address at = offsets[lane];
    if constexpr (Codec::bits == 24) {
      move(hn::Full128<std::uint16_t>{}, lane * lane_bytes, at);
      move(hn::Full128<std::uint8_t>{}, lane * lane_bytes + 2, at + 2);
    } else {
      move(hn::Full128<hwy::UnsignedFromSize<step_of<Codec>>>{}, lane * lane_bytes, at);
    }
  }
}

template <class Codec, class D>
PIXELLIPSE_INLINE hn::Vec<D> gather(D tag, Memory memory, const Offset* offsets) {
  if constexpr (sizeof(hn::Vec<D>) > 16) {
    const hn::Half<D> half;
    return hn::Combine(tag, gather<Codec>(half, memory, offsets + hn::Lanes(half)),
                       gather<Codec>(half, memory, offsets));
  } else {
    auto pixels = hn::Zero(tag);
    for_each_part<Codec, D>(
        offsets, [&](auto parts, std::size_t byte, Address at) PIXELLIPSE_LAMBDA {
          using Part = hn::TFromD<decltype(parts)>;
          const auto part = static_cast<Part>(Verbatim<Part>::load(memory, at));
          pixels = hn::BitCast(
              tag, hn::InsertLane(hn::BitCast(parts, pixels), byte / sizeof part, part));
        });
    return pixels;
  }
}

template <class Codec, class D>
PIXELLIPSE_INLINE void scatter(D /*tag*/, hn::Vec<D> pixels, Memory memory, const Offset* offsets) {
  if constexpr (sizeof(hn::Vec<D>) > 16) {
    const hn::Half<D> half;
    scatter<Codec>(half, hn::LowerHalf(half, pixels), memory, offsets);
    scatter<Codec>(half, hn::UpperHalf(half, pixels), memory, offsets + hn::Lanes(half));
  } else {
    for_each_part<Codec, D>(
        offsets, [&](auto parts, std::size_t byte, Address at) PIXELLIPSE_LAMBDA {
          using Part = hn::TFromD<decltype(parts)>;
          Verbatim<Part>::store(memory, at,
                                hn::ExtractLane(hn::BitCast(parts, pixels), byte / sizeof(Part)));
        });
  }
}

PIXELLIPSE_END_KERNEL
