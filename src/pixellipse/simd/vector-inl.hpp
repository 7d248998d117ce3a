// `Lanes` over one Highway vector.

#include <hwy/highway.h>

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <type_traits>

#include "pixellipse/simd/inlining.hpp"

// The pragma comes last, since GCC 14 drops whatever follows it in a macro.
#define PIXELLIPSE_BEGIN_KERNEL                 \
  namespace pixellipse::detail::HWY_NAMESPACE { \
  HWY_BEFORE_NAMESPACE();
#define PIXELLIPSE_END_KERNEL \
  }                           \
  HWY_AFTER_NAMESPACE();

PIXELLIPSE_BEGIN_KERNEL

namespace hn = hwy::HWY_NAMESPACE;

template <class T>
using Tag = hn::ScalableTag<T>;

/// The integers that count pixels beside lanes of `T`, of which there are as many.
template <class T>
using IndexFor = hwy::MakeSigned<T>;

/// One truth value for each lane. Both sides of && and || are always evaluated.
template <class T>
struct Mask {
  PIXELLIPSE_INLINE Mask operator!() const { return {hn::Not(raw)}; }
  PIXELLIPSE_INLINE Mask operator&&(Mask other) const { return {hn::And(raw, other.raw)}; }
  PIXELLIPSE_INLINE Mask operator||(Mask other) const { return {hn::Or(raw, other.raw)}; }

  hn::Mask<Tag<T>> raw;
};

template <class T>
struct Lanes {
  using Value = T;
  static constexpr std::size_t count = HWY_LANES(T);

  Lanes() = default;
  PIXELLIPSE_INLINE Lanes(T value) : raw{hn::Set(Tag<T>{}, value)} {}
  PIXELLIPSE_INLINE Lanes(hn::Vec<Tag<T>> vector) : raw{vector} {}
  PIXELLIPSE_INLINE static Lanes load(const T* from) { return hn::LoadU(Tag<T>{}, from); }
  /// 0, 1, 2, …
  PIXELLIPSE_INLINE static Lanes counting() {
    static constexpr std::array<T, 16> numbers{0, 1, 2,  3,  4,  5,  6,  7,
                                               8, 9, 10, 11, 12, 13, 14, 15};
    return load(numbers.data());
  }
  PIXELLIPSE_INLINE void store(T* to) const { hn::StoreU(raw, Tag<T>{}, to); }

  [[nodiscard]] PIXELLIPSE_INLINE std::array<T, count> array() const {
    std::array<T, count> values;
    store(values.data());
    return values;
  }

  PIXELLIPSE_INLINE Lanes operator-() const { return hn::Neg(raw); }
  PIXELLIPSE_INLINE Lanes operator+(Lanes other) const { return hn::Add(raw, other.raw); }
  PIXELLIPSE_INLINE Lanes operator-(Lanes other) const { return hn::Sub(raw, other.raw); }
  PIXELLIPSE_INLINE Lanes operator*(Lanes other) const { return hn::Mul(raw, other.raw); }
  PIXELLIPSE_INLINE Lanes operator/(Lanes other) const { return hn::Div(raw, other.raw); }
  PIXELLIPSE_INLINE Lanes operator~() const { return hn::Not(raw); }
  PIXELLIPSE_INLINE Lanes operator&(Lanes other) const { return hn::And(raw, other.raw); }
  PIXELLIPSE_INLINE Lanes operator|(Lanes other) const { return hn::Or(raw, other.raw); }
  PIXELLIPSE_INLINE Lanes operator^(Lanes other) const { return hn::Xor(raw, other.raw); }
  PIXELLIPSE_INLINE Lanes operator<<(int bits) const { return hn::ShiftLeftSame(raw, bits); }
  PIXELLIPSE_INLINE Lanes operator>>(int bits) const { return hn::ShiftRightSame(raw, bits); }
  PIXELLIPSE_INLINE Lanes operator<<(Lanes bits) const { return hn::Shl(raw, bits.raw); }
  PIXELLIPSE_INLINE Lanes operator>>(Lanes bits) const { return hn::Shr(raw, bits.raw); }
  PIXELLIPSE_INLINE Mask<T> operator<(Lanes other) const { return {hn::Lt(raw, other.raw)}; }
  PIXELLIPSE_INLINE Mask<T> operator>(Lanes other) const { return {hn::Gt(raw, other.raw)}; }

  hn::Vec<Tag<T>> raw;
};

