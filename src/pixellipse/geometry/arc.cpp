#include "pixellipse/geometry/arc.hpp"

#include <algorithm>
#include <cmath>

#include "pixellipse/geometry/angle.hpp"
#include "pixellipse/geometry/checks.hpp"
#include "pixellipse/geometry/ellipse.hpp"

namespace pixellipse {
namespace {

using detail::full_turn;
using detail::half_turn;
using detail::Picodegrees;
using detail::quarter_turn;
using detail::require_finite;

/// Two angles in order, at most a turn apart, and not reduced to one turn.
struct Sweep {
  Picodegrees from;
  Picodegrees to;
};

/// An ellipse's axis b where a is the x axis, scaled by |a|, together with a's own length there.
struct Frame {
  double a;
  Point b;

  static Frame of(const Ellipse& ellipse) {
    const std::int64_t ax = ellipse.fixed_a().x;
    const std::int64_t ay = ellipse.fixed_a().y;
    const auto [bx, by] = ellipse.fixed_b();
    return {static_cast<double>(ax * ax + ay * ay),
            {static_cast<double>(ax * bx + ay * by), static_cast<double>(ax * by - ay * bx)}};
  }
};

/// The angle from axis a to the point at parameter t, measured toward b. It grows with t, and
/// equals t at every half turn.
Picodegrees direction_at(const Frame& frame, Picodegrees t) {
  const auto [cos, sin] = detail::direction(t % half_turn);
  return t - t % half_turn +
         detail::angle_of({frame.a * cos + frame.b.x * sin, std::abs(frame.b.y) * sin});
}

/// The halves of a line that some parameters enter, as half-planes. The line's own direction is
/// `heading`, and its tip that way has the parameter `tip`.
Sweep halves_entered(Sweep t, Picodegrees tip, Picodegrees heading) {
  // Half n holds the parameters within a quarter turn of tip + n half turns.
  const Picodegrees shift = full_turn + quarter_turn - tip;
  const Picodegrees first = (t.from + shift) / half_turn;
  const Picodegrees count = (t.to + shift - 1) / half_turn - first + 1;
  const Picodegrees from = heading + first % 2 * half_turn - quarter_turn;
  return {from, from + std::min<Picodegrees>(count, 2) * half_turn};
}

Sweep directions_of(const Ellipse& ellipse, Sweep t) {
  const Frame frame = Frame::of(ellipse);
  if (frame.b.y != 0) {
    const Picodegrees from = direction_at(frame, t.from);
    const Picodegrees to = std::clamp(direction_at(frame, t.to), from, from + full_turn);
    // With left-handed axes the parameter runs anticlockwise.
    return frame.b.y > 0 ? Sweep{from, to} : Sweep{-to, -from};
  }
  if (t.from == t.to) {
    return t;
  }
  if (frame.a != 0) {
    return halves_entered(t, detail::angle_of({frame.a, frame.b.x}), 0);
  }
  return ellipse.fixed_b() != FixedPoint{} ? halves_entered(t, quarter_turn, quarter_turn)
                                           : Sweep{0, full_turn};
}

}  // namespace

Arc::Arc(Degrees from, Degrees to) : to_{0} {
  if (require_finite("the arc's start", from) && require_finite("the arc's end", to)) {
    from_ = from;
    to_ = to;
  }
}

Arc Arc::from_sweep(Degrees start, Degrees sweep) {
  if (!require_finite("the arc's start", start) || !require_finite("the arc's sweep", sweep)) {
    return {{}, {}};
  }
  // Within a turn of zero, the sum loses nothing that the ends' rounding would keep.
  const double first = std::fmod(start.value, 360);
  const double last = first + std::clamp(sweep.value, -360.0, 360.0);
  return {{std::min(first, last)}, {std::max(first, last)}};
}

Arc Arc::from_parameters(const Ellipse& ellipse, Degrees from, Degrees to) {
  if (!require_finite("the arc's first parameter", from) ||
      !require_finite("the arc's last parameter", to)) {
    return {{}, {}};
  }
  const Arc rising = from.value <= to.value ? Arc{from, to} : Arc{to, from};
  const Picodegrees start = detail::to_picodegrees(rising.whole() ? from : rising.from_);
  const Picodegrees end = detail::to_picodegrees(rising.to_);
  const Picodegrees sweep = rising.whole() ? full_turn : (end - start + full_turn) % full_turn;
  const Sweep directions = directions_of(ellipse, {start, start + sweep});
  return {detail::to_degrees(directions.from), detail::to_degrees(directions.to)};
}

bool Arc::empty() const noexcept {
  return !whole() && detail::to_picodegrees(from_) == detail::to_picodegrees(to_);
}

}  // namespace pixellipse
