// The paper's section 2, made exact: one quadrant of an upright outline, reflected four ways.
//
// In a quadrant the outline is a staircase from the end of one axis to the end of the other. The
// pixel below is on it if its own row's or column's probe is inside the curve, and the pixel to the
// left if one of its own is not. Where neither is, the staircase goes on diagonally. Well to either
// side of slope 1 a single probe decides, as in the paper's two loops.

#include "pixellipse/raster/local_ellipse.hpp"
#include "pixellipse/raster/scaled_conic-inl.hpp"
#include "pixellipse/sink.hpp"

PIXELLIPSE_BEGIN_KERNEL

template <class Int>
class Staircase {
 public:
  /// At the outermost pixel of the first row at or below the centre.
  PIXELLIPSE_INLINE Staircase(const LocalEllipse& local, Address step_x, Address step_y)
      : row{local.pivot_y() * step_y}, step_x_{step_x}, step_y_{step_y} {
    const auto conic = scaled_conic<Precision<Int, float>>(local.conic);
    a_ = conic.a;
    c_ = conic.c;
    const Int for_rows = conic.sigma(1 + local.rule.bias, 0);
    probe_gap_ = conic.sigma(0, 1 + local.rule.bias) - for_rows;

    // The last column that meets the curve, or the next one if the first row selects that.
    const int x = local.columns().last;
    const int y = local.pivot_y();
    const Int slope_x = x * a_ + conic.slope_x;
    const Int slope_y = y * c_ + conic.slope_y;
    using Bits = std::make_unsigned_t<Int>;  // The terms may wrap on their way to a sum that fits.
    const auto sigma = static_cast<Int>(Bits(x) * Bits(slope_x + conic.slope_x) +
                                        Bits(y * (slope_y + conic.slope_y)) + Bits(for_rows));
    const bool next = sigma + slope_x < 0;
    column = (next ? x + 1 : x) * step_x;
    row_probe_ = next ? sigma + slope_x : sigma - slope_x;
    fall_ = 2 * slope_x + (next ? a_ : -a_);
    rise_ = 2 * slope_y + c_;
    last_rise_ = rise_ + 2 * (local.rows().last - y) * c_;
    find_column_probe();
  }

  /// Whether every row from here takes one pixel, and whether every column does.
  [[nodiscard]] PIXELLIPSE_INLINE bool is_steep() const {
    return fall_ - rise_ >= 2 * std::max(a_, c_) - a_ - c_;
  }
  [[nodiscard]] PIXELLIPSE_INLINE bool is_flat() const { return rise_ - fall_ >= 3 * a_ + c_; }

  /// Moves to the next pixel, if this one is not in the innermost column.
  PIXELLIPSE_INLINE void step() {
    move(~((row_probe_ + rise_) | column_probe_) >> sign,
         (row_probe_ & (column_probe_ - fall_)) >> sign);
  }

  // These two leave the other probe to be thrown away by the compiler.
  PIXELLIPSE_INLINE void step_steep() { move(~(row_probe_ + rise_) >> sign, -1); }
  PIXELLIPSE_INLINE void step_flat() { move(-1, (column_probe_ - fall_) >> sign); }

  PIXELLIPSE_INLINE void find_column_probe() {
    column_probe_ = row_probe_ + ((fall_ + a_) >> 1) + ((rise_ - c_) >> 1) + probe_gap_;
  }

  /// In the innermost column: whether a lower row's chord selects it, or its own a lower pixel.
  [[nodiscard]] PIXELLIPSE_INLINE bool column_goes_on() const {
    return rise_ < last_rise_ || column_probe_ < 0;
  }

  PIXELLIPSE_INLINE void step_down() { move(0, -1); }

  Address row;  ///< The pixel's offset from the origin, in its two parts.
  Address column;

 private:
  static constexpr int sign = 8 * sizeof(Int) - 1;

  /// Each is −1 to move that way, or 0.
  PIXELLIPSE_PER_PIXEL void move(Int left, Int down) {
    row_probe_ += (rise_ & down) - ((fall_ - a_) & left);
    column_probe_ += ((rise_ + c_) & down) - (fall_ & left);
    fall_ -= 2 * a_ & left;
    rise_ += 2 * c_ & down;
    column -= step_x_ & static_cast<Address>(left);
    row += step_y_ & static_cast<Address>(down);
  }

  Address step_x_;
  Address step_y_;
  Int a_;
  Int c_;
  Int probe_gap_;     // What a column's probe adds to σ beyond what a row's does, slopes aside.
  Int row_probe_;     // σ half a pixel to the left.
  Int column_probe_;  // σ half a pixel below.
  Int fall_;          // What a step left takes from the pixel's own σ,
  Int rise_;          // and what a step down adds.
  Int last_rise_;     // In the last row that meets the curve.
};

/// For B = 0, where the outline is `symmetric` and `has_two_sides`.
template <class Int, class Plot, class Sink>
PIXELLIPSE_FLATTEN void walk_upright(const LocalEllipse& local, Sink& sink) {
  Plot plotter{sink, local.origin_x * sink.step_x() + local.origin_y * sink.step_y()};
  const Address innermost = local.pivot_x() * plotter.step_x();
  const Address pivot_row = local.pivot_y() * sink.step_y();
  Staircase<Int> at{local, plotter.step_x(), sink.step_y()};
  // A pixel on an axis is its own reflection.
  const auto plot = [&](bool two_columns, bool two_rows) PIXELLIPSE_PER_PIXEL {
    const auto in_row = [&](Address row) PIXELLIPSE_PER_PIXEL {
      plotter.plot(row + at.column);
      if (two_columns) {
        plotter.plot(row + (innermost - at.column));
      }
    };
    in_row(at.row);
    if (two_rows) {
      in_row(pivot_row - at.row);
    }
  };
  for (; at.column > innermost && at.row == 0; at.step()) {
    plot(true, false);
  }
  for (; at.column > innermost && at.is_steep(); at.step_steep()) {
    plot(true, true);
  }
  for (at.find_column_probe(); at.column > innermost && !at.is_flat(); at.step()) {
    plot(true, true);
  }
  for (; at.column > innermost; at.step_flat()) {
    plot(true, true);
  }
  plot(innermost != 0, at.row != 0);
  while (at.column_goes_on()) {
    at.step_down();
    plot(innermost != 0, true);
  }
  plotter.finish();
}

PIXELLIPSE_END_KERNEL
