// A conic evaluated exactly in lanes of 32, 64 or 96 bits.
#if defined(PIXELLIPSE_SCALED_CONIC_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_SCALED_CONIC_INL
#undef PIXELLIPSE_SCALED_CONIC_INL
#else
#define PIXELLIPSE_SCALED_CONIC_INL
#endif

#include <type_traits>

#include "pixellipse/raster/probe.hpp"
#include "pixellipse/simd/lanes-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// The numbers that a method works in: integers that decide, and floating point that guesses.
template <class Decider, class Guesser>
struct Precision {
  using Int = Decider;
  using Real = Guesser;
  using Index = IndexFor<Guesser>;
};

/// A float could misplace a chord's end by half a pixel once λ passes 2³⁵.
using Narrow =
    Precision<std::conditional_t<Lanes<float>::count == 1, std::int64_t, std::int32_t>, float>;
using Wide = Precision<Int128, double>;
using Broad = std::conditional_t<is_firmware, Wide, Precision<std::int64_t, double>>;

constexpr bool fits_narrow(const Conic& conic) {
  return Lanes<float>::count == 1 ? size_bits(conic) <= 34 : fits<std::int32_t>(conic, Reach::rows);
}

/// A number, or each lane, as another type.
template <class To, class From>
PIXELLIPSE_INLINE To number_cast(From value) {
  if constexpr (requires { value.raw; }) {
    return convert<typename To::Value>(value);
  } else {
    return static_cast<To>(value);
  }
}

/// Q/256 and its slopes at one point in each lane, all divided by 2^shift.
template <class Int>
struct LaneTerms {
  Lanes<Int> sigma;
  Lanes<Int> slope_x;  ///< A·x + B·y
  Lanes<Int> slope_y;  ///< B·x + C·y
};

/// Negative where a point with these terms is past its chord's low end.
template <class Int>
PIXELLIPSE_INLINE auto past(Lanes<Int> sigma, Lanes<Int> slope) {
  return signs(sigma) | signs(-slope);
}

/// Where chords lie, to within 0.4 pixel.
template <class Real>
struct ChordGuess {
  using Reals = Lanes<Real>;

  struct Chord {
    Reals middle;
    Reals half_length;
  };

  /// At heights `row`, given the square of half the curve's height.
  PIXELLIPSE_INLINE Chord operator()(Reals row, Reals height_squared) const {
    const Reals t = row + y;
    return {t * shear - x, sqrt(max(height_squared - t * t, Reals{0})) * stretch};
  }

  Reals x;  ///< Where pixel (0, 0) is from the centre.
  Reals y;
  Reals shear;    ///< −B/A
  Reals stretch;  ///< √D/A
};

/// The scaled coefficients, and the terms at pixel (0, 0), which is next to the centre. The types
/// are single numbers for one ellipse, or lanes for one in each. `Term` holds an unscaled slope and
/// `Level` those bits of Q that end up in an `Int`.
template <class Int, class Real, class Term, class Level>
class BasicScaledConic {
 public:
  template <class AnyConic>
  PIXELLIPSE_INLINE BasicScaledConic(const AnyConic& conic, int shift)
      : shift_{shift}, a_{conic.a}, c_{conic.c} {
    const Term x = -conic.center_x;
    const Term y = -conic.center_y;
    const Term gradient_x = x * conic.a + y * conic.b;
    const Term gradient_y = x * conic.b + y * conic.c;
    a = scaled(Term{conic.a} * one_pixel);
    b = scaled(Term{conic.b} * one_pixel);
    c = scaled(Term{conic.c} * one_pixel);
    slope_x = scaled(gradient_x);
    slope_y = scaled(gradient_y);
    level_ = wide(gradient_x) * wide(x) + wide(gradient_y) * wide(y) -
             wide(conic.root_d) * wide(conic.root_d);

    constexpr float per_pixel = 1.0F / one_pixel;
    constexpr float tiny = 0x1p-30F;  // Keeps a line's quotients finite, and changes no others.
    x_ = number_cast<Real>(-conic.center_x) * per_pixel;
    y_ = number_cast<Real>(-conic.center_y) * per_pixel;
    real_a_ = number_cast<Real>(conic.a);
    real_c_ = number_cast<Real>(conic.c);
    root_d_ = number_cast<Real>(conic.root_d) + tiny;
    const Real per_a = Real{1} / (real_a_ + tiny);
    shear_ = number_cast<Real>(-conic.b) * per_a;
    stretch_ = root_d_ * per_a;
  }

