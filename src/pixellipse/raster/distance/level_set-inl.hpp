// Where rows cross a contour: the curve at a fixed signed distance from an ellipse.
//
// What a contour encloses is convex, so it cuts one chord from a row. That chord is first taken
// from an ellipse that surrounds the contour. Unless that is known to be close enough, Newton's
// method then moves both ends inward; distance is convex along a row, so no step goes too far.

#include <algorithm>

#include "pixellipse/raster/distance/field-inl.hpp"
#include "pixellipse/simd/lanes-inl.hpp"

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

/// What a contour encloses. Its pixels count from the origin of a `LocalEllipse`, and so does
/// `center`.
template <class Real>
class LevelSet {
 public:
  using Index = IndexFor<Real>;

  LevelSet() = default;

  /// Chords will hold every pixel at a signed distance of `level` or less, and none at more than
  /// `level + tolerance`.
  PIXELLIPSE_NOINLINE LevelSet(const PrincipalAxes& axes, FixedPoint center, double level,
                               double tolerance)
      : center_{center},
        level_{static_cast<Real>(level)},
        tolerance_{static_cast<Real>(tolerance)} {
    const auto [growth, excess] = Surround::of(axes, level);
    set_radii(axes, axes.major + growth, axes.minor + growth);
    close_enough_ = excess <= tolerance || axes.minor + growth <= 0;
  }

  /// The chords of the rows from `top` on, cut down to some columns.
  [[nodiscard]] PIXELLIPSE_INLINE LaneIntervals<Index> chords(const DistanceField<Real>& field,
                                                              int top, Interval columns) const {
    const Reals y = Reals::counting() + static_cast<Real>(top * one_pixel - center_.y) / one_pixel;
    const Reals room = Reals{height_squared_} - y * y;
    const Reals half_length = sqrt(max(room, Reals{0})) * stretch_;
    const Reals missed = select(room < 0, Reals{far_away}, Reals{0});
    Chord chord{y * shear_ - half_length + missed, y * shear_ + half_length - missed};
    if (!close_enough_) {
      chord = close_in(field, y, chord.left, chord.right);
    }
    // Through whole units, so that adding the centre rounds nothing and opposite ends agree.
    const auto last_within = [](Reals offset, int center, Interval limits) PIXELLIPSE_LAMBDA {
      const Reals units = floor(offset * one_pixel) + static_cast<Real>(center);
      return convert<Index>(
          min(max(floor(units * (Real{1} / one_pixel)), Reals{static_cast<Real>(limits.first - 1)}),
              Reals{static_cast<Real>(limits.last)}));
    };
    return {-last_within(-chord.left, -center_.x, columns.negated()),
            last_within(chord.right, center_.x, columns)};
  }

 private:
  using Reals = Lanes<Real>;

  struct Chord {
    Reals left;
    Reals right;
  };

  PIXELLIPSE_INLINE void set_radii(const PrincipalAxes& axes, double a, double b) {
    if (b > 0) {
      const double height_squared = a * a * axes.sin * axes.sin + b * b * axes.cos * axes.cos;
      height_squared_ = static_cast<Real>(height_squared);
      shear_ = static_cast<Real>((a - b) * (a + b) * axes.cos * axes.sin / height_squared);
      stretch_ = static_cast<Real>(a * b / height_squared);
    }
  }

  /// On a row that only grazes the contour, each step leaves a quarter of the distance.
  static constexpr int max_steps = 64;

  /// A row that misses ends up with `left` beyond `right`.
  [[nodiscard]] PIXELLIPSE_FLATTEN Chord close_in(const DistanceField<Real>& field, Reals y,
                                                  Reals left, Reals right) const {
    for (int step = 0; step < max_steps; ++step) {
      const Mask<Real> missed = left > right;
      const Reals from_left = advance(field, select(missed, Reals{0}, left), y, -1);
      const Reals from_right = advance(field, select(missed, Reals{0}, right), y, 1);
      left = select(missed, left, left + from_left);
      right = select(missed, right, right - from_right);
      if (!any(!(left > right) && from_left + from_right > 0)) {
        break;
      }
    }
    const Reals missed = select(left > right, Reals{far_away}, Reals{0});
    return {left + missed, right - missed};
  }

  /// How far to move an end inward: 0 if it is close enough, and very far if the row misses.
  [[nodiscard]] PIXELLIPSE_INLINE Reals advance(const DistanceField<Real>& field, Reals x, Reals y,
                                                Real side) const {
    const auto [distance, normal_x] = field.nearest(x, y, precision);
    const Reals excess = distance - level_;
    const Reals slope = max(normal_x * side, Reals{static_cast<Real>(1e-12)});
    return select(excess > tolerance_ - precision, excess / slope, Reals{0});
  }

  static constexpr Real precision = Real{1} / 64;  // Pixels.

  FixedPoint center_;
  Real level_ = 0;
  Real tolerance_ = 0;
  Real height_squared_ = -1;
  Real shear_ = 0;
  Real stretch_ = 0;
  bool close_enough_ = true;
};

PIXELLIPSE_END_KERNEL
