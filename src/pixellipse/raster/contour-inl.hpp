// Where rows cross a contour: the curve at a fixed signed distance from an ellipse.
//
// What a contour encloses is convex, so it cuts one chord from a row. That chord is first taken
// from an ellipse that surrounds the contour. Unless that is known to be close enough, Newton's
// method then moves both ends inward; distance is convex along a row, so no step goes too far.
#if defined(PIXELLIPSE_CONTOUR_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_CONTOUR_INL
#undef PIXELLIPSE_CONTOUR_INL
#else
#define PIXELLIPSE_CONTOUR_INL
#endif

#include <algorithm>
#include <array>

#include "pixellipse/geometry/distance-inl.hpp"
#include "pixellipse/raster/rows.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// Adding `growth` to both radii gives an ellipse that surrounds the contour at `level`, and lies
/// within the contour at `level + excess`.
struct Surround {
  double growth;
  double excess;

  /// Longer radii move each tangent out by between growth·cos φ and growth, where φ is the widest
  /// angle between (cos t, sin t) and (a·cos t, b·sin t): cos φ = 2√(ab)/(a + b).
  static Surround of(const PrincipalAxes& axes, double level) {
    const double a = std::max(axes.major + std::min(level, 0.0), 1e-9);
    const double b = std::max(axes.minor + std::min(level, 0.0), 1e-9);
    const double cos_phi = 2 * std::sqrt(a * b) / (a + b);
    if (level < 0) {
      return {level, -level * (1 - cos_phi)};
    }
    const double around_the_box = level + (a + level) / 2;
    const double growth = std::min(level / cos_phi, around_the_box);
    return {growth, growth - level};
  }
};

template <class Real>
class Contour {
 public:
  /// Chords will hold every pixel at a signed distance of `level` or less, and none at more than
  /// `level + tolerance`.
  Contour(const PrincipalAxes& axes, FixedPoint center, double level, double tolerance)
      : center_{center},
        level_{static_cast<Real>(level)},
        tolerance_{static_cast<Real>(tolerance)} {
    const auto [growth, excess] = Surround::of(axes, level);
    const double a = axes.major + growth;
    const double b = axes.minor + growth;
    if (b > 0) {
      const double height_squared = a * a * axes.sin * axes.sin + b * b * axes.cos * axes.cos;
      height_squared_ = static_cast<Real>(height_squared);
      shear_ = static_cast<Real>((a - b) * (a + b) * axes.cos * axes.sin / height_squared);
      stretch_ = static_cast<Real>(a * b / height_squared);
      close_enough_ = excess <= tolerance;
    }
  }

  /// Chords will hold no pixel at more than `level`, and every pixel at `level − tolerance` or
  /// less.
  static Contour within(const PrincipalAxes& axes, FixedPoint center, double level,
                        double tolerance) {
    const double excess =
        std::max(Surround::of(axes, level).excess, Surround::of(axes, level - tolerance).excess);
    const double slack = std::min(excess + 0x1p-7, tolerance);
    return {axes, center, level - slack, slack};
  }

  void find(const DistanceField<Real>& field, Interval block, RowBlock& chords) const {
    const int origin = floor_pixel(center_.x);
    const auto fraction = static_cast<Real>(to_pixels(center_.x - origin * one_pixel));
    const auto top = static_cast<Real>(to_pixels(block.first * one_pixel - center_.y));
    const auto rows = static_cast<std::size_t>(block.size());
    std::array<Real, block_rows> first;
    std::array<Real, block_rows> last;
    for (std::size_t row = 0; row < rows; row += Reals::count) {
      const Reals y = Reals::counting() + (top + static_cast<Real>(row));
      const Reals room = Reals{height_squared_} - y * y;
      const Reals half_length = sqrt(max(room, Reals{0})) * stretch_;
      Reals left = y * shear_ - half_length;
      Reals right = y * shear_ + half_length;
      Mask<Real> missed = room < 0;
      if (!close_enough_) {
        close_in(field, y, left, right, missed);
      }
      select(missed, Reals{far_away}, -floor(-left - fraction)).store(&first[row]);
      select(missed, Reals{-far_away}, floor(right + fraction)).store(&last[row]);
    }
    for (std::size_t row = 0; row < rows; ++row) {
      chords[row] = {origin + static_cast<int>(first[row]), origin + static_cast<int>(last[row])};
    }
  }

 private:
  using Reals = Lanes<Real>;

  /// On a row that only grazes the contour, each step leaves a quarter of the distance.
  static constexpr int max_steps = 64;

  PIXELLIPSE_INLINE void close_in(const DistanceField<Real>& field, Reals y, Reals& left,
                                  Reals& right, Mask<Real>& missed) const {
    for (int step = 0; step < max_steps; ++step) {
      const Reals from_left = advance(field, left, y, -1);
      const Reals from_right = advance(field, right, y, 1);
      const Reals advances = from_left + from_right;
      missed = missed || advances > right - left;
      const Mask<Real> moving = !missed && advances > 0;
      if (!any(moving)) {
        return;
      }
      left = select(moving, left + from_left, left);
      right = select(moving, right - from_right, right);
    }
  }

  /// How far to move an end inward: 0 if it is close enough, and very far if the row misses.
  [[nodiscard]] PIXELLIPSE_INLINE Reals advance(const DistanceField<Real>& field, Reals x, Reals y,
                                                Real side) const {
    const Tangent<Real> tangent = field.nearest(x, y, precision);
    const Reals excess = tangent.distance - level_;
    const Reals slope = max(field.x_of(tangent.normal_along, tangent.normal_across) * side,
                            Reals{static_cast<Real>(1e-12)});
    return select(excess > tolerance_ - precision, excess / slope, Reals{0});
  }

  static constexpr Real precision = Real{1} / 64;  // Pixels.

  FixedPoint center_;
  Real level_;
  Real tolerance_;
  Real height_squared_ = -1;
  Real shear_ = 0;
  Real stretch_ = 0;
  bool close_enough_ = true;
};

PIXELLIPSE_END_KERNEL
#endif
