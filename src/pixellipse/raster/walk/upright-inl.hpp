// The paper's section 2, made exact: one quadrant of an upright outline, reflected four ways.
//
// In a quadrant the outline is a staircase from the end of one axis to the end of the other. The
// pixel below is on it if its own row's or column's probe is inside the curve, and the pixel to the
// left if one of its own is not. Where neither is, the staircase goes on diagonally. So one loop
// serves both slopes, and nothing needs to know where they meet.
#if defined(PIXELLIPSE_WALK_UPRIGHT_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_WALK_UPRIGHT_INL
#undef PIXELLIPSE_WALK_UPRIGHT_INL
#else
#define PIXELLIPSE_WALK_UPRIGHT_INL
#endif

#include "pixellipse/raster/grid.hpp"
#include "pixellipse/raster/scaled_conic-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

template <class Int>
class Staircase {
 public:
  /// At the outermost pixel of the first row at or below the centre.
  PIXELLIPSE_INLINE explicit Staircase(const LocalEllipse& local)
      : x{local.columns().last}, y{local.pivot_y()} {
    const auto conic = scaled_conic<Precision<Int, float>>(local.conic);
    a_ = conic.a;
    c_ = conic.c;
    const Int slope_y = y * c_ + conic.slope_y;
    const auto level = [&](int column, int of_a, int of_c) PIXELLIPSE_LAMBDA {
      // These may wrap on their way to a result that fits.
      using Bits = std::make_unsigned_t<Int>;
      return static_cast<Int>(Bits(column) * Bits(column * a_ + 2 * conic.slope_x) +
                              Bits(y * (slope_y + conic.slope_y)) + Bits(conic.sigma(of_a, of_c)));
    };
    const int bias = 1 + local.rule.bias;
    x += level(x, bias, 0) + x * a_ + conic.slope_x < 0 ? 1 : 0;
    const Int slope_x = x * a_ + conic.slope_x;
    row_probe_ = level(x, bias, 0) - slope_x;
    column_probe_ = level(x, 0, bias) + slope_y;
    fall_ = 2 * slope_x - a_;
    rise_ = 2 * slope_y + c_;
  }

  /// Moves to the next pixel, if this one is not in the innermost column.
  PIXELLIPSE_INLINE void step() {
    constexpr int sign = 8 * sizeof(Int) - 1;
    const Int left = ~((row_probe_ + rise_) | column_probe_) >> sign;
    const Int down = (row_probe_ & (column_probe_ - fall_)) >> sign;
    row_probe_ += (rise_ & down) - ((fall_ - a_) & left);
    column_probe_ += ((rise_ + c_) & down) - (fall_ & left);
    fall_ -= 2 * a_ & left;
    rise_ += 2 * c_ & down;
    x += static_cast<int>(left);
    y -= static_cast<int>(down);
  }

  /// Whether this column's own chord selects a lower pixel.
  [[nodiscard]] PIXELLIPSE_INLINE bool column_goes_on() const { return column_probe_ < 0; }

  PIXELLIPSE_INLINE void step_down() {
    column_probe_ += rise_ + c_;
    rise_ += 2 * c_;
    ++y;
  }

  int x;
  int y;

 private:
  Int a_;
  Int c_;
  Int row_probe_;     // σ half a pixel to the left.
  Int column_probe_;  // σ half a pixel below.
  Int fall_;          // What a step left takes from the pixel's own σ,
  Int rise_;          // and what a step down adds.
};

/// For B = 0, where the outline is `symmetric` and `has_two_sides`.
template <class Int, class Plot, class Sink>
PIXELLIPSE_FLATTEN void walk_upright(const LocalEllipse& local, Sink& sink) {
  const Grid grid{local, sink};
  Plot plotter{sink, grid.corner};
  const int pivot_x = local.pivot_x();
  const int pivot_y = local.pivot_y();
  const int last_row = local.rows().last;
  Staircase<Int> at{local};
  // A pixel on an axis is its own reflection.
  const auto plot = [&](bool two_columns, bool two_rows) PIXELLIPSE_LAMBDA {
    const auto in_row = [&](Address y) PIXELLIPSE_LAMBDA {
      const Address start = grid.origin + y * grid.step_y;
      plotter.plot(start + Address{at.x} * plotter.step_x());
      if (two_columns) {
        plotter.plot(start + Address{pivot_x - at.x} * plotter.step_x());
      }
    };
    in_row(at.y);
    if (two_rows) {
      in_row(pivot_y - at.y);
    }
  };
  for (; at.x > pivot_x && at.y == 0; at.step()) {
    plot(true, false);
  }
  for (; at.x > pivot_x; at.step()) {
    plot(true, true);
  }
  plot(pivot_x != 0, at.y != 0);
  while (at.y < last_row || at.column_goes_on()) {
    at.step_down();
    plot(pivot_x != 0, true);
  }
  plotter.finish();
}

PIXELLIPSE_END_KERNEL
#endif
