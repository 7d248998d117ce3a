#include "pixellipse/raster/boundary/closed.hpp"

#include <optional>

#include "pixellipse/simd/inlining.hpp"

namespace pixellipse::detail {
namespace {

/// The outward normal of an edge that runs this way.
Point normal_of(Point way) {
  return turned(way) * -1;
}

/// What lies deeper than the band behind a straight edge.
HalfPlane inside(Point on_edge, Point normal, double radius) {
  return {on_edge - normal * radius, normal * -1};
}

/// A straight edge of a pie.
struct Spoke {
  Point end;
  Point way;     ///< From the centre.
  Point to_gap;  ///< The normal on the side that the pie leaves out.

  [[nodiscard]] double length() const { return dot(end, way); }

  /// The unit vector from the spoke to a point in the gap.
  [[nodiscard]] Point toward(Point point) const {
    return dot(point, way) > length() && point != end ? normalized(point - end) : to_gap;
  }
};

/// Where the bands round two spokes meet in the gap: side and side, or else the longer one's side
/// and the shorter one's round end, or else both ends.
PIXELLIPSE_NOINLINE Point meeting(const Spoke& first, const Spoke& last, Point chord,
                                  double radius) {
  const Spoke& shorter = first.length() < last.length() ? first : last;
  const Spoke& longer = &shorter == &first ? last : first;
  const double mitre = radius * length_of(first.way + last.way);
  const double opening = length_of(first.way - last.way);
  if (mitre < shorter.length() * opening) {
    return shorter.way * (mitre / opening) + shorter.to_gap * radius;
  }
  const auto root = [](double square) { return std::sqrt(std::max(square, 0.0)); };
  const double aside = dot(shorter.end, longer.to_gap);
  const double along = dot(shorter.end, longer.way) + root(aside * (2 * radius - aside));
  if (along <= longer.length()) {
    return longer.way * along + longer.to_gap * radius;
  }
  const Point across = first.end - last.end;
  return (first.end + last.end) * 0.5 +
         normal_of(chord) * root(radius * radius - dot(across, across) / 4);
}

void draw_cut(Loop& loop, std::span<const HalfPlane> cuts, Pen& pen) {
  for (const HalfPlane& kept : cuts) {
    loop.cut(kept);
  }
  pen.draw(loop);
}

PIXELLIPSE_NOINLINE void draw_hole(const BandEdges& edges, std::span<const HalfPlane> cuts,
                                   Pen& pen) {
  Loop loop = edges.hole();
  draw_cut(loop, cuts, pen);
}

/// The disc round the centre that is as wide as the band.
PIXELLIPSE_NOINLINE void draw_disc(const BandEdges& edges, std::span<const HalfPlane> cuts,
                                   Pen& pen) {
  const Contour disc{Curve::circle({}, edges.band.outer), 0};
  const ContourPoint start = disc.at(-1);
  Loop loop;
  loop.add(disc, start, {3, start.point});
  draw_cut(loop, cuts, pen);
}

/// The point of the first quadrant at which the hole's edge is as far from the centre as the band
/// is wide, or else an end of that edge.
Point where_disc_leaves_hole(const BandEdges& edges) {
  double outside = edges.corner;
  double inside = 1;
  for (int halving = 0; halving < 36; ++halving) {  // To 10⁻⁴ pixel on the largest.
    const double middle = (outside + inside) / 2;
    (length_of(edges.inner.at(middle).point) > edges.band.outer ? outside : inside) = middle;
  }
  return edges.inner.at(outside).point;
}

/// A reflex pie's hole is not convex, so it is drawn in parts: beside each spoke, and behind both.
/// The last part lacks the disc round the centre.
PIXELLIPSE_NOINLINE void draw_reflex_hole(const BandEdges& edges, const Spoke& first,
                                          const Spoke& last, Pen& pen) {
  const double radius = edges.band.outer;
  for (const Spoke* spoke : {&first, &last}) {
    draw_hole(edges, {{inside({}, spoke->to_gap, radius), {{}, spoke->way}}}, pen);
  }
  std::array<HalfPlane, 4> cuts{{{{}, first.way * -1}, {{}, last.way * -1}}};
  const auto draw_behind = [&](std::size_t count) {
    draw_hole(edges, {cuts.data(), count}, pen);
    draw_disc(edges, {cuts.data(), count}, pen);
  };
  if (2 * radius <= edges.curve().minor()) {
    draw_behind(2);
    return;
  }
  // The hole outreaches the disc only within two wedges round the major axis.
  const Point side = normalized(where_disc_leaves_hole(edges));
  for (const double way : {-1, 1}) {
    cuts[2].inward = {side.y * way, side.x};
    cuts[3].inward = {side.y * way, -side.x};
    draw_behind(4);
  }
}

/// The band's outer edge, which leaves the corner at the arc's end and reaches the one at its start
/// with these normals. Between the two it has a `meeting`, a round corner at the centre, or
/// neither.
struct Outline {
  Point leaving;
  Point reaching;
  std::optional<Point> meeting{};
  bool rounds_center = false;
};

PIXELLIPSE_NOINLINE void draw_outline(const BandEdges& edges, const CurvePart& part,
                                      const Outline& outline, Pen& pen) {
  const double radius = edges.band.outer;
  Loop loop;
  loop.add(edges.outer, edges.outer.at(part.start), edges.outer.at(part.end));
  std::array<std::optional<Contour>, 3> circles;
  // A round corner turns clockwise from one normal to another, by up to 180°.
  const auto add_corner = [&](std::optional<Contour>& circle, Point corner, Point from, Point to) {
    if (radius == 0) {
      loop.add(corner);
      return;
    }
    const double phase = phase_of({dot(to, from), std::max(dot(to, turned(from)), 1e-99)});
    loop.add(circle.emplace(Curve::circle(corner, radius, from), 0), {0, corner + from * radius},
             {phase, corner + to * radius});
  };
  add_corner(circles[0], part.end.point, part.end.normal, outline.leaving);
  if (outline.meeting) {
    loop.add(*outline.meeting);
  } else if (outline.rounds_center) {
    add_corner(circles[1], {}, outline.leaving, outline.reaching);
  }
  add_corner(circles[2], part.start.point, outline.reaching, part.start.normal);
  pen.draw(loop);
}

}  // namespace

void trace_closed(const BandEdges& edges, const CurvePart& part, Ending ending, Pen& pen) {
  const double radius = edges.band.outer;
  const Spoke first{part.ends.start.offset, part.ends.start.direction,
                    normal_of(part.ends.start.direction)};
  const Spoke last{part.ends.end.offset, part.ends.end.direction, turned(part.ends.end.direction)};
  if (ending == Ending::chord) {
    const Point normal = normal_of(part.ends.chord);
    draw_outline(edges, part, {normal, normal}, pen);
    draw_hole(edges, {{inside(part.end.point, normal, radius)}}, pen);
  } else if (part.ends.sweep <= half_turn || radius == 0) {
    draw_outline(edges, part,
                 {.leaving = last.to_gap, .reaching = first.to_gap, .rounds_center = true}, pen);
    draw_hole(edges, {{inside({}, last.to_gap, radius), inside({}, first.to_gap, radius)}}, pen);
  } else {
    const Point met = meeting(first, last, part.ends.chord, radius);
    draw_outline(edges, part, {last.toward(met), first.toward(met), met}, pen);
    if (edges.is_hollow()) {
      draw_reflex_hole(edges, first, last, pen);
    }
  }
}

}  // namespace pixellipse::detail
