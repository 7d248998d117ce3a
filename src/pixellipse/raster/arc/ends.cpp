#include "pixellipse/raster/arc/ends.hpp"

#include <cmath>

namespace pixellipse::detail {
namespace {

/// What angles are measured from.
FixedPoint zero_direction(const Ellipse& ellipse) {
  if (ellipse.fixed_a() != FixedPoint{}) {
    return ellipse.fixed_a();
  }
  const FixedPoint b = ellipse.fixed_b();
  return b != FixedPoint{} ? FixedPoint{b.y, -b.x} : FixedPoint{1, 0};
}

/// To 52 bits, and the same with either kind of `Int128`. |value| < 2⁹⁴.
double approximately(Int128 value) {
  return static_cast<double>(static_cast<std::int64_t>(value >> 32)) * 0x1p32 +
         static_cast<double>(static_cast<std::uint32_t>(value));
}

ArcEnd point_toward(const PrincipalAxes& axes, Point direction) {
  constexpr double noise = 2e-15;  // An eighth of a picodegree: such a ray runs along the axis.
  const Point turned = axes.from_screen(direction);
  const double across = std::abs(turned.y) < noise ? 0 : turned.y;
  const Point parameter = normalized({turned.x * axes.minor, across * axes.major});
  return {parameter, axes.to_screen({parameter.x * axes.major, parameter.y * axes.minor}),
          direction};
}

}  // namespace

Ray Ray::of(const Ellipse& ellipse, Picodegrees angle) {
  const std::int64_t axis_x = zero_direction(ellipse).x;
  const std::int64_t axis_y = zero_direction(ellipse).y;
  const double scale = 0x1p-52 / std::sqrt(static_cast<double>(axis_x * axis_x + axis_y * axis_y));
  const Point turn = direction(angle);
  const std::int64_t cos = round_half_away(turn.x * 0x1p52);
  const std::int64_t sin = round_half_away(turn.y * 0x1p52);
  const Int128 x = Int128{axis_x} * cos - Int128{axis_y} * sin;
  const Int128 y = Int128{axis_x} * sin + Int128{axis_y} * cos;
  return {x, y, {approximately(x) * scale, approximately(y) * scale}, sin != 0 ? sin < 0 : cos > 0};
}

ArcEnds ArcEnds::of(const Recipe& recipe, const PrincipalAxes& axes) {
  const Picodegrees from = to_picodegrees(recipe.arc().from());
  const Picodegrees to = recipe.whole() ? from : to_picodegrees(recipe.arc().to());
  const Picodegrees sweep = recipe.whole() ? full_turn : sweep_between(from, to);
  const ArcEnd start = point_toward(axes, Ray::of(recipe.ellipse(), from).unit);
  const ArcEnd end = from == to ? start : point_toward(axes, Ray::of(recipe.ellipse(), to).unit);

  // On the unit circle, a chord is square to the sum of its ends. That keeps a short one accurate.
  const auto [p, q] = start.parameter;
  const Point sum{p + end.parameter.x, q + end.parameter.y};
  const double side = sweep > half_turn ? -1 : 1;
  const Point along = sum.x * sum.x + sum.y * sum.y > 1
                          ? Point{side * sum.y, -side * sum.x}
                          : Point{p - end.parameter.x, q - end.parameter.y};
  return {start, end, normalized(axes.to_screen({along.x * axes.major, along.y * axes.minor})),
          sweep};
}

}  // namespace pixellipse::detail
