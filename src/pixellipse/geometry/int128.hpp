// A signed integer of 128 bits: the compiler's own where it has one.
#pragma once

#include <compare>
#include <concepts>
#include <cstdint>

#include "pixellipse/compiler.hpp"

namespace pixellipse::detail {

/// Two's complement in two words. Its arithmetic wraps.
class TwoWords {
 public:
  TwoWords() = default;

  template <std::integral Int>
  constexpr TwoWords(Int value) noexcept
      : low_{static_cast<std::uint64_t>(value)}, high_{value < Int{0} ? ~std::uint64_t{0} : 0} {}

  template <std::integral Int>
  constexpr explicit operator Int() const noexcept {
    return static_cast<Int>(low_);
  }

  template <std::floating_point Real>
  constexpr explicit operator Real() const noexcept {
    const TwoWords size = magnitude();
    const Real value = static_cast<Real>(size.high_) * Real{0x1p64} + static_cast<Real>(size.low_);
    return *this < 0 ? -value : value;
  }

  friend constexpr bool operator==(TwoWords, TwoWords) = default;
  friend constexpr std::strong_ordering operator<=>(TwoWords x, TwoWords y) noexcept {
    return x.high_ != y.high_
               ? static_cast<std::int64_t>(x.high_) <=> static_cast<std::int64_t>(y.high_)
               : x.low_ <=> y.low_;
  }

  constexpr TwoWords operator~() const noexcept { return {~low_, ~high_}; }
  constexpr TwoWords operator-() const noexcept { return ~*this + 1; }

  friend constexpr TwoWords operator&(TwoWords x, TwoWords y) noexcept {
    return {x.low_ & y.low_, x.high_ & y.high_};
  }
  friend constexpr TwoWords operator|(TwoWords x, TwoWords y) noexcept {
    return {x.low_ | y.low_, x.high_ | y.high_};
  }
  friend constexpr TwoWords operator+(TwoWords x, TwoWords y) noexcept {
    return {x.low_ + y.low_, x.high_ + y.high_ + (x.low_ + y.low_ < x.low_ ? 1U : 0U)};
  }
  friend constexpr TwoWords operator-(TwoWords x, TwoWords y) noexcept {
    return {x.low_ - y.low_, x.high_ - y.high_ - (x.low_ < y.low_ ? 1U : 0U)};
  }
  friend constexpr TwoWords operator*(TwoWords x, TwoWords y) noexcept {
    constexpr std::uint64_t half = 0xFFFFFFFF;
    const std::uint64_t first =
        (x.low_ >> 32) * (y.low_ & half) + ((x.low_ & half) * (y.low_ & half) >> 32);
    const std::uint64_t second = (x.low_ & half) * (y.low_ >> 32) + (first & half);
    const std::uint64_t carry = (x.low_ >> 32) * (y.low_ >> 32) + (first >> 32) + (second >> 32);
    return {x.low_ * y.low_, carry + x.low_ * y.high_ + x.high_ * y.low_};
  }

  /// Rounds toward zero, a bit at a time. Drawing never divides.
  friend constexpr TwoWords operator/(TwoWords x, TwoWords y) noexcept {
    TwoWords quotient = 0;
    TwoWords rest = 0;
    for (int bit = 126; bit >= 0; --bit) {
      rest = rest + rest + (x.magnitude() >> bit & 1);
      const bool fits = rest >= y.magnitude();
      rest -= fits ? y.magnitude() : 0;
      quotient = quotient + quotient + (fits ? 1 : 0);
    }
    return (x < 0) == (y < 0) ? quotient : -quotient;
  }
  friend constexpr TwoWords operator%(TwoWords x, TwoWords y) noexcept { return x - x / y * y; }

  /// By 0 to 127 bits.
  friend constexpr TwoWords operator>>(TwoWords x, int bits) noexcept {
    const auto high = static_cast<std::int64_t>(x.high_);
    return bits >= 64 ? TwoWords{high >> (bits - 64)}
                      : TwoWords{x.low_ >> bits | x.high_ << 1 << (63 - bits),
                                 static_cast<std::uint64_t>(high >> bits)};
  }
  friend constexpr TwoWords operator<<(TwoWords x, int bits) noexcept {
    return bits >= 64 ? TwoWords{0, x.low_ << (bits - 64)}
                      : TwoWords{x.low_ << bits, x.high_ << bits | x.low_ >> 1 >> (63 - bits)};
  }

  constexpr TwoWords& operator+=(TwoWords other) noexcept { return *this = *this + other; }
  constexpr TwoWords& operator-=(TwoWords other) noexcept { return *this = *this - other; }
  constexpr TwoWords& operator*=(TwoWords other) noexcept { return *this = *this * other; }
  constexpr TwoWords& operator/=(TwoWords other) noexcept { return *this = *this / other; }

 private:
  constexpr TwoWords(std::uint64_t low, std::uint64_t high) noexcept : low_{low}, high_{high} {}

  [[nodiscard]] constexpr TwoWords magnitude() const noexcept { return *this < 0 ? -*this : *this; }

  std::uint64_t low_;
  std::uint64_t high_;
};

#if PIXELLIPSE_GNU && defined(__SIZEOF_INT128__)
__extension__ using Int128 = __int128;
#else
using Int128 = TwoWords;
#endif

}  // namespace pixellipse::detail