/// One bit for each lane.
template <class T>
inline constexpr unsigned all_lanes = (1U << Lanes<T>::count) - 1;

template <class T>
PIXELLIPSE_INLINE bool any(Mask<T> mask) {
  return !hn::AllFalse(Tag<T>{}, mask.raw);
}

template <class T>
PIXELLIPSE_INLINE Lanes<T> select(Mask<T> mask, Lanes<T> yes, Lanes<T> no) {
  return hn::IfThenElse(mask.raw, yes.raw, no.raw);
}

template <class T>
PIXELLIPSE_INLINE Lanes<T> min(Lanes<T> left, Lanes<T> right) {
  return hn::Min(left.raw, right.raw);
}

template <class T>
PIXELLIPSE_INLINE Lanes<T> max(Lanes<T> left, Lanes<T> right) {
  return hn::Max(left.raw, right.raw);
}

template <class T>
PIXELLIPSE_INLINE Lanes<T> clamp(Lanes<T> value, Lanes<T> low, Lanes<T> high) {
  return min(max(value, low), high);
}

template <class T>
PIXELLIPSE_INLINE Lanes<T> abs(Lanes<T> value) {
  return hn::Abs(value.raw);
}

template <class T>
PIXELLIPSE_INLINE Lanes<T> sqrt(Lanes<T> value) {
  return hn::Sqrt(value.raw);
}

template <class T>
PIXELLIPSE_INLINE Lanes<T> floor(Lanes<T> value) {
  return hn::Floor(value.raw);
}

/// `magnitude`, which is not negative, with the sign of `sign`.
template <class T>
PIXELLIPSE_INLINE Lanes<T> with_sign(Lanes<T> magnitude, Lanes<T> sign) {
  return hn::CopySignToAbs(magnitude.raw, sign.raw);
}

/// Bit n is lane n.
template <class T>
PIXELLIPSE_INLINE unsigned lane_bits(Mask<T> mask) {
  static_assert(std::endian::native == std::endian::little);
  std::uint64_t bits = 0;
  hn::StoreMaskBits(Tag<T>{}, mask.raw, reinterpret_cast<std::uint8_t*>(&bits));
  static_assert(Lanes<T>::count <= 16);
  auto narrow = static_cast<std::uint16_t>(bits);
#if PIXELLIPSE_GNU && !defined(__clang__) && HWY_TARGET == HWY_AVX3
  // GCC 12 may widen a mask register by storing it narrow and loading it wide, with stray bits on
  // top. Passing it through an ordinary register prevents that.
  __asm__("" : "+r"(narrow));
#endif
  return narrow;
}

PIXELLIPSE_INLINE void store_shorts(Lanes<std::int32_t> value, std::uint16_t* to) {
  const hn::Rebind<std::uint16_t, Tag<std::int32_t>> shorts;
  hn::StoreU(hn::DemoteTo(shorts, value.raw), shorts, to);
}

/// The same bits as another type.
template <class To, class From>
PIXELLIPSE_INLINE Lanes<To> bits_as(Lanes<From> value) {
  return hn::BitCast(Tag<To>{}, value.raw);
}

/// Between integers and floating point of one size, to the nearest, for values under 2²² in a float
/// and 2⁵¹ in a double. Adding `rounder` leaves a whole number in the low bits; only AVX-512
/// converts 64-bit lanes any faster.
template <class To, class From>
PIXELLIPSE_INLINE Lanes<To> convert(Lanes<From> value) {
  if constexpr (std::is_same_v<To, From>) {
    return value;
  } else if constexpr (std::is_same_v<To, float>) {
    return hn::ConvertTo(Tag<float>{}, value.raw);
  } else if constexpr (std::is_same_v<To, double>) {
    const Lanes<double> rounder = 0x1.8p52;
    return bits_as<double>(value + bits_as<From>(rounder)) - rounder;
  } else {
    const Lanes<From> rounder = sizeof(From) == sizeof(double) ? 0x1.8p52F : 0x1.8p23F;
    return bits_as<To>(value + rounder) - bits_as<To>(rounder);
  }
}

template <class T>
PIXELLIPSE_INLINE T first_lane(Lanes<T> value) {
  return hn::GetLane(value.raw);
}

/// Lane n is the lane of `value` that lane n of `from` names.
template <class T>
PIXELLIPSE_INLINE Lanes<T> shuffled(Lanes<T> value, Lanes<IndexFor<T>> from) {
  return hn::TableLookupLanes(value.raw, hn::IndicesFromVec(Tag<T>{}, from.raw));
}

