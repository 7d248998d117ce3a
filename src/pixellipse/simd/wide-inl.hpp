// Integers of 96 bits in lanes, and the operations in which they differ from narrower ones.

#include "pixellipse/geometry/int128.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// The low 96 bits of an `Int128`, as high·2³² + low. Sums carry nothing from one part to the
/// other, so `low` grows. Over the longest walk, of 2¹⁴ steps, a slope's stays under 2⁴⁸ if it was
/// `carried` at the start, and that of σ, which sums the slopes, under 2⁶³.
template <>
struct Lanes<Int128> {
  using Part = Lanes<std::int64_t>;

  Lanes() = default;
  PIXELLIPSE_INLINE Lanes(Part high_part, Part low_part) : high{high_part}, low{low_part} {}
  PIXELLIPSE_INLINE Lanes(Int128 value)
      : high{static_cast<std::int64_t>(value >> 32)},
        low{std::int64_t{static_cast<std::uint32_t>(value)}} {}

  PIXELLIPSE_INLINE Lanes operator-() const { return {-high, -low}; }
  PIXELLIPSE_INLINE Lanes operator+(Lanes other) const {
    return {high + other.high, low + other.low};
  }
  PIXELLIPSE_INLINE Lanes operator-(Lanes other) const {
    return {high - other.high, low - other.low};
  }

  /// Itself where `mask` is −1, and 0 where that is 0.
  PIXELLIPSE_INLINE Lanes operator&(Part mask) const { return {high & mask, low & mask}; }

  Part high;
  Part low;
};

/// Plain lanes that are negative where `value` is.
template <class Int>
PIXELLIPSE_INLINE auto signs(Lanes<Int> value) {
  if constexpr (std::is_same_v<Int, Int128>) {
    return value.high + (value.low >> 32);
  } else {
    return value;
  }
}

/// The same number, with under 2³² in its low part.
template <class Int>
PIXELLIPSE_INLINE Lanes<Int> carried(Lanes<Int> value) {
  if constexpr (std::is_same_v<Int, Int128>) {
    return {signs(value), value.low & 0xFFFFFFFF};
  } else {
    return value;
  }
}

/// A product with a number of pixels.
template <class Index, class Int>
PIXELLIPSE_INLINE Lanes<Int> times(Lanes<Index> pixels, Lanes<Int> value) {
  if constexpr (std::is_same_v<Int, Int128>) {
    const Lanes<std::int64_t> factor = convert<std::int64_t>(pixels);
    return {signs(value) * factor, (value.low & 0xFFFFFFFF) * factor};
  } else {
    return convert<Int>(pixels) * value;
  }
}

PIXELLIPSE_END_KERNEL
