// Which pixel the end of a chord selects.
//
// A row cuts a chord from the curve. A point of the row is *past* the chord's low end when it is
// inside the curve (Q < 0) or right of the chord's midpoint (G > 0). The low end selects the first
// pixel whose *probe*, a point a fixed way to its right, is past it. The high end is the low end of
// the mirrored conic, and columns are the rows of the transposed one, so this is the only decision.
//
//          pixel     probe   low end       probe
//     ───────●─────────×────────(────●───────×──────────▶ x
//                   not past         ╰ selected: its probe is the first that is past
#pragma once

#include <bit>

#include "pixellipse/geometry/conic.hpp"
#include "pixellipse/raster/recipe.hpp"

namespace pixellipse::detail {

/// Which pixel an end selects: the next on or inside the curve, the nearest, or the next outside.
/// Each value is the probe's distance from its pixel, in half pixels.
enum class Rounding : std::uint8_t { inward, nearest, outward };

/// That distance in units.
constexpr std::int64_t probe_of(Rounding rounding) {
  return static_cast<std::int64_t>(rounding) * half_pixel;
}

/// A `Rule` as it applies to one ellipse.
struct ProbeRule {
  Rounding rounding;
  int bias;  ///< 1 takes ¼ from the square of each half-chord, as the paper's section 2 does.

  static constexpr ProbeRule for_outline(Rule rule, const Conic& conic) {
    if (rule == Rule::nearest) {
      return {Rounding::nearest, 0};
    }
    return conic.b != 0 ? ProbeRule{Rounding::outward, 0} : ProbeRule{Rounding::nearest, 1};
  }

  static constexpr ProbeRule for_interior() { return {Rounding::inward, 0}; }

  static constexpr ProbeRule of(const Recipe& recipe, const Conic& conic) {
    return recipe.style == Style::interior ? for_interior() : for_outline(recipe.rule, conic);
  }

  [[nodiscard]] constexpr std::int64_t probe() const { return probe_of(rounding); }
};

/// Between the points that are tested, Q/256 and G change by multiples of 2^shift, so both can be
/// divided by that, rounding down, and keep their signs. A centre on the half-pixel lattice gives 7
/// bits, and whole-pixel axes give 16 more.
constexpr int common_shift(const Conic& conic) {
  const auto zeros = [](std::int64_t bits) {
    return std::countr_zero(static_cast<std::uint64_t>(bits));
  };
  return zeros(conic.center_x | conic.center_y | half_pixel) +
         zeros(conic.a | conic.b | conic.c | one_pixel * one_pixel);
}

/// λ, which is at least the longer radius squared.
constexpr std::int64_t lambda_of(const Conic& conic) {
  return std::max(conic.a, conic.c) + (conic.b < 0 ? -conic.b : conic.b);
}

constexpr int size_bits(const Conic& conic) {
  return static_cast<int>(std::bit_width(static_cast<std::uint64_t>(lambda_of(conic))));
}

/// How far from the curve a method tests, as a power of two of half pixels.
enum class Reach : std::uint8_t { rows = 0, walk = 2 };

/// Whether `Int` holds the scaled terms wherever a method tests them.
///
/// At d pixels from the curve, |Q|/256 ≤ 2d·λ^(3/2) + 256·d²·λ; the first term gets 71% of the
/// range, which leaves enough for the second. Terms may wrap on their way there, since only sums
/// and products lead to them. The cap of 70 keeps the unscaled slopes within 64 bits.
template <class Int>
constexpr bool fits(const Conic& conic, Reach reach) {
  const int room = 8 * int{sizeof(Int)} - 1 + common_shift(conic) - static_cast<int>(reach);
  return 3 * size_bits(conic) < 2 * std::min(room, 70);
}

}  // namespace pixellipse::detail
