// The paper's section 2, made exact: one quadrant of an upright outline, reflected four ways.
//
// In a quadrant the outline is a staircase from the end of one axis to the end of the other. The
// pixel below is on it if its own row's or column's probe is inside the curve, and the pixel to the
// left if one of its own is not. Where neither is, the staircase goes on diagonally. Well to either
// side of slope 1 a single probe decides, as in the paper's two loops.

#include "pixellipse/raster/local_ellipse.hpp"
#include "pixellipse/simd/lanes-inl.hpp"
#include "pixellipse/sink.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// From one pixel of a staircase to the next. Each is −1 to move that way, or 0.
struct Stair {
  Address left;
  Address down;
};

/// The decisions of the lower right quadrant, by the sign of σ = Q/2¹⁵, rounded down.
///
/// An outline in full view has radii of 2¹³ pixels at most, so σ and its steps are under 2⁶⁰. For
/// 32 bits they are scaled as far as `common_shift` allows, and the ellipse must then fit.
template <class Int>
class Staircase {
 public:
  /// At the outermost pixel of the first row at or below the centre.
  PIXELLIPSE_INLINE explicit Staircase(const LocalEllipse& local)
      : first_column{local.columns().last} {
    const Conic& conic = local.conic;
    const int shift = sizeof(Int) < sizeof(std::int64_t) ? common_shift(conic) - half_bits : 0;
    const std::int64_t a = conic.a >> shift;
    const std::int64_t c = conic.c >> shift;
    a_ = static_cast<Int>(2 * a);
    c_ = static_cast<Int>(2 * c);

    // In half pixels from the centre: the last column that meets the curve, and the first row.
    const std::int64_t x = 2 * first_column - local.pivot_x();
    const std::int64_t y = local.pivot_y();

    // With B = 0, Q = A·(x² − C) + C·y². C is the square of a radius and x is within a pixel of
    // that radius, so no product is large. C is split into square half pixels and a fraction.
    const std::int64_t fraction = conic.c & (half_pixel * half_pixel - 1);
    const std::int64_t level =
        a * (x * x - (conic.c >> 2 * half_bits)) + c * y * y + (-a * fraction >> 2 * half_bits);
    const int offset = 1 + local.rule.bias;
    const auto for_rows = static_cast<Int>((level + offset * a) >> 1);
    probe_gap_ = static_cast<Int>((level + offset * c) >> 1) - for_rows;

    const auto slope = static_cast<Int>(a * x);
    row_probe_ = for_rows - slope;
    fall_ = 2 * slope - a_;
    if (for_rows + slope < 0) {  // The first row selects the next column.
      ++first_column;
      row_probe_ += 2 * slope;
      fall_ += 2 * a_;
    }
    rise_ = static_cast<Int>(2 * c * (y + 1));
    last_rise_ = rise_ + 2 * (local.rows().last - local.pivot_y()) * c_;
    find_column_probe();
  }

  [[nodiscard]] PIXELLIPSE_INLINE bool on_center_row() const { return rise_ == c_; }
  [[nodiscard]] PIXELLIPSE_INLINE bool in_last_column() const { return fall_ <= 0; }

  /// Whether every row from here takes one pixel, which is never so in the last column, and whether
  /// every column does.
  [[nodiscard]] PIXELLIPSE_INLINE bool is_steep() const {
    return fall_ - rise_ >= std::abs(a_ - c_);
  }
  [[nodiscard]] PIXELLIPSE_INLINE bool is_flat() const { return rise_ - fall_ >= 3 * a_ + c_; }

  /// Moves to the next pixel, if this one is not in the last column.
  PIXELLIPSE_INLINE Stair step() {
    return move(~((row_probe_ + rise_) | column_probe_) >> sign,
                (row_probe_ & (column_probe_ - fall_)) >> sign);
  }

  // These two leave the other probe to be thrown away by the compiler.
  PIXELLIPSE_INLINE Stair step_steep() { return move(~(row_probe_ + rise_) >> sign, -1); }
  PIXELLIPSE_INLINE Stair step_flat() { return move(-1, (column_probe_ - fall_) >> sign); }

  PIXELLIPSE_INLINE void find_column_probe() {
    column_probe_ = row_probe_ + ((fall_ + a_) >> 1) + ((rise_ - c_) >> 1) + probe_gap_;
  }

  /// In the last column: whether a lower row's chord selects it, or its own a lower pixel.
  [[nodiscard]] PIXELLIPSE_INLINE bool column_goes_on() const {
    return rise_ < last_rise_ || column_probe_ < 0;
  }

  PIXELLIPSE_INLINE Stair step_down() { return move(0, -1); }

  int first_column;  ///< Of the pixel at which it starts.

 private:
  static constexpr int sign = 8 * sizeof(Int) - 1;
  static constexpr int half_bits = unit_bits - 1;

  PIXELLIPSE_PER_PIXEL Stair move(Int left, Int down) {
    row_probe_ += (rise_ & down) - ((fall_ - a_) & left);
    column_probe_ += ((rise_ + c_) & down) - (fall_ & left);
    fall_ -= 2 * a_ & left;
    rise_ += 2 * c_ & down;
    return {static_cast<Address>(left), static_cast<Address>(down)};
  }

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
  Staircase<Int> at{local};
  Plot plotter{sink, local.origin_x * sink.step_x() + local.origin_y * sink.step_y()};
  const Address step_y = sink.step_y();
  const bool two_last_columns = local.pivot_x() != 0;
  auto above = plotter.origin();
  auto below = above + local.pivot_y() * step_y;
  Address right = at.first_column * plotter.step_x();
  Address left = local.pivot_x() * plotter.step_x() - right;

  // A step moves all four reflections of the pixel.
  const auto follow = [&](Stair stair) PIXELLIPSE_PER_PIXEL {
    right -= plotter.step_x() & stair.left;
    left += plotter.step_x() & stair.left;
    below += step_y & stair.down;
    above -= step_y & stair.down;
  };
  // A pixel on an axis is its own reflection.
  const auto plot = [&](bool two_columns, bool two_rows) PIXELLIPSE_PER_PIXEL {
    const auto in_row = [&](auto row) PIXELLIPSE_PER_PIXEL {
      plotter.plot(row + right);
      if (two_columns) {
        plotter.plot(row + left);
      }
    };
    in_row(below);
    if (two_rows) {
      in_row(above);
    }
  };
  for (; !at.in_last_column() && at.on_center_row(); follow(at.step())) {
    plot(true, false);
  }
  for (; at.is_steep(); follow(at.step_steep())) {
    plot(true, true);
  }
  for (at.find_column_probe(); !at.in_last_column() && !at.is_flat(); follow(at.step())) {
    plot(true, true);
  }
  for (; !at.in_last_column(); follow(at.step_flat())) {
    plot(true, true);
  }
  plot(two_last_columns, !at.on_center_row());
  while (at.column_goes_on()) {
    follow(at.step_down());
    plot(two_last_columns, true);
  }
  plotter.finish();
}

PIXELLIPSE_END_KERNEL
