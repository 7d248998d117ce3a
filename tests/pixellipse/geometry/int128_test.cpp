#include "pixellipse/geometry/int128.hpp"

#include <doctest/doctest.h>

#include <array>
#include <cmath>

#include "support/random.hpp"

namespace pixellipse::testing {
namespace {

using detail::TwoWords;
using Words = std::array<std::uint64_t, 2>;  // High, then low.

/// Of any length up to 127 bits and either sign, with the runs of ones and zeros that make carries.
Words random_words(Random& random) {
  const auto quarter = [&] {
    return static_cast<std::uint32_t>(
        random.pick({0, -1, 1, random.between(INT32_MIN, INT32_MAX)}));
  };
  const std::array<std::uint64_t, 4> parts{quarter(), quarter(), quarter(), quarter()};
  Words words{(parts[0] << 32 | parts[1]) >> random.between(2, 63), parts[2] << 32 | parts[3]};
  if (random.one_in(3)) {
    words = {0, words[1] >> random.between(0, 63)};
  }
  return random.one_in(2) ? words : Words{~words[0], ~words[1]};
}

template <typename Integer>
Integer from(Words words) {
  return Integer{words[0]} << 64 | Integer{words[1]};
}

template <typename Integer>
Words words_of(Integer value) {
  return {static_cast<std::uint64_t>(value >> 64), static_cast<std::uint64_t>(value)};
}

}  // namespace

TEST_SUITE("geometry") {
  TEST_CASE("two words carry, borrow and keep their sign") {
    constexpr std::uint64_t ones = ~std::uint64_t{0};
    CHECK(words_of(TwoWords{ones} + 1) == Words{1, 0});
    CHECK(words_of(TwoWords{0} - 1) == Words{ones, ones});
    CHECK(words_of(TwoWords{ones} * ones) == Words{ones - 1, 1});
    CHECK(words_of(TwoWords{INT64_MIN} * 4) == Words{ones - 1, 0});
    CHECK(TwoWords{-1} < TwoWords{ones});
    CHECK(static_cast<double>(TwoWords{-3} << 100) == -0x3p100);
    repeat(2'000, [](Random& random) {
      const auto x = from<TwoWords>(random_words(random));
      const auto y = from<TwoWords>(random_words(random)) | 1;
      REQUIRE((x + y) * (x - y) == x * x - y * y);
      REQUIRE(x % y / y == 0);
    });
  }

#ifdef __SIZEOF_INT128__
  TEST_CASE("two words compute what the compiler's 128-bit integer does") {
    __extension__ using Signed = __int128;
    __extension__ using Wrapping = unsigned __int128;
    repeat(20'000, [](Random& random) {
      const std::array words{random_words(random), random_words(random)};
      const int bits = random.between(0, 127);
      INFO(words[0][0], ":", words[0][1], " and ", words[1][0], ":", words[1][1], ", ", bits);
      const auto x = from<TwoWords>(words[0]);
      const auto y = from<TwoWords>(words[1]);
      const auto u = from<Wrapping>(words[0]);
      const auto v = from<Wrapping>(words[1]);
      const auto s = static_cast<Signed>(u);
      const auto t = static_cast<Signed>(v);
      REQUIRE(words_of(x + y) == words_of(u + v));
      REQUIRE(words_of(x - y) == words_of(u - v));
      REQUIRE(words_of(x * y) == words_of(u * v));
      REQUIRE(words_of(-x & ~y) == words_of(-u & ~v));
      REQUIRE(words_of(x << bits) == words_of(u << bits));
      REQUIRE(words_of(x >> bits) == words_of(s >> bits));
      REQUIRE((x < y) == (s < t));
      REQUIRE((x == y) == (s == t));
      REQUIRE(std::abs(static_cast<double>(x) - static_cast<double>(s)) <=
              0x1p-51 * std::abs(static_cast<double>(s)));
      if (t != 0) {
        REQUIRE(words_of(x / y) == words_of(s / t));
        REQUIRE(words_of(x % y) == words_of(s % t));
      }
    });
  }
#endif
}

}  // namespace pixellipse::testing
