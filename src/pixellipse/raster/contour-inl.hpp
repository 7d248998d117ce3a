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

/// Some pixels of one row in each lane: from `first` up to, but not including, `end`.
template <class Real>
struct Stretch {
  Lanes<Real> first;
  Lanes<Real> end;
};

template <class Real>
class Contour {
 public:
  Contour() = default;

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

  /// The chords of the rows from `top` on, cut down to `outer`. An empty one lies at its end.
  [[nodiscard]] PIXELLIPSE_INLINE Stretch<Real> chords(const DistanceField<Real>& field, int top,
                                                       const Stretch<Real>& outer) const {
    const Reals y = Reals::counting() + static_cast<Real>(top * one_pixel - center_.y) / one_pixel;
    const Reals room = Reals{height_squared_} - y * y;
    const Reals half_length = sqrt(max(room, Reals{0})) * stretch_;
    const Reals missed = select(room < 0, Reals{far_away}, Reals{0});
    Stretch<Real> chord{y * shear_ - half_length + missed, y * shear_ + half_length - missed};
    if (!close_enough_) {
      chord = close_in(field, y, chord.first, chord.end);
    }
    // Through whole units, so that adding the centre rounds nothing and opposite ends agree.
    const auto last_pixel = [](Reals offset, std::int64_t center) PIXELLIPSE_LAMBDA {
      const auto fraction = static_cast<Real>(center & (one_pixel - 1));
      return floor((floor(offset * one_pixel) + fraction) * (Real{1} / one_pixel)) +
             static_cast<Real>(floor_pixel(center));
    };
    const Reals first = min(max(-last_pixel(-chord.first, -center_.x), outer.first), outer.end);
    return {first, max(min(last_pixel(chord.end, center_.x) + 1, outer.end), first)};
  }

 private:
  using Reals = Lanes<Real>;

  /// On a row that only grazes the contour, each step leaves a quarter of the distance.
  static constexpr int max_steps = 64;

  /// A row that misses ends up with `left` beyond `right`.
  [[nodiscard]] PIXELLIPSE_FLATTEN Stretch<Real> close_in(const DistanceField<Real>& field, Reals y,
                                                          Reals left, Reals right) const {
    for (int step = 0; step < max_steps; ++step) {
      const Mask<Real> missed = left > right;
      const auto left_search = field.begin(select(missed, Reals{0}, left), y);
      const auto right_search = field.begin(select(missed, Reals{0}, right), y);
      const Reals from_left = advance(field, left_search, -1);
      const Reals from_right = advance(field, right_search, 1);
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
  [[nodiscard]] PIXELLIPSE_INLINE Reals advance(const DistanceField<Real>& field,
                                                const typename DistanceField<Real>::Search& search,
                                                Real side) const {
    const Tangent<Real> tangent = field.finish(search, precision);
    const Reals excess = tangent.distance - level_;
    const Reals slope = max(field.x_of(tangent.normal_along, tangent.normal_across) * side,
                            Reals{static_cast<Real>(1e-12)});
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

/// Where nested contours cut a vector's worth of rows: each row's `2·Count` borders, left to right.
template <class Real, std::size_t Count>
class Borders {
 public:
  static constexpr int rows = Lanes<Real>::count;

  /// The contours go from the outside in.
  PIXELLIPSE_INLINE Borders(const DistanceField<Real>& field, const Contour<Real>* contours,
                            int top, Interval columns) {
    Stretch<Real> chord{static_cast<Real>(columns.first), static_cast<Real>(columns.last + 1)};
    for (std::size_t layer = 0; layer < Count; ++layer) {
      chord = contours[layer].chords(field, top, chord);
      store_ints(chord.first, borders_[layer].data());
      store_ints(chord.end, borders_[2 * Count - 1 - layer].data());
    }
  }

  /// The pixels of a row from one border to the next.
  [[nodiscard]] PIXELLIPSE_INLINE Interval after(std::size_t border, int row) const {
    const auto lane = static_cast<std::size_t>(row);
    return {borders_[border][lane], borders_[border + 1][lane] - 1};
  }

 private:
  std::array<std::array<int, rows>, 2 * Count> borders_;
};

PIXELLIPSE_END_KERNEL
#endif
