// The parts of the curve that an arc and its dashes keep, by length along it.
//
// Length runs clockwise from the major axis, and goes on past a whole turn. The parts' starts and
// ends are the *borders*, numbered in that order: an even one starts a dash and an odd one ends it.
// An arc without dashes is one long dash.
#if defined(PIXELLIPSE_ARC_PATH_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_ARC_PATH_INL
#undef PIXELLIPSE_ARC_PATH_INL
#else
#define PIXELLIPSE_ARC_PATH_INL
#endif

#include <array>
#include <limits>

#include "pixellipse/raster/arc/ends.hpp"
#include "pixellipse/raster/arc/length.hpp"
#include "pixellipse/raster/traits.hpp"
#include "pixellipse/simd/lanes-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

template <class Real>
class Path {
 public:
  using Reals = Lanes<Real>;

  /// The point (a·p, b·q) of the curve.
  struct Parameter {
    Reals p;
    Reals q;
  };

  /// A point of the curve's first half, where q ≥ 0.
  struct Place {
    Reals tau;       ///< As in `LengthSeries`, within its own quadrant,
    Reals from_tip;  ///< and so is this length.
    Reals length;
  };

  struct Border {
    Reals length;
    Reals from_start;  ///< Before it is held to the arc.
  };

  /// Lengths are good to `tolerance` pixels. Without dashes they only keep their order.
  PIXELLIPSE_NOINLINE Path(const Shape& shape, const PrincipalAxes& axes, double tolerance)
      : series_{is_dashed(shape) ? LengthSeries{true_axes(shape.ellipse), tolerance}
                                 : LengthSeries{}},
        major_{static_cast<Real>(axes.major)},
        minor_{static_cast<Real>(axes.minor)},
        tolerance_{static_cast<Real>(tolerance)},
        quarter_{first_lane(from_tip(1))} {
    const ArcEnds ends = ArcEnds::of(shape);
    const bool whole_turn = shape.arc.whole() || (is_dashed(shape) && shape.cap == Cap::radial);
    start_point_ = ends.start.parameter;
    end_point_ = whole_turn ? start_point_ : ends.end.parameter;
    start_ = length_to(start_point_);
    span_ = whole_turn ? perimeter() : span_to(length_to(end_point_), ends.reflex);

    const double on = is_dashed(shape) ? shape.dash.on() : 2 * perimeter();
    const double period = is_dashed(shape) ? on + shape.dash.off() : 2 * on;
    const double rest = is_dashed(shape) ? std::fmod(shape.dash.offset(), period) : 0;
    const double phase = rest < 0 ? rest + period : rest;
    const double first_start =
        phase < on || (phase == on && shape.cap == Cap::round) ? -phase : period - phase;
    first_start_ = static_cast<Real>(first_start);
    on_ = static_cast<Real>(on);
    period_ = static_cast<Real>(period);
    borders_ = static_cast<Real>(2 * (std::floor((span_ - first_start) / period) + 1));
    if (listed > 0 && borders_ <= few_borders) {
      const Place start = midway();
      for (std::size_t first = 0; static_cast<Real>(first) < borders_; first += Reals::count) {
        const Reals number = Reals::counting() + static_cast<Real>(first);
        const auto [p, q] = solve(border(number), start, number < borders_);
        p.store(listed_p_.data() + first);
        q.store(listed_q_.data() + first);
      }
    }
  }

  /// Whether no dash falls on the arc.
  [[nodiscard]] bool empty() const { return borders_ <= 0; }

  [[nodiscard]] Real half() const { return 2 * quarter_; }
  [[nodiscard]] Real perimeter() const { return 4 * quarter_; }

  /// The length at which the arc starts, and the pattern from there.
  [[nodiscard]] Real start() const { return start_; }
  [[nodiscard]] Real first_start() const { return first_start_; }
  [[nodiscard]] Real on() const { return on_; }
  [[nodiscard]] Real period() const { return period_; }

  /// Two lengths that are closer than this may be in either order.
  [[nodiscard]] Real noise() const {
    return perimeter() * (4 * std::numeric_limits<Real>::epsilon());
  }

  /// The share of a long way that the dashes keep.
  [[nodiscard]] Real duty() const { return on_ / period_; }

