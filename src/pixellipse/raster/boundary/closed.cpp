#include "pixellipse/raster/boundary/closed.hpp"

namespace pixellipse::detail {
namespace {

/// The outward normal of an edge that runs this way.
Point normal_of(Point way) {
  return turned(way) * -1;
}

/// The round corner of a band, which turns clockwise from one normal to another by up to 180°.
class Join {
 public:
  Join(Point corner, double radius, Point from, Point to)
      : circle_{Curve::circle(corner, radius, from), 0},
        end_{phase_of({dot(to, from), std::max(dot(to, turned(from)), 1e-99)}),
             corner + to * radius} {}

  void add_to(Loop& loop) const {
    const Curve& curve = circle_.curve;
    loop.add(circle_, {0, curve.center + curve.heading * curve.major}, end_);
  }

 private:
  Contour circle_;
  Spot end_;
};

/// A straight edge of a reflex pie.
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
Point meeting(const Spoke& first, const Spoke& last, Point chord, double radius) {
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

void draw_cut(Loop loop, std::initializer_list<HalfPlane> cuts, Pen& pen) {
  for (const HalfPlane& kept : cuts) {
    loop.cut(kept);
  }
  pen.draw(loop);
}

/// The point of the first quadrant at which the hole's edge is as far from the centre as the band
/// is wide, or else an end of that edge.
Point where_disc_leaves_hole(const Ring& ring) {
  double outside = ring.corner;
  double inside = 1;
  for (int halving = 0; halving < 36; ++halving) {  // To 10⁻⁴ pixel on the largest.
    const double middle = (outside + inside) / 2;
    (length_of(ring.inner.at(middle).point) > ring.band.outer ? outside : inside) = middle;
  }
  return ring.inner.at(outside).point;
}

/// A reflex pie's hole is not convex, so it is drawn in parts: beside each spoke, and behind both.
/// The last part lacks the disc round the centre.
void draw_reflex_hole(const Ring& ring, const Spoke& first, const Spoke& last, Pen& pen) {
  const double radius = ring.band.outer;
  for (const Spoke& spoke : {first, last}) {
    draw_cut(ring.hole(), {{spoke.to_gap * -radius, spoke.to_gap * -1}, {{}, spoke.way}}, pen);
  }
  const Contour disc{Curve::circle({}, radius), 0};
  const auto draw_behind = [&](auto... also) {
    draw_cut(ring.hole(), {{{}, first.way * -1}, {{}, last.way * -1}, also...}, pen);
    draw_cut(Loop{disc}, {{{}, first.way * -1}, {{}, last.way * -1}, also...}, pen);
  };
  if (2 * radius <= ring.curve().minor()) {
    draw_behind();
    return;
  }
  // The hole outreaches the disc only within two wedges round the major axis.
  const Point side = normalized(where_disc_leaves_hole(ring));
  for (const double way : {-1, 1}) {
    draw_behind(HalfPlane{{}, {side.y * way, side.x}}, HalfPlane{{}, {side.y * way, -side.x}});
  }
}

}  // namespace

void trace_closed(const Ring& ring, const CurvePart& part, const Edges& edges, Close close,
                  Pen& pen) {
  const double radius = ring.band.outer;
  const Station& start = part.start;
  const Station& end = part.end;
  const Spoke first{edges.start, edges.to_start, normal_of(edges.to_start)};
  const Spoke last{edges.end, edges.to_end, turned(edges.to_end)};
  const bool reflex = close == Close::pie && edges.reflex;

  // The normals at which the band leaves the corner at the arc's end, and reaches that at its
  // start.
  Point leaving = close == Close::pie ? last.to_gap : normal_of(edges.chord);
  Point reaching = close == Close::pie ? first.to_gap : leaving;
  Point apex{};
  if (reflex && radius > 0) {
    apex = meeting(first, last, edges.chord, radius);
    leaving = last.toward(apex);
    reaching = first.toward(apex);
  }

  Loop loop;
  loop.add(ring.outer, ring.outer.at(start), ring.outer.at(end));
  if (radius == 0) {
    loop.add(close == Close::pie ? apex : end.point);
    pen.draw(loop);
    return;
  }
  const std::array joins{Join{end.point, radius, end.normal, leaving},
                         Join{{}, radius, leaving, reaching},
                         Join{start.point, radius, reaching, start.normal}};
  joins[0].add_to(loop);
  if (reflex) {
    loop.add(apex);
  } else if (close == Close::pie) {
    joins[1].add_to(loop);
  }
  joins[2].add_to(loop);
  pen.draw(loop);

  const auto inside = [radius](Point on_edge, Point normal) {
    return HalfPlane{on_edge - normal * radius, normal * -1};
  };
  if (!ring.is_hollow()) {
    return;
  }
  if (reflex) {
    draw_reflex_hole(ring, first, last, pen);
  } else if (close == Close::pie) {
    draw_cut(ring.hole(), {inside({}, leaving), inside({}, reaching)}, pen);
  } else {
    draw_cut(ring.hole(), {inside(end.point, leaving)}, pen);
  }
}

}  // namespace pixellipse::detail