template <class Int>
PIXELLIPSE_INLINE Lanes<Int> load_words(const std::int32_t* from) {
  if constexpr (sizeof(Int) == sizeof(std::int32_t)) {
    return Lanes<Int>::load(from);
  } else {
    return hn::PromoteTo(Tag<Int>{}, hn::LoadU(hn::Rebind<std::int32_t, Tag<Int>>{}, from));
  }
}

/// The low 32 bits of each lane, as a Highway vector.
template <class Int>
PIXELLIPSE_INLINE auto low_words(Lanes<Int> value) {
  const hn::Rebind<std::int32_t, Tag<Int>> words;
  if constexpr (sizeof(Int) == sizeof(std::int32_t)) {
    return value.raw;
  } else {
    const hn::RebindToUnsigned<decltype(words)> low;
    return hn::BitCast(words, hn::TruncateTo(low, bits_as<std::uint64_t>(value).raw));
  }
}

template <class Int, class Word>
PIXELLIPSE_INLINE void store_low_words(Lanes<Int> value, Word* to) {
  const hn::Rebind<Word, Tag<Int>> words;
  hn::StoreU(hn::BitCast(words, low_words(value)), words, to);
}

/// Stores the lanes whose bits are set, side by side, and returns their number. It may write a
/// whole vector.
template <class Int>
PIXELLIPSE_INLINE std::size_t store_chosen_words(Lanes<Int> value, unsigned chosen,
                                                 std::int32_t* to) {
  if constexpr (HWY_TARGET == HWY_AVX3) {
    const std::uint64_t bits = chosen;
    const auto mask = hn::LoadMaskBits(Tag<Int>{}, reinterpret_cast<const std::uint8_t*>(&bits));
    store_low_words(Lanes<Int>{hn::Compress(value.raw, mask)}, to);
  } else {  // Here Highway 1.0's `Compress` copies its whole table in every call.
    static constexpr auto orders = [] {
      std::array<std::array<Int, Lanes<Int>::count>, all_lanes<Int> + 1> table{};
      for (unsigned bits = 0; bits < table.size(); ++bits) {
        for (unsigned left = bits, lane = 0; left != 0; left &= left - 1) {
          table[bits][lane++] = std::countr_zero(left);
        }
      }
      return table;
    }();
    store_low_words(shuffled(value, Lanes<Int>::load(orders[chosen].data())), to);
  }
  return static_cast<std::size_t>(std::popcount(chosen));
}

template <class T>
PIXELLIPSE_INLINE Lanes<T> reversed(Lanes<T> value) {
  return hn::Reverse(Tag<T>{}, value.raw);
}

/// Each lane moved up by `Steps`, the last ones coming round to the start.
template <int Steps, class Int>
PIXELLIPSE_INLINE Lanes<Int> rotated(Lanes<Int> value) {
  return shuffled(value, (Lanes<Int>::counting() - Steps) & (Int{Lanes<Int>::count} - 1));
}

/// Each lane plus all those before it.
template <int Steps = 1>
PIXELLIPSE_INLINE Lanes<std::int32_t> running_sum(Lanes<std::int32_t> value) {
  using Ints = Lanes<std::int32_t>;
  if constexpr (Steps >= Ints::count) {
    return value;
  } else if constexpr (Steps < 4) {  // Within each four lanes, which is the quicker shuffle.
    return running_sum<2 * Steps>(value + hn::ShiftLeftLanes<Steps>(value.raw));
  } else {
    const Ints earlier = shuffled(value, ((Ints::counting() | 3) - Steps) & int{Ints::count - 1});
    return running_sum<2 * Steps>(value +
                                  hn::IfThenZeroElse((Ints::counting() < Steps).raw, earlier.raw));
  }
}

/// The last lane, in every lane.
template <class T>
PIXELLIPSE_INLINE Lanes<T> spread_last(Lanes<T> value) {
  return shuffled(value, Lanes<IndexFor<T>>{IndexFor<T>{Lanes<T>::count - 1}});
}

/// −1 in the negative lanes, and 0 in the others.
template <class Int>
PIXELLIPSE_INLINE Lanes<Int> spread_sign(Lanes<Int> value) {
  return hn::BroadcastSignBit(value.raw);
}

/// Bit n tells whether lane n is negative.
template <class Int>
PIXELLIPSE_INLINE unsigned sign_bits(Lanes<Int> value) {
  return lane_bits(value < 0);
}

PIXELLIPSE_END_KERNEL
