// `Lanes` of one number, for the scalar kernel.
#pragma once

#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <type_traits>

#include "pixellipse/simd/inlining.hpp"

#define PIXELLIPSE_BEGIN_KERNEL namespace pixellipse::detail::scalar {
#define PIXELLIPSE_END_KERNEL }

PIXELLIPSE_BEGIN_KERNEL

template <class T>
using Mask = bool;

/// The integers that count pixels beside lanes of `T`.
template <class T>
using IndexFor = std::int32_t;

/// A type whose arithmetic gives T's bits, and wraps as a vector's does.
template <class T>
using Wrapping = typename std::conditional_t<std::is_integral_v<T>, std::make_unsigned<T>,
                                             std::type_identity<T>>::type;

template <class T>
struct Lanes {
  using Value = T;
  static constexpr std::size_t count = 1;

  Lanes() = default;
  Lanes(T value) : raw{value} {}
  static Lanes load(const T* from) { return *from; }
  static Lanes counting() { return T{0}; }
  void store(T* to) const { *to = raw; }

  Lanes operator-() const { return static_cast<T>(-wrapping()); }
  Lanes operator+(Lanes other) const { return static_cast<T>(wrapping() + other.wrapping()); }
  Lanes operator-(Lanes other) const { return static_cast<T>(wrapping() - other.wrapping()); }
  Lanes operator*(Lanes other) const { return static_cast<T>(wrapping() * other.wrapping()); }
  Lanes operator/(Lanes other) const { return raw / other.raw; }
  Lanes operator~() const { return ~raw; }
  Lanes operator&(Lanes other) const { return raw & other.raw; }
  Lanes operator|(Lanes other) const { return raw | other.raw; }
  Lanes operator^(Lanes other) const { return raw ^ other.raw; }
  Lanes operator<<(int bits) const { return raw << bits; }
  Lanes operator>>(int bits) const { return raw >> bits; }
  bool operator<(Lanes other) const { return raw < other.raw; }
  bool operator>(Lanes other) const { return raw > other.raw; }

  T raw;

 private:
  [[nodiscard]] Wrapping<T> wrapping() const { return static_cast<Wrapping<T>>(raw); }
};

template <class T>
inline constexpr unsigned all_lanes = 1;

inline bool any(bool mask) {
  return mask;
}

template <class T>
Lanes<T> select(bool mask, Lanes<T> yes, Lanes<T> no) {
  if constexpr (std::is_floating_point_v<T> && !built_for_size) {
    // Compilers would branch here, and the CPU could seldom guess which way.
    using Bits = std::conditional_t<sizeof(T) == 4, std::uint32_t, std::uint64_t>;
    const Bits differences = std::bit_cast<Bits>(yes.raw) ^ std::bit_cast<Bits>(no.raw);
    return std::bit_cast<T>(std::bit_cast<Bits>(no.raw) ^ (differences & (0 - Bits{mask})));
  } else {
    return mask ? yes : no;
  }
}

template <class T>
Lanes<T> min(Lanes<T> left, Lanes<T> right) {
  return left < right ? left : right;
}

template <class T>
Lanes<T> max(Lanes<T> left, Lanes<T> right) {
  return left > right ? left : right;
}

template <class T>
Lanes<T> clamp(Lanes<T> value, Lanes<T> low, Lanes<T> high) {
  return min(max(value, low), high);
}

template <class T>
Lanes<T> abs(Lanes<T> value) {
  return std::abs(value.raw);
}

template <class T>
Lanes<T> sqrt(Lanes<T> value) {
  return std::sqrt(value.raw);
}

template <class T>
Lanes<T> floor(Lanes<T> value) {
  return std::floor(value.raw);
}

template <class T>
Lanes<T> with_sign(Lanes<T> magnitude, Lanes<T> sign) {
  return std::copysign(magnitude.raw, sign.raw);
}

inline unsigned lane_bits(bool mask) {
  return mask ? 1 : 0;
}

/// Floating point goes to the nearest integer, or to any if it is out of range.
template <class To, class From>
Lanes<To> convert(Lanes<From> value) {
  if constexpr (!std::is_floating_point_v<From> || std::is_floating_point_v<To>) {
    return static_cast<To>(value.raw);
  } else if constexpr (sizeof(From) == sizeof(double)) {
    return static_cast<To>(std::bit_cast<std::uint64_t>(value.raw + 0x1.8p52));
  } else {
    return static_cast<To>(std::bit_cast<std::uint32_t>(value.raw + 0x1.8p23F) - 0x4B400000);
  }
}

template <class T>
T first_lane(Lanes<T> value) {
  return value.raw;
}

template <class T>
Lanes<T> reversed(Lanes<T> value) {
  return value;
}

template <int Steps, class T>
Lanes<T> rotated(Lanes<T> value) {
  return value;
}

template <class Int>
Lanes<Int> running_sum(Lanes<Int> value) {
  return value;
}

template <class T>
Lanes<T> spread_last(Lanes<T> value) {
  return value;
}

template <class Int>
Lanes<Int> load_words(const std::int32_t* from) {
  return *from;
}

template <class Int, class Word>
void store_low_words(Lanes<Int> value, Word* to) {
  *to = static_cast<Word>(value.raw);
}

/// Stores the lanes whose bits are set, side by side, and returns their number.
template <class Int>
std::size_t store_chosen_words(Lanes<Int> value, unsigned chosen, std::int32_t* to) {
  store_low_words(value, to);
  return chosen;
}

template <class Int>
Lanes<Int> spread_sign(Lanes<Int> value) {
  return value >> (8 * sizeof(Int) - 1);
}

template <class Int>
unsigned sign_bits(Lanes<Int> value) {
  return lane_bits(value.raw < 0);
}

inline void store_shorts(Lanes<std::int32_t> value, std::uint16_t* to) {
  *to = static_cast<std::uint16_t>(value.raw);
}

PIXELLIPSE_END_KERNEL
