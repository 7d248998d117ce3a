// `Lanes` of one number, for the scalar kernel.
#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>

#include "pixellipse/simd/inlining.hpp"

#define PIXELLIPSE_BEGIN_KERNEL namespace pixellipse::detail::scalar {
#define PIXELLIPSE_END_KERNEL }

PIXELLIPSE_BEGIN_KERNEL

template <class T>
using Mask = bool;

template <class T>
struct Lanes {
  static constexpr std::size_t count = 1;

  Lanes() = default;
  Lanes(T value) : raw{value} {}
  static Lanes load(const T* from) { return *from; }
  static Lanes counting() { return T{0}; }
  void store(T* to) const { *to = raw; }

  Lanes operator-() const { return -raw; }
  Lanes operator+(Lanes other) const { return raw + other.raw; }
  Lanes operator-(Lanes other) const { return raw - other.raw; }
  Lanes operator*(Lanes other) const { return raw * other.raw; }
  Lanes operator/(Lanes other) const { return raw / other.raw; }
  bool operator<(Lanes other) const { return raw < other.raw; }
  bool operator>(Lanes other) const { return raw > other.raw; }

  T raw;
};

inline bool any(bool mask) {
  return mask;
}

template <class T>
Lanes<T> select(bool mask, Lanes<T> yes, Lanes<T> no) {
  return mask ? yes : no;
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

template <class T>
void store_ints(Lanes<T> value, int* to) {
  *to = static_cast<int>(value.raw);
}

template <class T>
void store_shorts(Lanes<T> value, std::uint16_t* to) {
  *to = static_cast<std::uint16_t>(value.raw);
}

PIXELLIPSE_END_KERNEL
