#include "pixellipse/raster/arc/sector.hpp"

#include <cmath>

namespace pixellipse::detail {
namespace {

/// The columns of an area that have a point p with normal·(p − through) ≥ −margin.
Interval columns_reaching(const Area& area, Point normal, Point through, double margin) {
  const double best_row = normal.y > 0 ? area.rows.last : area.rows.first;
  const double lack = -margin - normal.y * (best_row - through.y);
  if (normal.x == 0) {
    return lack <= 0 ? area.columns : Interval::none();
  }
  const double x = through.x + lack / normal.x;
  return area.columns & (normal.x > 0 ? whole_numbers(x, far_away) : whole_numbers(-far_away, x));
}

/// The same for its columns and rows, where the half-plane is a boundary's (1) or its complement
/// (−1).
Area part_reaching(const Area& area, const Boundary& boundary, double side, double margin) {
  const Point normal = boundary.normal() * side;
  const Point through{to_pixels(boundary.through.x), to_pixels(boundary.through.y)};
  const Area part{
      columns_reaching(area, normal, through, margin),
      columns_reaching(area.transposed(), {normal.y, normal.x}, {through.y, through.x}, margin)};
  return part.empty() ? Area{Interval::none(), Interval::none()} : part;
}

/// The chord's middle and direction are rounded, to 2⁻²⁴ pixel and to 2⁻³⁰, so that one that
/// passes through pixels' centres does so exactly.
Boundary chord_of(const Recipe& recipe, FixedPoint center) {
  const ArcEnds ends = ArcEnds::of(recipe, true_axes(recipe.ellipse()));
  const auto snapped = [](double value, double steps) {
    return static_cast<double>(round_half_away(value * steps)) / steps;
  };
  const Point middle{snapped((ends.start.offset.x + ends.end.offset.x) / 2, 0x1p24),
                     snapped((ends.start.offset.y + ends.end.offset.y) / 2, 0x1p24)};
  const Point unit{snapped(ends.chord.x, 0x1p30), snapped(ends.chord.y, 0x1p30)};
  const FixedPoint rounded{to_units(middle.x), to_units(middle.y)};
  const Point fraction{middle.x - to_pixels(rounded.x), middle.y - to_pixels(rounded.y)};
  return {
      .ray = {round_half_away(unit.x * 0x1p30), round_half_away(unit.y * 0x1p30), unit, false},
      .through = {center.x + rounded.x, center.y + rounded.y},
      .ties = Boundary::Ties::all,
      .fraction = fraction,
      .bias = round_half_away((unit.y * fraction.x - unit.x * fraction.y) * (0x1p30 * one_pixel))};
}

}  // namespace

Sector::Sector(const Recipe& recipe) {
  const Picodegrees from = to_picodegrees(recipe.arc().from());
  const Picodegrees to = to_picodegrees(recipe.arc().to());
  const Ray start = Ray::of(recipe.ellipse(), from);
  const Ray end = Ray::of(recipe.ellipse(), to);
  constexpr int fraction = one_pixel - 1;
  const FixedPoint center{recipe.ellipse().fixed_center().x & fraction,
                          recipe.ellipse().fixed_center().y & fraction};
  sweep_ = sweep_between(from, to);
  inverted_ = sweep_ > half_turn && recipe.ending != Ending::chord;
  start_ = start.unit;
  end_ = end.unit;
  if (recipe.ending == Ending::chord) {
    boundaries_.fill(chord_of(recipe, center));
    return;
  }
  const Boundary::Ties closed = inverted_ ? Boundary::Ties::none : Boundary::Ties::all;
  const Boundary::Ties ties = recipe.ending == Ending::pie ? closed : Boundary::Ties::forward;
  boundaries_ = {Boundary{inverted_ ? end : start, center, ties},
                 Boundary{(inverted_ ? start : end).reversed(), center, ties}};
}

bool Sector::faces(Point direction) const {
  const bool after_start = start_.x * direction.y - start_.y * direction.x >= 0;
  const bool before_end = end_.x * direction.y - end_.y * direction.x <= 0;
  return sweep_ > half_turn ? after_start || before_end : after_start && before_end;
}

// The arc lies in a sector of the curve's halo, whose box is set by its corners and by those of the
// halo's extremes that it faces.
Area Sector::narrowed(const Recipe& recipe, const LocalEllipse& local) const {
  const double spread = std::max(spread_of(recipe), 0.5);
  const Halo halo{local.conic, spread};
  const bool has_center =
      recipe.ending == Ending::pie || (recipe.ending == Ending::rays && recipe.filled());
  Point low{far_away, far_away};
  Point high{-far_away, -far_away};
  const auto include = [&](Point direction, double scale) {
    low = {std::min(low.x, direction.x * scale), std::min(low.y, direction.y * scale)};
    high = {std::max(high.x, direction.x * scale), std::max(high.y, direction.y * scale)};
  };
  for (const Point end : {start_, end_}) {
    const double radius = halo.radius(end);
    include(end, radius);
    include(end, has_center ? 0 : radius * halo.hole());
  }
  for (const Point extreme : {halo.rightmost(), halo.lowest()}) {
    for (const double side : {-1, 1}) {
      if (faces({side * extreme.x, side * extreme.y})) {
        include(extreme, side);
      }
    }
  }

  const double margin =
      (recipe.ends_at_sector() ? 0 : spread) + (recipe.kind == Kind::antialiased ? 0.75 : 0.01);
  const auto [x, y] = local.center();
  const Area box{whole_numbers(x + low.x - margin, x + high.x + margin),
                 whole_numbers(y + low.y - margin, y + high.y + margin)};
  const Area visible = box & local.window;
  return local.clipped() && !visible.empty() ? near_sides(visible, margin) : visible;
}

/// A clip rectangle may show a part of the arc's box that the arc does not cross.
Area Sector::near_sides(const Area& area, double margin) const {
  const auto within = [margin, side = inverted_ ? -1.0 : 1.0](const Area& whole,
                                                              const Boundary& boundary) {
    return part_reaching(whole, boundary, side, margin);
  };
  const Area first = within(area, boundaries_[0]);
  if (!inverted_) {
    return within(within(first, boundaries_[1]), boundaries_[0]);
  }
  const Area second = within(area, boundaries_[1]);
  return {first.columns.hull(second.columns), first.rows.hull(second.rows)};
}

Interval Sector::rows_near_edges(const Area& area, double margin) const {
  Interval rows = Interval::none();
  for (const Boundary& boundary : boundaries_) {
    rows = rows.hull(
        part_reaching(part_reaching(area, boundary, 1, margin), boundary, -1, margin).rows);
  }
  return rows;
}

}  // namespace pixellipse::detail