  /// σ at (0, 0), with (`of_a`·A + `of_c`·C)·(½ pixel)² added to Q. That is what a probe's offset
  /// adds, beside its slope. If `closed`, a point on the curve counts as inside.
  [[nodiscard]] PIXELLIPSE_INLINE Int sigma(int of_a, int of_c, bool closed = false) const {
    const Level level = level_ + wide(a_ * of_a + c_ * of_c) * wide(half_pixel * half_pixel) -
                        wide(std::int64_t{closed ? 1 : 0});
    return static_cast<Int>(level >> ((unit_bits + shift_) & 31));
  }

  /// The terms at some pixels, less `sigma` at (0, 0).
  template <class Indices, class Value = Int>
  [[nodiscard]] PIXELLIPSE_INLINE LaneTerms<Value> at(Indices x, Indices y) const {
    using Ints = Lanes<Value>;
    const Ints along = times(x, Ints{a}) + (times(y, Ints{b}) + slope_x);
    const Ints across = times(x, Ints{b}) + (times(y, Ints{c}) + slope_y);
    return {times(x, along + slope_x) + times(y, across + slope_y), along, across};
  }

  /// The square of half the curve's height in pixels, under a bias of its rows or of its columns.
  [[nodiscard]] PIXELLIPSE_INLINE Real height_squared(int row_bias, int column_bias) const {
    const Real unbiased = real_a_ * (1.0F / (one_pixel * one_pixel));
    if (row_bias + column_bias == 0) {
      return unbiased;
    }
    return unbiased - (row_bias != 0 ? real_a_ : real_c_) / (stretch_ * root_d_ * 4);
  }

  template <class Value>
  [[nodiscard]] PIXELLIPSE_INLINE ChordGuess<Value> guess() const {
    return {x_, y_, shear_, stretch_};
  }

  Int a;  ///< 256·A: what a step along the row adds to `slope_x`.
  Int b;  ///< 256·B
  Int c;  ///< 256·C
  Int slope_x;
  Int slope_y;

 private:
  [[nodiscard]] PIXELLIPSE_INLINE Int scaled(Term term) const {
    return static_cast<Int>(term >> shift_);
  }

  PIXELLIPSE_INLINE static Level wide(Term term) { return static_cast<Level>(term); }

  int shift_;
  Term a_;
  Term c_;
  Level level_;
  Real x_;  // Where (0, 0) is from the centre, in pixels.
  Real y_;
  Real real_a_;
  Real real_c_;
  Real root_d_;
  Real shear_;
  Real stretch_;
};

/// One ellipse that `fits` the integers of precision `P`. Wide ones need no scaling.
template <class P>
PIXELLIPSE_INLINE auto scaled_conic(const Conic& conic) {
  using Int = typename P::Int;
  constexpr bool wide = sizeof(Int) > sizeof(std::int64_t);
  using Term = std::conditional_t<wide, Int128, std::int64_t>;
  using Level = std::conditional_t<sizeof(Int) == sizeof(std::int32_t), std::uint64_t, Int128>;
  return BasicScaledConic<Int, typename P::Real, Term, Level>{conic,
                                                              wide ? 0 : common_shift(conic)};
}

template <class P>
using ScaledConic = decltype(scaled_conic<P>(Conic{}));

PIXELLIPSE_END_KERNEL
#endif