  /// Where a point, or its mirror image, lies in the first half. It need only be near the curve.
  [[nodiscard]] PIXELLIPSE_INLINE Place place_of(Parameter point) const {
    const Reals tau = (abs(point.q) + 1 - abs(point.p)) / (abs(point.q) + 1 + abs(point.p));
    const Reals length = clamp(from_tip(tau), Reals{0}, Reals{quarter_});
    return {tau, length, select(point.p < 0, Reals{half()} - length, length)};
  }

  /// The length of a place itself where `side` is positive, and elsewhere of its mirror image.
  [[nodiscard]] PIXELLIPSE_INLINE Reals length_on(const Place& place, Reals side) const {
    return select(side < 0, Reals{perimeter()} - place.length, place.length);
  }

  /// The number of the last border at or before a length within the first turn.
  [[nodiscard]] PIXELLIPSE_INLINE Reals border_before(Reals length) const {
    const Mask<Real> earlier_turn = length < start_;
    const Reals along = length - start_ + select(earlier_turn, Reals{perimeter()}, Reals{0});
    const Reals dash = floor((along - first_start_) * (1 / period_));
    const Reals in_gap = select(along - first_start_ - dash * period_ > on_, Reals{1}, Reals{0});
    const Reals last = borders_ - 1;
    return select(along > span_, last, clamp(dash + dash + in_gap, Reals{-1}, last)) -
           select(earlier_turn, Reals{borders_}, Reals{0});
  }

  /// Where a point stands among the dashes.
  struct Standing {
    Reals from_middle;  ///< Of the nearest dash.
    Reals in_dash;      ///< How far it is inside that dash.
    Reals to_next;      ///< The way to the next border beyond the nearest.
    Reals on_arc;       ///< How far it is inside the arc, or from where the pattern breaks off.
  };

  /// For a length within the first turn.
  [[nodiscard]] PIXELLIPSE_INLINE Standing standing_at(Reals length) const {
    const Reals along = length - start_ + select(length < start_, Reals{perimeter()}, Reals{0});
    const Reals phase = along - (first_start_ + on_ / 2);
    const Reals from_middle = phase - floor(phase * (1 / period_) + Real{0.5}) * period_;
    const Reals in_dash = Reals{on_ / 2} - abs(from_middle);
    const Reals to_opposite = Reals{period_ - on_} + in_dash;
    return {from_middle, in_dash,
            has_only_dots() ? to_opposite : min(to_opposite, Reals{on_} - in_dash),
            max(min(along, Reals{span_} - along), along - perimeter())};
  }

  [[nodiscard]] bool has_only_dots() const { return on_ == 0; }

  PIXELLIPSE_INLINE static Mask<Real> starts_dash(Reals number) {
    return number - floor(number * Real{0.5}) * 2 < Real{0.5};
  }

  [[nodiscard]] PIXELLIPSE_INLINE Border border(Reals number) const {
    const Reals turn = turn_of(number);
    const Reals in_turn = number - turn * borders_;
    const Reals dash = floor(in_turn * Real{0.5});
    const Reals along = dash * period_ + first_start_ + (in_turn - dash - dash) * on_;
    return {min(max(along, Reals{0}), Reals{span_}) + start_ + turn * perimeter(), along};
  }

  /// The point at a border, for the `wanted` lanes. `near` is a place close by.
  [[nodiscard]] PIXELLIPSE_INLINE Parameter point_at(Reals number, const Place& near,
                                                     Mask<Real> wanted) const {
    const Reals own = number - turn_of(number) * borders_;
    if (borders_ > few_borders) {
      return solve(border(own), near, wanted);
    }
    if constexpr (listed > 0) {
      const auto index = convert<IndexFor<Real>>(select(wanted, own, Reals{0}));
      return {looked_up(listed_p_.data(), index), looked_up(listed_q_.data(), index)};
    } else {
      return solve(border(own), midway(), wanted);
    }
  }

  [[nodiscard]] PIXELLIPSE_INLINE Parameter point_at_length(Reals length) const {
    return solve(length, midway(), Reals{1} > 0);
  }

 private:
  /// Near a needle's tip a step only quarters the miss.
  static constexpr int max_steps = 24;

  /// Up to so many borders are found once and listed, unless memory is short. Their searches all
  /// start midway, so the list changes no bit.
  static constexpr int few_borders = 256;
  static constexpr std::size_t listed = built_for_size ? 0 : few_borders;

  [[nodiscard]] PIXELLIPSE_INLINE Place midway() const { return {0.5, from_tip(0.5), 0}; }

