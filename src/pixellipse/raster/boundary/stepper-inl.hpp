// Cuts loops into steps, a vector of points at a time.
//
// A point depends on the shape alone, and the window only chooses which are computed. From a point
// that is n pixels outside it, the next n steps cannot reach it, so they are skipped. That is why a
// giant costs what is visible.

#include "pixellipse/raster/arc/place-inl.hpp"
#include "pixellipse/raster/boundary/loop.hpp"
#include "pixellipse/raster/local_ellipse.hpp"
#include "pixellipse/raster/steps.hpp"

PIXELLIPSE_BEGIN_KERNEL

using StepList = Steps<Lanes<float>::count>;

/// `Taker::add_steps(StepList&)` is given each full list.
template <class Taker>
class Stepper {
 public:
  /// `window` counts from the origin of `local`.
  PIXELLIPSE_INLINE Stepper(const LocalEllipse& local, const PrincipalAxes& axes,
                            const Area& window, Taker& taker)
      : axes_{axes},
        center_{(local.center() + Point{0.5, 0.5}) * grains_per_pixel},
        low_{Point{window.columns.first - 1.0, window.rows.first - 1.0} * grains_per_pixel},
        high_{Point{window.columns.last + 2.0, window.rows.last + 2.0} * grains_per_pixel -
              Point{1, 1}},
        clipped_{!window.holds(local.bounds)},
        small_{std::max(local.bounds.columns.last, local.bounds.rows.last) < largest_for_floats},
        taker_{taker} {}

  PIXELLIPSE_NOINLINE void add(const Loop& loop) {
    if (small_) {
      add_in<float>(loop);
    } else {
      add_in<double>(loop);
    }
  }

  PIXELLIPSE_NOINLINE void flush() {
    if (steps_.count > 1) {
      const std::size_t last = steps_.count - 1;
      taker_.add_steps(steps_);
      steps_.x[0] = steps_.x[last];
      steps_.y[0] = steps_.y[last];
      steps_.count = 1;
    }
  }

 private:
  /// Within so many pixels of the centre a float is good to a grain, and `convert` can take it.
  static constexpr int largest_for_floats = 1000;

  template <class Real>
  struct Points {
    Lanes<Real> x;
    Lanes<Real> y;
  };

  template <class Real>
  PIXELLIPSE_FLATTEN void add_in(const Loop& loop) {
    if (loop.pieces().empty()) {
      return;
    }
    const Point origin = center_ + in_grains(loop.shift);
    Point last = origin + in_grains(loop.pieces().back().to.point);
    add_point(last);
    steps_.x[steps_.count - 1] = ~steps_.x[steps_.count - 1];
    for (const auto& [contour, from, to] : loop.pieces()) {
      const Point start = origin + in_grains(from.point);
      add_line<Real>(last, start);
      last = start;
      if (contour != nullptr) {
        for (double phase = from.phase; phase != to.phase;) {
          phase = add_arc<Real>(*contour, origin, phase, to.phase);
        }
        last = origin + in_grains(to.point);
        add_point(last);
      }
    }
  }

  [[nodiscard]] PIXELLIPSE_INLINE Point in_grains(Point vector) const {
    return axes_.to_screen(vector) * grains_per_pixel;
  }

  /// The same line backward has the same points, so two loops that share it leave no crack.
  template <class Real>
  PIXELLIPSE_INLINE void add_line(Point from, Point to) {
    const double longer = std::max(std::abs(to.x - from.x), std::abs(to.y - from.y));
    const int count = static_cast<int>(longer * (1 / (longest_step * grains_per_pixel))) + 1;
    if (count > 1) {
      const Real share = Real{1} / static_cast<Real>(count);
      add_points<Real>(1, count - 1, [=](Lanes<Real> index) PIXELLIPSE_LAMBDA {
        const Lanes<Real> gone = index * share;
        const Lanes<Real> left = (Lanes<Real>{static_cast<Real>(count)} - index) * share;
        return Points<Real>{left * static_cast<Real>(from.x) + gone * static_cast<Real>(to.x),
                            left * static_cast<Real>(from.y) + gone * static_cast<Real>(to.y)};
      });
    }
    if (longer > 0) {
      add_point(to);
    }
  }

