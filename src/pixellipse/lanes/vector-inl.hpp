// `Lanes` over one Highway vector.
#if defined(PIXELLIPSE_VECTOR_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_VECTOR_INL
#undef PIXELLIPSE_VECTOR_INL
#else
#define PIXELLIPSE_VECTOR_INL
#endif

#include <hwy/highway.h>

#include <cstddef>
#include <cstdint>

#define PIXELLIPSE_BEGIN_KERNEL \
  HWY_BEFORE_NAMESPACE();       \
  namespace pixellipse::detail::HWY_NAMESPACE {
#define PIXELLIPSE_END_KERNEL \
  }                           \
  HWY_AFTER_NAMESPACE();
#define PIXELLIPSE_INLINE [[gnu::always_inline]] inline
#define PIXELLIPSE_LAMBDA __attribute__((always_inline))

PIXELLIPSE_BEGIN_KERNEL

namespace hn = hwy::HWY_NAMESPACE;

template <class T>
using Tag = hn::ScalableTag<T>;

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
  static constexpr std::size_t count = HWY_LANES(T);

  PIXELLIPSE_INLINE Lanes(T value) : raw{hn::Set(Tag<T>{}, value)} {}
  PIXELLIPSE_INLINE Lanes(hn::Vec<Tag<T>> vector) : raw{vector} {}
  PIXELLIPSE_INLINE static Lanes load(const T* from) { return hn::LoadU(Tag<T>{}, from); }
  /// 0, 1, 2, …
  PIXELLIPSE_INLINE static Lanes counting() { return hn::Iota(Tag<T>{}, 0); }
  PIXELLIPSE_INLINE void store(T* to) const { hn::StoreU(raw, Tag<T>{}, to); }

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
  PIXELLIPSE_INLINE Mask<T> operator<(Lanes other) const { return {hn::Lt(raw, other.raw)}; }
  PIXELLIPSE_INLINE Mask<T> operator>(Lanes other) const { return {hn::Gt(raw, other.raw)}; }

  hn::Vec<Tag<T>> raw;
};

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

/// Packs the chosen lanes at `to`, which has room for all lanes, and returns how many they are.
template <class T>
PIXELLIPSE_INLINE std::size_t store_where(Mask<T> mask, Lanes<T> value, T* to) {
  Lanes<T>{hn::Compress(value.raw, mask.raw)}.store(to);
  return hn::CountTrue(Tag<T>{}, mask.raw);
}

/// Stores numbers from 0 to under 256 as bytes, rounding down.
template <class T>
PIXELLIPSE_INLINE void store_bytes(Lanes<T> value, std::uint8_t* to) {
  const hn::Rebind<std::int32_t, Tag<T>> whole;
  const hn::Rebind<std::uint8_t, Tag<T>> bytes;
  if constexpr (sizeof(T) == sizeof(std::int32_t)) {
    hn::StoreU(hn::DemoteTo(bytes, hn::ConvertTo(whole, value.raw)), bytes, to);
  } else {
    hn::StoreU(hn::DemoteTo(bytes, hn::DemoteTo(whole, value.raw)), bytes, to);
  }
}

/// The same bits as another type.
template <class To, class From>
PIXELLIPSE_INLINE Lanes<To> bits_as(Lanes<From> value) {
  return hn::BitCast(Tag<To>{}, value.raw);
}

/// Adding this to a double under 2⁵¹ rounds it to a whole number, held in the low bits. Only
/// AVX-512 converts between doubles and 64-bit integers any faster.
inline constexpr double rounder = 0x1.8p52;

PIXELLIPSE_INLINE Lanes<std::int64_t> nearest_integer(Lanes<double> value) {
  return bits_as<std::int64_t>(value + rounder) - bits_as<std::int64_t>(Lanes<double>{rounder});
}

PIXELLIPSE_INLINE Lanes<double> to_double(Lanes<std::int64_t> value) {
  return bits_as<double>(value + bits_as<std::int64_t>(Lanes<double>{rounder})) - rounder;
}

PIXELLIPSE_END_KERNEL
#endif
