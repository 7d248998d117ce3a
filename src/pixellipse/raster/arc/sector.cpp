#include "pixellipse/raster/arc/sector.hpp"

#include <cmath>

namespace pixellipse::detail {
namespace {

/// The whole numbers from `low` to `high`, which may be any distance away.
Interval whole_numbers(double low, double high) {
  const auto floor = [](double value) {
    return static_cast<int>(std::clamp<double>(value, -far_away, far_away) + far_away) - far_away;
  };
  return {-floor(-low), floor(high)};
}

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

/// The chord's line passes midway between its rounded ends. Its direction is rounded too, to 2⁻³⁰,
/// so that a level or a diagonal one is exactly that.
Boundary chord_of(const Shape& shape, FixedPoint center) {
  const ArcEnds ends = ArcEnds::of(shape);
  const auto middle = [](double one, double other) { return to_units((one + other) / 2); };
  const std::int64_t x = round_half_away(ends.chord.x * 0x1p30);
  const std::int64_t y = round_half_away(ends.chord.y * 0x1p30);
  return {
      .ray = {x, y, {static_cast<double>(x) * 0x1p-30, static_cast<double>(y) * 0x1p-30}, false},
      .through = {center.x + middle(ends.start.offset.x, ends.end.offset.x),
                  center.y + middle(ends.start.offset.y, ends.end.offset.y)},
      .ties = Boundary::Ties::all};
}

}  // namespace

Sector::Sector(const Shape& shape) {
  const Picodegrees from = to_picodegrees(shape.arc.from());
  const Picodegrees to = to_picodegrees(shape.arc.to());
  const Ray start = Ray::of(shape.ellipse, from);
  const Ray end = Ray::of(shape.ellipse, to);
  constexpr int fraction = one_pixel - 1;
  const FixedPoint center{shape.ellipse.fixed_center().x & fraction,
                          shape.ellipse.fixed_center().y & fraction};
  sweep_ = sweep_between(from, to);
  inverted_ = sweep_ > half_turn && shape.close != Close::chord;
  start_ = start.unit;
  end_ = end.unit;
  if (shape.close == Close::chord) {
    boundaries_.fill(chord_of(shape, center));
    return;
  }
  const Boundary::Ties closed = inverted_ ? Boundary::Ties::none : Boundary::Ties::all;
  const Boundary::Ties ties = shape.close == Close::pie ? closed : Boundary::Ties::forward;
  boundaries_ = {Boundary{inverted_ ? end : start, center, ties},
                 Boundary{(inverted_ ? start : end).reversed(), center, ties}};
}

double spread_of(const Shape& shape) {
  const double thickness = shape.style == Style::stroke ? shape.thickness.pixels() : 1;
  const double band = align_of(shape) == Align::center ? thickness / 2 : thickness;
  return shape.antialias ? band : std::max(band + 0.125, 1.0);
}

bool Sector::faces(Point direction) const {
  const bool after_start = start_.x * direction.y - start_.y * direction.x >= 0;
  const bool before_end = end_.x * direction.y - end_.y * direction.x <= 0;
  return sweep_ > half_turn ? after_start || before_end : after_start && before_end;
}

// With M = [C −B; −B A] and r no more than the minor radius, the ellipse of (r + m)·(M/r + m·I)
// holds all within m of the curve. Shrunk by (r − m)/(r + m), it holds none of that. The arc lies
// in the sector of that ring, whose box is set by its corners and by the outer ellipse's extremes.
Area Sector::narrowed(const Shape& shape, const LocalEllipse& local) const {
  constexpr double per_square = 1.0 / (one_pixel * one_pixel);
  constexpr double safety = 1.001;  // For the cancellation in a thin giant's radii.
  const double a = static_cast<double>(local.conic.a) * per_square;
  const double b = static_cast<double>(local.conic.b) * per_square;
  const double c = static_cast<double>(local.conic.c) * per_square;
  const double root_d = static_cast<double>(local.conic.root_d) * per_square;
  const double m = std::max(spread_of(shape), 0.5);
  const double r = std::max(root_d / std::sqrt(a + c + 1), m);
  const double xx = c + m * r;
  const double yy = a + m * r;
  const double grown = std::sqrt((r + m) / r) * safety;
  const double root_determinant = std::sqrt(root_d * root_d + m * r * (a + c + m * r));
  const bool has_center = is_closed(shape) ? shape.close == Close::pie : is_filled(shape);
  const double inner = has_center ? 0 : (r - m) / ((r + m) * safety * safety);

  Point low{far_away, far_away};
  Point high{-far_away, -far_away};
  const auto include = [&](Point direction, double scale) {
    low = {std::min(low.x, direction.x * scale), std::min(low.y, direction.y * scale)};
    high = {std::max(high.x, direction.x * scale), std::max(high.y, direction.y * scale)};
  };
  for (const Point end : {start_, end_}) {
    const double radius =
        grown * root_determinant /
        std::sqrt(yy * end.x * end.x + 2 * b * end.x * end.y + xx * end.y * end.y);
    include(end, radius);
    include(end, radius * inner);
  }
  for (const double side : {-1, 1}) {
    if (const Point sideways{side * xx, -side * b}; faces(sideways)) {
      include(sideways, grown / std::sqrt(xx));
    }
    if (const Point upright{-side * b, side * yy}; faces(upright)) {
      include(upright, grown / std::sqrt(yy));
    }
  }

  const double margin = (ends_at_sector(shape) ? 0 : m) + (shape.antialias ? 0.75 : 0.01);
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
    const Point normal{side * boundary.normal().x, side * boundary.normal().y};
    const Point through{to_pixels(boundary.through.x), to_pixels(boundary.through.y)};
    const Area part{
        columns_reaching(whole, normal, through, margin),
        columns_reaching(whole.transposed(), {normal.y, normal.x}, {through.y, through.x}, margin)};
    return part.empty() ? Area{Interval::none(), Interval::none()} : part;
  };
  const Area first = within(area, boundaries_[0]);
  if (!inverted_) {
    return within(within(first, boundaries_[1]), boundaries_[0]);
  }
  const Area second = within(area, boundaries_[1]);
  return {first.columns.hull(second.columns), first.rows.hull(second.rows)};
}

}  // namespace pixellipse::detail
