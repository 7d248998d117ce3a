// A conic evaluated exactly in lanes of 32 or 64 bits.
#if defined(PIXELLIPSE_LANE_CONIC_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_LANE_CONIC_INL
#undef PIXELLIPSE_LANE_CONIC_INL
#else
#define PIXELLIPSE_LANE_CONIC_INL
#endif

#include <bit>
#include <type_traits>

#include "pixellipse/raster/chords.hpp"
#include "pixellipse/simd/lanes-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// Between the points that are tested, Q/256 and G change by multiples of 2^shift, so both can be
/// divided by that, rounding down, and keep their signs. A centre on the half-pixel lattice gives 7
/// bits, and whole-pixel axes give 16 more.
PIXELLIPSE_INLINE int common_shift(const Conic& conic) {
  const auto zeros = [](std::int64_t bits) {
    return std::countr_zero(static_cast<std::uint64_t>(bits));
  };
  return zeros(conic.center_x | conic.center_y | half_pixel) +
         zeros(conic.a | conic.b | conic.c | one_pixel * one_pixel);
}

/// Whether `Int` holds the scaled terms at up to 2^reach_bits half pixels from the curve.
///
/// λ = max(A, C) + |B| is at least the longer radius squared. At d pixels from the curve,
/// |Q|/256 ≤ 2d·λ^(3/2) + 256·d²·λ; the first term gets 71% of the range, which leaves enough for
/// the second. Terms may wrap on their way there, since only sums and products lead to them.
template <class Int>
PIXELLIPSE_INLINE bool fits_lanes(const Conic& conic, int reach_bits) {
  const auto lambda = static_cast<std::uint64_t>(std::max(conic.a, conic.c) + std::abs(conic.b));
  // Beyond 2³⁵ a float could misplace a chord's end by half a pixel; a double goes much further.
  const int room = std::numeric_limits<Int>::digits + common_shift(conic) - reach_bits;
  return 3 * static_cast<int>(std::bit_width(lambda)) < 2 * std::min(room, 70);
}

/// Q/256 and its slopes at one point in each lane, all divided by 2^shift.
template <class Int>
struct LaneTerms {
  Lanes<Int> sigma;
  Lanes<Int> slope_x;  ///< A·x + B·y
  Lanes<Int> slope_y;  ///< B·x + C·y
};

/// Where chords lie, to within 0.4 pixel.
template <class Int>
struct ChordGuess {
  using Real = std::conditional_t<sizeof(Int) == sizeof(float), float, double>;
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

/// The scaled coefficients, and the terms at pixel (0, 0), which is next to the centre.
template <class Int>
class LaneConic {
 public:
  using Ints = Lanes<Int>;
  using Real = typename ChordGuess<Int>::Real;

  PIXELLIPSE_INLINE explicit LaneConic(const Conic& conic) : shift_{common_shift(conic)} {
    const std::int64_t x = -conic.center_x;
    const std::int64_t y = -conic.center_y;
    a = scaled(conic.a * one_pixel);
    b = scaled(conic.b * one_pixel);
    c = scaled(conic.c * one_pixel);
    level_ = -(Wide(conic.root_d) * Wide(conic.root_d));
    if ((x | y) != 0) {
      const std::int64_t gradient_x = conic.a * x + conic.b * y;
      const std::int64_t gradient_y = conic.b * x + conic.c * y;
      slope_x = scaled(gradient_x);
      slope_y = scaled(gradient_y);
      level_ += Wide(gradient_x) * Wide(x) + Wide(gradient_y) * Wide(y);
      x_ = static_cast<Real>(x) / one_pixel;
      y_ = static_cast<Real>(y) / one_pixel;
    }
    const Real per_a = 1 / static_cast<Real>(conic.a);
    shear_ = static_cast<Real>(-conic.b) * per_a;
    root_d_ = static_cast<Real>(conic.root_d);
    stretch_ = root_d_ * per_a;
    height_squared_ = static_cast<Real>(conic.a) / (one_pixel * one_pixel);
  }

  /// σ at (0, 0), with `term`·(½ pixel)² added to Q, less one if `closed`.
  [[nodiscard]] PIXELLIPSE_INLINE Int sigma(std::int64_t term, bool closed = false) const {
    const Wide level = level_ + Wide(term) * (half_pixel * half_pixel) - (closed ? 1 : 0);
    return static_cast<Int>(level >> ((unit_bits + shift_) & 31));
  }

  /// The terms at some pixels, less `sigma` at (0, 0).
  [[nodiscard]] PIXELLIPSE_INLINE LaneTerms<Int> at(Ints x, Ints y) const {
    const Ints along = x * a + (y * b + slope_x);
    const Ints across = x * b + (y * c + slope_y);
    return {x * (along + slope_x) + y * (across + slope_y), along, across};
  }

  /// The square of half the height, in pixels, of the curve that has `bias` as in `Chords`.
  [[nodiscard]] PIXELLIPSE_INLINE Real height_squared(std::int64_t bias) const {
    return bias == 0 ? height_squared_
                     : height_squared_ - static_cast<Real>(bias) / (4 * stretch_ * root_d_);
  }

  [[nodiscard]] PIXELLIPSE_INLINE ChordGuess<Int> guess() const {
    return {x_, y_, shear_, stretch_};
  }

  Int a;  ///< 256·A: what a step along the row adds to `slope_x`.
  Int b;  ///< 256·B
  Int c;  ///< 256·C
  Int slope_x = 0;
  Int slope_y = 0;

 private:
  /// Only the bits of Q that end up in a lane matter, so this may wrap.
  using Wide = std::conditional_t<sizeof(Int) == 4, std::uint64_t, Unsigned128>;

  [[nodiscard]] PIXELLIPSE_INLINE Int scaled(std::int64_t term) const {
    return static_cast<Int>(term >> shift_);
  }

  int shift_;
  Wide level_;
  Real x_ = 0;  // Where (0, 0) is from the centre, in pixels.
  Real y_ = 0;
  Real shear_;
  Real root_d_;
  Real stretch_;
  Real height_squared_;
};

PIXELLIPSE_END_KERNEL
#endif
