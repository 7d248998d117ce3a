#pragma once

#include "pixellipse/geometry/units.hpp"

namespace pixellipse {

class Ellipse;

/// The directions from an ellipse's centre that lie in [from, to), clockwise from its axis a.
/// Where a is zero, it counts as b turned back a quarter; where both are, as the x axis.
///
/// [355, 45] equals [−5, 45], a sweep of 360 or more is everything, and equal angles are nothing.
/// Arcs that share an end tile without gap or overlap. The centre itself has direction 0.
/// The ends are rounded to 10⁻¹² degree, so [0.1 + 0.2, 0.3] is nothing too.
class Arc {
 public:
  /// Every direction.
  constexpr Arc() noexcept = default;

  /// Throws `std::invalid_argument` for NaN or infinity.
  Arc(Degrees from, Degrees to);

  /// From `start` through `sweep`, which runs anticlockwise if it is negative. The arc holds its
  /// anticlockwise end and not the other, as every arc does.
  [[nodiscard]] static Arc from_sweep(Degrees start, Degrees sweep);

  /// The part of center + a·cos t + b·sin t from t = `from` to t = `to`, which may be the
  /// smaller. Directions cannot cut a flat ellipse finely, so it keeps each half that they enter.
  [[nodiscard]] static Arc from_parameters(const Ellipse& ellipse, Degrees from, Degrees to);

  [[nodiscard]] constexpr Degrees from() const noexcept { return from_; }
  [[nodiscard]] constexpr Degrees to() const noexcept { return to_; }

  /// Whether every direction is kept. The slack lets [0.1, 360.1] be whole in binary as well.
  [[nodiscard]] constexpr bool whole() const noexcept {
    return to_.value - from_.value >= 360 - 1e-12;
  }

  /// Whether no direction is kept.
  [[nodiscard]] bool empty() const noexcept;

  friend bool operator==(const Arc&, const Arc&) = default;

 private:
  Degrees from_{0};
  Degrees to_{360};
};

}  // namespace pixellipse
