#include "pixellipse/raster/arc/curve.hpp"

#include "pixellipse/raster/arc/phase-inl.hpp"

namespace pixellipse::detail {
namespace {

/// From 0 to 3. A vector on an axis is in the quadrant that starts there.
int quadrant_toward(Point vector) {
  if (vector.y == 0) {
    return vector.x > 0 ? 0 : 2;
  }
  return vector.y > 0 ? (vector.x > 0 ? 0 : 1) : (vector.x < 0 ? 2 : 3);
}

/// The phase of a parameter (cos t, sin t) that lies in a quadrant of any turn.
double phase_in(int quadrant, Point parameter) {
  const double from_tip = std::abs(parameter.y) / (1 + std::abs(parameter.x));
  return quadrant % 2 == 0 ? quadrant + from_tip : quadrant + 1 - from_tip;
}

}  // namespace

double phase_of(Point vector) {
  return phase_in(quadrant_toward(vector), normalized(vector));
}

Curve Curve::of(const PrincipalAxes& axes) {
  return {axes.major, std::max(axes.minor / axes.major, least_roundness)};
}

CurvePoint Curve::at(double phase) const {
  const int tip = nearest_tip(phase);
  const scalar::CurvePoints<double> unit{phase - tip, roundness};
  const Point axis = heading * (tip % 4 == 0 ? 1 : -1);
  const auto placed = [axis](double x, double y) { return axis * x + turned(axis) * y; };
  return {phase,
          center + placed(unit.cos.raw * major, unit.sin.raw * minor()),
          placed(unit.normal_x.raw, unit.normal_y.raw),
          unit.pace.raw * minor(),
          unit.speed.raw * major,
          unit.turning.raw};
}

Point Curve::point_at(double phase) const {
  const int tip = nearest_tip(phase);
  const double x = phase - tip;
  const Point axis = heading * ((tip % 4 == 0 ? major : -major) / (1 + x * x));
  return center + axis * (1 - x * x) + turned(axis) * (2 * x * roundness);
}

CurvePart::CurvePart(const Curve& curve, const PrincipalAxes& axes, const ArcEnds& on_screen)
    : ends{on_screen} {
  for (Point* vector : {&ends.start.offset, &ends.start.direction, &ends.end.offset,
                        &ends.end.direction, &ends.chord}) {
    *vector = axes.from_screen(*vector);
  }
  // The end is within one quadrant of where the sweep alone would put it.
  const int first = quadrant_toward(ends.start.parameter);
  const int earliest = first + static_cast<int>(ends.sweep / quarter_turn) - 1;
  const int last =
      std::max(earliest + ((quadrant_toward(ends.end.parameter) - earliest) & 3), first);
  quadrants = {first, last};
  start = curve.at(on_every_turn(phase_in(first, ends.start.parameter)));
  end = curve.at(std::clamp(on_every_turn(phase_in(last & 3, ends.end.parameter)) + (last & ~3),
                            start.phase, start.phase + 4));
}

// The normals and the major axis bound it. The fourth side touches it from below: without that, a
// margin round a narrow region would reach far beyond its apex.
std::array<HalfPlane, 4> CurvePart::region(const CurvePoint& from, const CurvePoint& to, int half) {
  const Point side{0, half % 2 == 0 ? 1.0 : -1.0};
  const Point up = dot(from.normal, to.normal) > 0.5 ? from.normal : side;
  const Point first = from.at(-from.depth);
  const Point last = to.at(-to.depth);
  return {{{from.point, from.tangent()},
           {to.point, to.tangent() * -1},
           {{}, side},
           {dot(first, up) < dot(last, up) ? first : last, up}}};
}

}  // namespace pixellipse::detail
