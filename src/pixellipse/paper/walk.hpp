// The paper's sections 2 and 3. Directions are named as the paper names them, with y growing
// upward; the arithmetic is the same when it grows downward.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>

#include "pixellipse/geometry/int128.hpp"
#include "pixellipse/paper/loop.hpp"
#include "pixellipse/paper/problem.hpp"

namespace pixellipse::paper::detail {

using Wide = pixellipse::detail::Int128;

/// One pass through a loop's body: draw `at`, then go on to `straight` or to `diagonal`.
template <class Int>
struct Decision {
  Loop loop;
  Offset at;
  Offset straight;
  Offset diagonal;
  bool took_diagonal;
  Int sigma;
  Int dx;
  Int dy;
};

/// Section 2. The second loop is the first with x and y, and a and b, exchanged.
template <Loop loop, class Int, class Observe>
void walk_axis(const Problem& problem, Observe& observe) {
  const auto place = [](std::int64_t x, std::int64_t y) {
    return loop == Loop::axis_x ? Offset{x, y} : Offset{y, x};
  };
  const auto [a, b] = place(problem.a.x, problem.b.y);
  const Conic<Int> q = problem.conic<Int>();
  const Int a2 = problem.size == 0 ? 1 : a * a;  // As printed, the loop never ends for a point.
  const Int b2 = b * b;
  Int sigma = 2 * b2 + a2 * (1 - 2 * b);
  for (std::int64_t x = 0, y = b; b2 * x <= a2 * y; ++x) {
    const Offset at = place(x, y);
    observe(Decision<Int>{loop, at, place(x + 1, y), place(x + 1, y - 1), sigma >= 0, sigma,
                          q.dx(at), q.dy(at)});
    if (sigma >= 0) {
      sigma += 4 * a2 * (1 - y);
      --y;
    }
    sigma += b2 * (4 * x + 6);
  }
}

/// Where a subarc ends: at a slope, or level with the end of axis a.
enum class End : std::uint8_t { vertical, rising, level, falling, backward, row_a, column_a };

/// Which way a subarc's optional move leads: away from the ellipse, or toward it.
enum class Side : std::uint8_t { outward, inward };

struct SubarcRow {
  Offset always;
  Offset maybe;
  Side side;
  End end;
};

inline constexpr Offset left{-1, 0};
inline constexpr Offset right{1, 0};
inline constexpr Offset up{0, 1};
inline constexpr Offset down{0, -1};

// clang-format off
inline constexpr std::array<SubarcRow, 10> subarc_rows{{
    // always  maybe  side           end
    {up,       left,  Side::outward, End::vertical},  // 1a: to slope ∞
    {up,       right, Side::inward,  End::rising},    // 1b: to slope 1
    {right,    up,    Side::outward, End::level},     // 1c: to slope 0
    {right,    down,  Side::inward,  End::falling},   // 1d: to slope −1
    {down,     right, Side::outward, End::row_a},     // 1e: to (xa, ya)
    {left,     up,    Side::inward,  End::backward},  // 2a: to slope −1
    {up,       left,  Side::outward, End::vertical},  // 2b: to slope ∞
    {up,       right, Side::inward,  End::rising},    // 2c: to slope 1
    {right,    up,    Side::outward, End::level},     // 2d: to slope 0
    {right,    down,  Side::inward,  End::column_a},  // 2e: to (xa, ya)
}};

/// The condition of a subarc's `while`.
template <class Int>
constexpr bool before(End end, Int dx, Int dy, Offset at, Offset a) noexcept {
  switch (end) {
    case End::backward: return dy <= -dx;
    case End::vertical: return dx <= 0;
    case End::rising:   return dx <= dy;
    case End::level:    return dy >= 0;
    case End::falling:  return -dy <= dx;
    case End::row_a:    return at.y >= a.y;
    case End::column_a: return at.x <= a.x;
  }
  return false;
}
// clang-format on

/// Section 3: any of the ten subarcs, from `at`. Returns the pixel where the next one starts.
/// σ is Q at the inner of the two candidates, which is taken unless it lies inside the ellipse.
template <Loop loop, class Int, class Observe>
Offset walk_subarc(const Problem& problem, Offset at, Observe& observe) {
  constexpr SubarcRow row =
      subarc_rows[static_cast<std::size_t>(loop) - static_cast<std::size_t>(Loop::subarc_1a)];
  const Conic<Int> q = problem.conic<Int>();
  Int dx = q.dx(at);
  Int dy = q.dy(at);
  const auto move = [&](Offset by) {
    at = at + by;
    dx += q.dx(by);
    dy += q.dy(by);
  };
  std::int64_t steps_left = problem.max_steps;
  while (before(row.end, dx, dy, at, problem.a)) {
    const Offset straight = at + row.always;
    const Offset diagonal = straight + row.maybe;
    const Int sigma = q.at(row.side == Side::outward ? straight : diagonal);
    const bool take_diagonal = row.side == Side::outward ? sigma < 0 : sigma >= 0;
    observe(Decision<Int>{loop, at, straight, diagonal, take_diagonal, sigma, dx, dy});
    if (take_diagonal) {
      move(row.maybe);
    }
    move(row.always);
    if (--steps_left == 0) {
      break;
    }
  }
  return at;
}

/// A stretch of the walk: the loops from `first` to `last`, with section 3 starting from `at`.
struct Route {
  Loop first;
  Loop last;
  Offset at;
};

template <class Int, class Observe, std::size_t... index>
Offset walk_loops(const Problem& problem, Route route, Observe& observe,
                  std::index_sequence<index...> /*indices*/) {
  const auto run = [&]<Loop loop>() {
    if (loop < route.first || loop > route.last) {
      return;
    }
    if constexpr (loop <= Loop::axis_y) {
      walk_axis<loop, Int>(problem, observe);
    } else {
      route.at = walk_subarc<loop, Int>(problem, route.at, observe);
    }
  };
  (run.template operator()<loops[index]>(), ...);
  return route.at;
}

/// With s for `size`, five loops of `max_steps` keep |x| and |y| within 11s + 21, and
/// A + 2|B| + C ≤ s² and D ≤ s⁴. No sum then passes s²·(11s + 21)² + s⁴, which is under 2⁶³ up to
/// this size, and under 2⁹⁵ at the largest, 4,000,000.
inline constexpr std::int64_t max_narrow_size = 16'000;

/// Hands each `Decision` on the route to `observe`, and returns the pixel where the route ends.
template <class Observe>
Offset walk(const Problem& problem, Route route, Observe observe) {
  constexpr auto indices = std::make_index_sequence<loops.size()>{};
  return problem.size <= max_narrow_size
             ? walk_loops<std::int64_t>(problem, route, observe, indices)
             : walk_loops<Wide>(problem, route, observe, indices);
}

/// Every coordinate fits an `int`. Saying so lets the compiler step `plot`'s addresses by addition.
inline int narrow(std::int64_t coordinate) noexcept {
  pixellipse::detail::assume(coordinate >= (std::numeric_limits<int>::min)() &&
                             coordinate <= (std::numeric_limits<int>::max)());
  return static_cast<int>(coordinate);
}

/// Calls `plot` with the pixel at an offset from the centre.
template <class Plot>
auto draw_pixel(const Problem& problem, std::int64_t x, std::int64_t y, Plot&& plot) {
  return plot(narrow(problem.center.x + x), narrow(problem.center.y + y));
}

/// The DrawPixel calls of one pass: four reflections in section 2, and two in section 3.
template <class Plot>
void draw_pixels(const Problem& problem, Loop loop, Offset at, Plot&& plot) {
  if (loop <= Loop::axis_y) {
    draw_pixel(problem, at.x, at.y, plot);
    draw_pixel(problem, -at.x, at.y, plot);
    draw_pixel(problem, at.x, -at.y, plot);
    draw_pixel(problem, -at.x, -at.y, plot);
  } else {
    draw_pixel(problem, problem.mirror * at.x, at.y, plot);
    draw_pixel(problem, -problem.mirror * at.x, -at.y, plot);
  }
}

/// The whole of the paper's walk.
inline Route whole_route(const Problem& problem) noexcept {
  return {problem.first, problem.last, -problem.a};
}

template <class Plot>
void plot_route(const Problem& problem, Route route, Plot& plot) {
  walk(problem, route,
       [&](const auto& decision) { draw_pixels(problem, decision.loop, decision.at, plot); });
}

}  // namespace pixellipse::paper::detail
