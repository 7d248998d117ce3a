// A conic evaluated in 64-bit lanes.
#if defined(PIXELLIPSE_LANE_CONIC_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_LANE_CONIC_INL
#undef PIXELLIPSE_LANE_CONIC_INL
#else
#define PIXELLIPSE_LANE_CONIC_INL
#endif

#include "pixellipse/lanes/lanes-inl.hpp"
#include "pixellipse/raster/chords.hpp"

PIXELLIPSE_BEGIN_KERNEL

using Integers = Lanes<std::int64_t>;

/// Whether 64 bits hold Q/256 within two pixels of the curve. There |Q| < 2¹¹·|G|, and with radii
/// a ≥ b, |G| < a²·b + 2¹⁰·a², so a² + b² = A + C ≤ 2⁴⁰ keeps |Q|/256 under 2⁶². Terms may wrap on
/// the way, since only sums and products lead there. This admits radii of 2,896 to 4,096 pixels.
constexpr bool fits_lanes(const Conic& conic) {
  return conic.a + conic.c <= std::int64_t{1} << 40;
}

/// Q and its slopes at one point in each lane.
struct LaneTerms {
  Integers sigma;    ///< ⌊Q/256⌋. Q changes by multiples of 256, so the sign is exact.
  Integers slope_x;  ///< A·x + B·y
  Integers slope_y;  ///< B·x + C·y
};

/// Pixels are counted from an origin: the last pixel at or before the centre.
class LaneConic {
 public:
  PIXELLIPSE_INLINE explicit LaneConic(const Chords& chords)
      : LaneConic{chords.conic, chords.bias * half_pixel * half_pixel, chords.closed ? 1 : 0} {}

  PIXELLIPSE_INLINE LaneConic(const Conic& conic, std::int64_t bias, int closed)
      : a{conic.a * one_pixel},
        b{conic.b * one_pixel},
        c{conic.c * one_pixel},
        origin_x{floor_pixel(conic.center_x)},
        origin_y{floor_pixel(conic.center_y)},
        x_{origin_x * one_pixel - conic.center_x},
        y_{origin_y * one_pixel - conic.center_y},
        slope_x_{conic.a * x_ + conic.b * y_},
        slope_y_{conic.b * x_ + conic.c * y_},
        sigma_{static_cast<std::int64_t>(
            (slope_x_ * x_ + slope_y_ * y_ + bias - closed - Int128{conic.root_d} * conic.root_d) >>
            unit_bits)},
        height_squared_{static_cast<double>(conic.a) / (one_pixel * one_pixel)},
        shear_{static_cast<double>(-conic.b) / static_cast<double>(conic.a)},
        stretch_{static_cast<double>(conic.root_d) / static_cast<double>(conic.a)} {
    if (bias != 0) {
      height_squared_ -= static_cast<double>(bias) / (one_pixel * one_pixel) /
                         (stretch_ * static_cast<double>(conic.root_d));
    }
  }

  [[nodiscard]] PIXELLIPSE_INLINE LaneTerms at(Integers x, Integers y) const {
    const Integers slope_x = x * a + y * b + slope_x_;
    const Integers slope_y = x * b + y * c + slope_y_;
    return {x * (slope_x + slope_x_) + y * (slope_y + slope_y_) + sigma_, slope_x, slope_y};
  }

  struct Guess {
    Lanes<double> middle;
    Lanes<double> half_length;
  };

  /// The chords of rows that meet the curve, to far better than a pixel.
  [[nodiscard]] PIXELLIPSE_INLINE Guess guess(Integers y) const {
    const Lanes<double> t = to_double(y) + to_pixels(y_);
    return {t * shear_ - to_pixels(x_),
            sqrt(max(Lanes<double>{height_squared_} - t * t, Lanes<double>{0.0})) * stretch_};
  }

  std::int64_t a;  ///< 256·A: what a step along the row adds to `slope_x`.
  std::int64_t b;  ///< 256·B
  std::int64_t c;  ///< 256·C
  int origin_x;
  int origin_y;

 private:
  std::int64_t x_;  // The origin relative to the centre, and the terms there.
  std::int64_t y_;
  std::int64_t slope_x_;
  std::int64_t slope_y_;
  std::int64_t sigma_;
  double height_squared_;
  double shear_;
  double stretch_;
};

PIXELLIPSE_END_KERNEL
#endif
