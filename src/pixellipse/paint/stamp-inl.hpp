// Stores one word at the addresses in a vector's lanes, with no list in between. Storing a pixel
// twice changes nothing, so `owned` only counts.
#if defined(PIXELLIPSE_STAMP_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_STAMP_INL
#undef PIXELLIPSE_STAMP_INL
#else
#define PIXELLIPSE_STAMP_INL
#endif

#include <bit>

#include "pixellipse/paint/blocks-inl.hpp"
#include "pixellipse/sink.hpp"

PIXELLIPSE_BEGIN_KERNEL

class Stamp {
 public:
  /// Offsets from an origin must fit 32 bits.
  Stamp(std::uint8_t* data, Word word) : data_{data}, word_{static_cast<std::int32_t>(word)} {}

  template <class Int>
  PIXELLIPSE_INLINE void put(Address origin, Lanes<Int> offsets, unsigned owned) {
    const hn::Rebind<std::int32_t, Tag<Int>> tag;
    hn::ScatterOffset(hn::Set(tag, word_), tag, reinterpret_cast<std::int32_t*>(data_ + origin),
                      low_words(offsets));
    written_ += static_cast<std::size_t>(std::popcount(owned));
  }

  /// Only the `owned` lanes may be stored.
  template <class Int>
  PIXELLIPSE_INLINE void put_only(Address origin, Lanes<Int> offsets, unsigned owned) {
    written_ += static_cast<std::size_t>(std::popcount(owned));
    const auto list = offsets.array();
    for (; owned != 0; owned &= owned - 1) {
      const Address at = origin + list[static_cast<std::size_t>(std::countr_zero(owned))];
      *reinterpret_cast<std::int32_t*>(data_ + at) = word_;
    }
  }

  [[nodiscard]] std::size_t written() const { return written_; }

 private:
  std::uint8_t* data_;
  std::int32_t word_;
  std::size_t written_ = 0;
};

PIXELLIPSE_END_KERNEL
#endif