  /// Adds the contour's first `steps` on the way, and returns the phase that they reach.
  template <class Real>
  PIXELLIPSE_INLINE double add_arc(const Contour& contour, Point origin, double from, double to) {
    using Reals = Lanes<Real>;
    const auto real = [](double value) { return static_cast<Real>(value); };
    const Curve& curve = contour.curve;
    const Contour::Steps steps = contour.steps(from, to);
    const Point center = origin + in_grains(curve.center);
    const Point axis = in_grains(curve.heading) * (steps.tip % 4 == 0 ? 1 : -1);
    const Real stride = real(steps.to - steps.from) / real(steps.count);
    add_points<Real>(
        0, steps.count,
        [=, major = real(curve.major), minor = real(curve.minor()), level = real(contour.level),
         roundness = real(curve.roundness)](Reals index) PIXELLIPSE_LAMBDA {
          const Place<Real> place{index * stride + real(steps.from), roundness};
          // A chord leaves out ⅔ of its sag on average, so the points lie that much further out.
          // The sag is the step's length times its turn, over 8.
          const Reals bulge = (place.speed * major + place.turning * level) * place.turning *
                              (stride * stride / 12);
          const Reals along = place.cos * major + place.normal_x * (bulge + level);
          const Reals across = place.sin * minor + place.normal_y * (bulge + level);
          return Points<Real>{along * real(axis.x) - across * real(axis.y) + real(center.x),
                              along * real(axis.y) + across * real(axis.x) + real(center.y)};
        });
    return steps.to == to - steps.tip ? to : steps.tip + steps.to;
  }

  /// Adds `place(index)` for each index from `first` to `last`, but for those that it can skip.
  template <class Real, class PlaceOf>
  PIXELLIPSE_INLINE void add_points(int first, int last, PlaceOf place) {
    using Reals = Lanes<Real>;
    constexpr int lanes = Reals::count;
    const Points<Real> low{static_cast<Real>(low_.x), static_cast<Real>(low_.y)};
    const Points<Real> high{static_cast<Real>(high_.x), static_cast<Real>(high_.y)};
    const auto framed = [](Reals value, Reals least, Reals most) PIXELLIPSE_LAMBDA {
      return convert<IndexFor<Real>>(clamp(value, least, most)) - convert<IndexFor<Real>>(least);
    };
    bool skipped = false;
    for (int index = first; index <= last;) {
      const auto [x, y] = place(Reals::counting() + static_cast<Real>(index));
      const auto row = framed(y, low.y, high.y);
      if (skipped) [[unlikely]] {
        follow_frame(static_cast<int>(first_lane(row)));
      }
      make_room();
      store_low_words(framed(x, low.x, high.x), &steps_.x[steps_.count]);
      store_low_words(row, &steps_.y[steps_.count]);
      int kept = std::min(last - index + 1, lanes);
      index += lanes;
      if (clipped_) {
        const Reals outside = max(max(low.x - x, x - high.x), max(low.y - y, y - high.y));
        const Real pixels = first_lane(spread_last(outside)) * (Real{1} / grains_per_pixel);
        skipped = pixels > lanes + 1 && index <= last;
        if (skipped) {  // Then all these points are on one side too, and the first stands for them.
          index = std::min(index + static_cast<int>(pixels) - 1, last);
          kept = 1;
        }
      }
      steps_.count += static_cast<std::size_t>(kept);
    }
  }

  PIXELLIPSE_INLINE void add_point(Point point) {
    const auto framed = [](double value, double least, double most) {
      constexpr double rounder = 0x1.8p52;  // As `convert` rounds.
      return static_cast<int>(std::min(std::max(value, least), most) + rounder - rounder - least);
    };
    append(framed(point.x, low_.x, high_.x), framed(point.y, low_.y, high_.y));
  }

  /// Stands in for steps that were skipped beside the window, whose heights its rows still need.
  PIXELLIPSE_NOINLINE void follow_frame(int to_y) {
    const int x = steps_.x[steps_.count - 1];
    for (int y = steps_.y[steps_.count - 1]; y != to_y;) {
      y += std::clamp(to_y - y, -grains_per_pixel, grains_per_pixel);
      append(x, y);
    }
  }

  PIXELLIPSE_INLINE void append(int x, int y) {
    make_room();
    steps_.x[steps_.count] = x;
    steps_.y[steps_.count++] = y;
  }

  PIXELLIPSE_INLINE void make_room() {
    if (steps_.count >= StepList::capacity) [[unlikely]] {
      flush();
    }
  }

  const PrincipalAxes& axes_;
  Point center_;  // These three are in grains from the top left corner of the origin's pixel.
  Point low_;
  Point high_;
  bool clipped_;
  bool small_;
  Taker& taker_;
  StepList steps_;
};

PIXELLIPSE_END_KERNEL
