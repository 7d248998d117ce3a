// The loops of David Eberly's "Integer-based Algorithm for Drawing Ellipses" (1999) as printed,
// with their gaps and repeated pixels: `Rule::published`, open for study and timing.
//
// The centre and axes are rounded to whole pixels, halves away from zero. Nothing is clipped and
// nothing allocates. Every walk ends, in steps proportional to the ellipse's size.
#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <span>
#include <utility>

#include "pixellipse/geometry/ellipse.hpp"
#include "pixellipse/paper/loop.hpp"
#include "pixellipse/paper/walk.hpp"

namespace pixellipse::paper {

/// Calls `plot(x, y)` for each of the paper's DrawPixel calls, in order.
template <std::invocable<int, int> Plot>
PIXELLIPSE_ATTRIBUTE(flatten)
void for_each_pixel(const Ellipse& ellipse, Plot plot) {
  const detail::Problem problem{ellipse};
  detail::plot_route(problem, detail::whole_route(problem), plot);
}

/// One loop of one ellipse, ready to run on its own.
class Subarc {
 public:
  /// Walks the loops before `loop`, to find where it starts.
  Subarc(const Ellipse& ellipse, Loop loop) noexcept
      : problem_{ellipse}, route_{detail::whole_route(problem_)} {
    if (loop > route_.first && loop <= route_.last) {
      const Loop previous = loops[static_cast<std::size_t>(loop) - 1];
      route_.at = detail::walk(problem_, {route_.first, previous, route_.at},
                               [](const auto& /*decision*/) {});
    }
    route_.first = (std::max)(route_.first, loop);
    route_.last = (std::min)(route_.last, loop);
  }

  /// That loop's share of `paper::for_each_pixel`: nothing if the ellipse takes other loops.
  template <std::invocable<int, int> Plot>
  PIXELLIPSE_ATTRIBUTE(flatten)
  void for_each_pixel(Plot plot) const {
    const detail::Problem problem = problem_;  // A copy, which `plot`'s stores cannot alias.
    detail::plot_route(problem, route_, plot);
  }

 private:
  detail::Problem problem_;
  detail::Route route_;
};

/// A signed integer of 128 bits.
using Integer = detail::Wide;

struct Pixel {
  int x = 0;
  int y = 0;
  friend bool operator==(const Pixel&, const Pixel&) = default;
};

/// An ellipse as the loops take it: in whole pixels, with its axes negated and exchanged as needed.
struct Course {
  Pixel center;
  Pixel a;  ///< Section 3 walks from −a to a.
  Pixel b;
  bool mirrored = false;        ///< Whether x is negated, in these axes and throughout the walk.
  std::span<const Loop> loops;  ///< Those that it runs, in order. Some may take no step.
};

[[nodiscard]] inline Course course_of(const Ellipse& ellipse) noexcept {
  const detail::Problem problem{ellipse};
  const auto pixel = [](detail::Offset at) {
    return Pixel{detail::narrow(at.x), detail::narrow(at.y)};
  };
  return {pixel(problem.center), pixel(problem.a), pixel(problem.b), problem.mirror < 0,
          std::span{loops}
              .first(static_cast<std::size_t>(problem.last) + 1)
              .subspan(static_cast<std::size_t>(problem.first))};
}

/// A row of the table that drives section 3: a loop's two moves, and where it ends.
using SubarcRow = detail::SubarcRow;
using End = detail::End;
using Side = detail::Side;

/// `loop` must be one of the ten subarcs.
[[nodiscard]] constexpr SubarcRow row_of(Loop loop) noexcept {
  return detail::subarc_rows[static_cast<std::size_t>(loop) -
                             static_cast<std::size_t>(Loop::subarc_1a)];
}

/// One pass through a loop's body. Pixels are the surface's; the terms are those of
/// Q = A·x² + 2B·x·y + C·y² − D, with x and y in whole pixels from the centre.
struct Step {
  Loop loop{};
  std::array<Pixel, 4> pixels{};  ///< The walk's own pixel, then its reflections; see `plotted`.
  std::size_t pixel_count = 0;    ///< 4 in section 2, and 2 in section 3.
  Pixel straight;                 ///< The candidate for the next pixel that changes one coordinate,
  Pixel diagonal;                 ///< and the one that changes both.
  bool took_diagonal = false;
  Integer sigma =
      0;           ///< Section 2: the sum of Q at both candidates. Section 3: Q at the inner one.
  Integer dx = 0;  ///< B·x + C·y at the walk's own pixel.
  Integer dy = 0;  ///< −(A·x + B·y) there, so that the slope is dy/dx.
  Integer a = 0;
  Integer b = 0;
  Integer c = 0;
  Integer d = 0;

  [[nodiscard]] std::span<const Pixel> plotted() const noexcept {
    return {pixels.data(), pixel_count};
  }
};

/// Calls `visit` with each step of the walk that `for_each_pixel` takes, from the same loops.
template <std::invocable<const Step&> Visit>
void for_each_step(const Ellipse& ellipse, Visit visit) {
  const detail::Problem problem{ellipse};
  const detail::Conic<Integer> q = problem.conic<Integer>();
  const auto pixel = [&problem](detail::Offset at) {
    return detail::draw_pixel(problem, problem.mirror * at.x, at.y, [](int x, int y) {
      return Pixel{x, y};
    });
  };
  detail::walk(problem, detail::whole_route(problem), [&](const auto& decision) {
    Step step{.loop = decision.loop,
              .straight = pixel(decision.straight),
              .diagonal = pixel(decision.diagonal),
              .took_diagonal = decision.took_diagonal,
              .sigma = decision.sigma,
              .dx = decision.dx,
              .dy = problem.mirror * decision.dy,
              .a = q.a,
              .b = problem.mirror * q.b,
              .c = q.c,
              .d = q.d};
    detail::draw_pixels(problem, step.loop, decision.at, [&step](int x, int y) {
      step.pixels[step.pixel_count++] = {x, y};
    });
    visit(std::as_const(step));
  });
}

}  // namespace pixellipse::paper