  [[nodiscard]] PIXELLIPSE_INLINE Reals turn_of(Reals number) const {
    return floor((number + Real{0.5}) * (1 / borders_));
  }

  /// The point at a border of the first turn. The arc's own ends are known exactly.
  [[nodiscard]] PIXELLIPSE_FLATTEN Parameter solve(const Border& border, const Place& near,
                                                   Mask<Real> wanted) const {
    const Mask<Real> at_start = !(border.from_start > 0);
    const Mask<Real> at_end = !(border.from_start < span_);
    const auto [p, q] = solve(border.length, near, wanted && !at_start && !at_end);
    const auto exact = [&](Reals found, double start, double end) PIXELLIPSE_LAMBDA {
      return select(at_start, Reals{static_cast<Real>(start)},
                    select(at_end, Reals{static_cast<Real>(end)}, found));
    };
    return {exact(p, start_point_.x, end_point_.x), exact(q, start_point_.y, end_point_.y)};
  }

  /// The point at a length, by Newton's method from `near`.
  [[nodiscard]] PIXELLIPSE_INLINE Parameter solve(Reals length, const Place& near,
                                                  Mask<Real> rough) const {
    const Reals side = length - floor(length * (1 / perimeter()) + Real{0.5}) * perimeter();
    const Reals in_half = abs(side);
    const Reals target = max(min(in_half, Reals{half()} - in_half), Reals{0});
    Reals tau = near.tau;
    Reals miss = near.from_tip - target;
    for (int steps = 0; steps < max_steps && any(rough); ++steps) {
      miss = steps == 0 ? miss : from_tip(tau) - target;
      const Reals step = miss / speed(tau);
      tau = select(rough, min(max(tau - step, Reals{0}), Reals{1}), tau);
      // Newton's method leaves about miss·step/τ, or less at the tip itself.
      rough = rough && (abs(miss) > Real{0.1F} ||
                        miss * step > (tau + minor_ / (2 * major_)) * (tolerance_ / 2));
    }
    const Reals scale = Reals{1} / (tau * tau + 1);
    return {with_sign((Reals{1} - tau * tau) * scale, Reals{quarter_} - in_half),
            with_sign((tau + tau) * scale, side)};
  }

  PIXELLIPSE_INLINE static Real first_lane(Reals lanes) {
    std::array<Real, Reals::count> values;
    lanes.store(values.data());
    return values[0];
  }

  /// Clenshaw's recurrence.
  [[nodiscard]] PIXELLIPSE_INLINE Reals from_tip(Reals tau) const {
    const Reals twice = tau * 4 - 2;
    Reals sum = 0;
    Reals earlier = 0;
    for (std::size_t order = series_.size - 1; order > 0; --order) {
      const Reals next = twice * sum + (Reals{static_cast<Real>(series_.terms[order])} - earlier);
      earlier = sum;
      sum = next;
    }
    return twice * sum * Real{0.5} + (Reals{static_cast<Real>(series_.terms[0])} - earlier);
  }

  [[nodiscard]] PIXELLIPSE_INLINE Reals speed(Reals tau) const {
    const Reals along = (Reals{1} - tau * tau) * minor_;
    const Reals across = tau * (2 * major_);
    return sqrt(along * along + across * across) * 2 / ((tau * tau + 1) * (tau * tau + 1));
  }

  [[nodiscard]] Real length_to(Point parameter) const {
    const Reals q = static_cast<Real>(parameter.y);
    return first_lane(length_on(place_of({static_cast<Real>(parameter.x), q}), q));
  }

  /// An arc that rounding leaves a hair short of nothing, or of a whole turn, must not wrap.
  [[nodiscard]] Real span_to(Real end, bool reflex) const {
    const Real span = end - start_ + (end < start_ ? perimeter() : 0);
    if (reflex) {
      return span < quarter_ ? perimeter() : span;
    }
    return span > 3 * quarter_ ? 0 : span;
  }

  LengthSeries series_;
  Real major_;
  Real minor_;
  Real tolerance_;
  Real quarter_;
  Point start_point_;  // As (p, q).
  Point end_point_;
  Real start_;
  Real span_;
  Real first_start_;  // Of the first dash that reaches the arc, from the arc's start.
  Real on_;
  Real period_;
  Real borders_;  // In one turn.
  std::array<Real, listed> listed_p_;
  std::array<Real, listed> listed_q_;
};

PIXELLIPSE_END_KERNEL
#endif
