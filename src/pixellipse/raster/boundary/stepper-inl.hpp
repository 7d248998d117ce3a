// Cuts loops into steps, a vector of points at a time.
//
// A point depends on the shape alone, and the window only chooses which are computed. From a point
// that is n pixels outside it, the next n steps cannot reach it, so they are skipped. So the part
// of a giant that is out of view costs next to nothing.

#include <utility>

#include "pixellipse/raster/arc/phase-inl.hpp"
#include "pixellipse/raster/boundary/loop.hpp"
#include "pixellipse/raster/local_ellipse.hpp"
#include "pixellipse/raster/steps.hpp"

PIXELLIPSE_BEGIN_KERNEL

using StepList = Steps<Lanes<float>::count>;

/// `Taker::add_steps(StepList&)` is given each full list.
template <class Taker>
class Stepper {
 public:
  PIXELLIPSE_INLINE Stepper(const LocalEllipse& local, const PrincipalAxes& axes, Taker& taker)
      : axes_{axes},
        across_{local.window.columns, local.conic.center_x},
        down_{local.window.rows, local.conic.center_y},
        clipped_{local.clipped()},
        small_{std::max(local.bounds.columns.last, local.bounds.rows.last) < largest_for_floats},
        taker_{taker} {}

  PIXELLIPSE_NOINLINE void add(const Loop& loop) {
    if (loop.pieces().empty()) {
      return;
    }
    is_lifted_ = true;
    for (int half = 0; half < (loop.is_half ? 2 : 1); ++half) {
      opposite_ = half == 1;
      small_ ? add_in<float>(loop) : add_in<double>(loop);
    }
    if (!is_lifted_) {
      append(start_x_, start_y_);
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
  static constexpr int largest_for_floats = 2000;

  template <class Real>
  struct Points {
    Lanes<Real> x;
    Lanes<Real> y;

    PIXELLIPSE_INLINE static Points of(Point point) {
      return {static_cast<Real>(point.x), static_cast<Real>(point.y)};
    }
  };

  /// The frame round the window along one axis, in grains past the ellipse's centre.
  struct Frame {
    Frame(Interval pixels, std::int64_t center)
        : low{((pixels.first - 1) * one_pixel - half_pixel - center) *
              (grains_per_pixel / one_pixel)},
          high{low + (pixels.size() + 2) * grains_per_pixel - 1} {}

    std::int64_t low;
    std::int64_t high;
  };

  /// Takes grains past the centre to one coordinate of `Steps`, or to that of the opposite point.
  template <class Real>
  class Framer {
   public:
    using Reals = Lanes<Real>;
    using Index = IndexFor<Real>;

    PIXELLIPSE_INLINE Framer(Frame frame, bool opposite)
        : low_{static_cast<Real>(opposite ? ~frame.high : frame.low)},
          high_{static_cast<Real>(opposite ? ~frame.low : frame.high)},
          flip_{opposite ? -1 : 0},
          origin_{static_cast<Index>(frame.low)} {}

    [[nodiscard]] PIXELLIPSE_PER_PIXEL Lanes<Index> operator()(Reals grains) const {
      return (convert<Index>(clamp(grains - Real{0.5}, low_, high_)) ^ flip_) - origin_;
    }

    [[nodiscard]] PIXELLIPSE_PER_PIXEL Reals outside(Reals grains) const {
      return max(low_ - grains, grains - high_);
    }

   private:
    Reals low_;
    Reals high_;
    Lanes<Index> flip_;
    Lanes<Index> origin_;
  };

  template <class Real>
  PIXELLIPSE_FLATTEN void add_in(const Loop& loop) {
    Point last = loop.is_half ? loop.pieces().front().from.point : loop.pieces().back().to.point;
    for (const auto& [contour, from, to] : loop.pieces()) {
      if (from.point != last) {
        add_line<Real>(in_grains(last), in_grains(from.point));
      }
      for (double phase = from.phase; phase != to.phase;) {
        phase = add_arc<Real>(*contour, phase, to.phase);
      }
      last = to.point;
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
    const Real share = Real{1} / static_cast<Real>(count);
    add_points<Real>(count, [=, start = Points<Real>::of(from),
                             end = Points<Real>::of(to)](Lanes<Real> index) PIXELLIPSE_LAMBDA {
      const Lanes<Real> gone = index * share;
      const Lanes<Real> left = (Lanes<Real>{static_cast<Real>(count)} - index) * share;
      return Points<Real>{left * start.x + gone * end.x, left * start.y + gone * end.y};
    });
  }

  /// Adds the contour's first `steps` on the way, and returns the phase that they reach.
  template <class Real>
  PIXELLIPSE_INLINE double add_arc(const Contour& contour, double from, double to) {
    using Reals = Lanes<Real>;
    const Curve& curve = contour.curve;
    const Contour::Steps steps = contour.steps(from, to);
    const auto center = Points<Real>::of(in_grains(curve.center));
    const auto axis = Points<Real>::of(in_grains(curve.heading * (steps.tip % 4 == 0 ? 1 : -1)));
    const auto radii = Points<Real>::of({curve.major, curve.minor()});
    const auto roundness = static_cast<Real>(curve.roundness);
    const auto level = static_cast<Real>(contour.level);
    const auto start = static_cast<Real>(steps.from);
    const Real stride = static_cast<Real>(steps.to - steps.from) / static_cast<Real>(steps.count);
    const Real bulging = stride * stride / 12;
    add_points<Real>(steps.count, [=](Reals index) PIXELLIPSE_LAMBDA {
      const CurvePoints<Real> unit{index * stride + start, roundness};
      // A chord leaves out ⅔ of its sag on average, so the points lie that much further out. The
      // sag is the step's length times its turn, over 8.
      const Reals bulge = (unit.speed * radii.x + unit.turning * level) * (unit.turning * bulging);
      const Reals along = unit.cos * radii.x + unit.normal_x * (bulge + level);
      const Reals across = unit.sin * radii.y + unit.normal_y * (bulge + level);
      return Points<Real>{along * axis.x - across * axis.y + center.x,
                          along * axis.y + across * axis.x + center.y};
    });
    return steps.to == to - steps.tip ? to : steps.tip + steps.to;
  }

  /// Adds `points_at(index)` for each index from 0 to `last`, but for those that it can skip.
  template <class Real, class PointsAt>
  PIXELLIPSE_INLINE void add_points(int last, PointsAt points_at) {
    using Reals = Lanes<Real>;
    constexpr int lanes = Reals::count;
    const Framer<Real> across{across_, opposite_};
    const Framer<Real> down{down_, opposite_};
    bool skipped = false;
    for (int index = 0; index <= last;) {
      const auto [x, y] = points_at(Reals::counting() + static_cast<Real>(index));
      const auto row = down(y);
      if (skipped) [[unlikely]] {
        follow_frame(static_cast<int>(first_lane(row)));
      }
      make_room();
      auto column = across(x);
      if (std::exchange(is_lifted_, false)) {
        start_x_ = static_cast<int>(first_lane(column));
        start_y_ = static_cast<int>(first_lane(row));
        column = column ^ spread_sign(decltype(column)::counting() - 1);
      }
      store_low_words(column, &steps_.x[steps_.count]);
      store_low_words(row, &steps_.y[steps_.count]);
      int kept = std::min(last - index + 1, lanes);
      index += lanes;
      if (clipped_) {
        const Reals grains = max(across.outside(x), down.outside(y));
        const Real pixels = first_lane(spread_last(grains)) * (Real{1} / grains_per_pixel);
        skipped = pixels > lanes + 1 && index <= last;
        if (skipped) {  // Then all these points are on one side too, and the first stands for them.
          index = std::min(index + static_cast<int>(pixels) - 1, last);
          kept = 1;
        }
      }
      steps_.count += static_cast<std::size_t>(kept);
    }
  }

  /// Stands in for steps that were skipped beside the window, whose heights its rows still need.
  PIXELLIPSE_NOINLINE void follow_frame(int to_y) {
    const std::size_t last = steps_.count - 1;
    if (last > 0 && steps_.x[last] >= 0 && steps_.y[last] == to_y && steps_.y[last - 1] == to_y) {
      --steps_.count;  // Two level steps are as good as one.
      return;
    }
    const int x = std::max(steps_.x[last], ~steps_.x[last]);
    for (int y = steps_.y[last]; y != to_y;) {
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
  Frame across_;
  Frame down_;
  bool clipped_;
  bool small_;
  bool opposite_ = false;   // Whether this is the second half of a loop.
  bool is_lifted_ = false;  // Whether the next point starts a loop,
  int start_x_ = 0;         // and the last one that did.
  int start_y_ = 0;
  Taker& taker_;
  StepList steps_;
};

PIXELLIPSE_END_KERNEL
