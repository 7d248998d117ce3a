#include "pixellipse/raster/sector.hpp"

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

/// The columns at which slope·(x − origin) ≥ threshold.
Interval at_least(double slope, double origin, double threshold, Interval columns) {
  if (slope == 0) {
    return threshold <= 0 ? columns : Interval::none();
  }
  const double x = std::clamp<double>(origin + threshold / slope, -far_away, far_away);
  return columns & (slope > 0 ? Interval{static_cast<int>(std::ceil(x)), far_away}
                              : Interval{-far_away, static_cast<int>(std::floor(x))});
}

}  // namespace

Sector::Sector(const Shape& shape)
    : center_{shape.ellipse.fixed_center()},
      axis_{zero_direction(shape.ellipse)},
      sweep_{(to_picodegrees(shape.arc.to()) - to_picodegrees(shape.arc.from()) + full_turn) %
             full_turn},
      start_{ray(shape.arc.from())},
      end_{ray(shape.arc.to())} {}

bool Sector::holds(int x, int y) const {
  const bool after_start = clockwise_of(start_, x, y);
  const bool before_end = !clockwise_of(end_, x, y);
  return sweep_ > half_turn ? after_start || before_end : after_start && before_end;
}

Sector::Parts Sector::keep(int y, Interval columns) const {
  const Interval after_end = clockwise_part(end_, y, columns);
  return join(clockwise_part(start_, y, columns), after_end.holds(columns.first)
                                                      ? columns.after(after_end)
                                                      : columns.before(after_end));
}

Sector::Parts Sector::keep(int y, Interval columns, double depth) const {
  const double center_x = to_pixels(center_.x);
  const double t = y - to_pixels(center_.y);
  const Point from = start();
  const Point to = end();
  return join(at_least(-from.y, center_x, depth - from.x * t, columns),
              at_least(to.y, center_x, depth + to.x * t, columns));
}

Sector::Ray Sector::ray(Degrees angle) const {
  const Point turn = direction(to_picodegrees(angle));
  const Int128 cos = round_half_away(turn.x * 0x1p52);
  const Int128 sin = round_half_away(turn.y * 0x1p52);
  const Int128 x = axis_.x * cos - axis_.y * sin;
  const Int128 y = axis_.x * sin + axis_.y * cos;
  const Point vector{static_cast<double>(x), static_cast<double>(y)};
  const double length = std::sqrt(vector.x * vector.x + vector.y * vector.y);
  return {x, y, {vector.x / length, vector.y / length}, y == 0 ? 0x1p80 : vector.x / vector.y};
}

bool Sector::clockwise_of(const Ray& ray, int x, int y) const {
  std::int64_t offset_x = x * one_pixel - center_.x;
  std::int64_t offset_y = y * one_pixel - center_.y;
  if (offset_x == 0 && offset_y == 0) {
    offset_x = axis_.x;
    offset_y = axis_.y;
  }
  const Int128 cross = ray.x * offset_y - ray.y * offset_x;
  return cross != 0 ? cross > 0 : ray.x * offset_x + ray.y * offset_y > 0;
}

// Along a row the answer changes once at most, within a pixel of where the ray's line crosses it.
Interval Sector::clockwise_part(const Ray& ray, int y, Interval columns) const {
  const double crossing = to_pixels(center_.x) + ray.columns_per_row * (y - to_pixels(center_.y));
  const auto near = static_cast<int>(std::clamp<double>(crossing, -far_away, far_away));
  const int from = std::clamp(near - 2, columns.first, columns.last);
  const int to = std::clamp(near + 2, columns.first, columns.last);
  const bool at_first = clockwise_of(ray, from, y);
  for (int x = from + 1; x <= to; ++x) {
    if (clockwise_of(ray, x, y) != at_first) {
      return at_first ? Interval{columns.first, x - 1} : Interval{x, columns.last};
    }
  }
  return at_first ? columns : Interval::none();
}

Sector::Parts Sector::join(Interval after_start, Interval before_end) const {
  constexpr Interval none = Interval::none();
  if (sweep_ <= half_turn) {
    return {sweep_ == 0 ? none : after_start & before_end, none};
  }
  if (after_start.empty() || before_end.empty()) {
    return {after_start, before_end};
  }
  if (!(after_start.widened(1) & before_end).empty()) {
    return {after_start.hull(before_end), none};
  }
  return after_start.first < before_end.first ? Parts{after_start, before_end}
                                              : Parts{before_end, after_start};
}

[[gnu::flatten]] void SectorFilter::put_runs(std::span<const Run> runs,
                                             std::span<const Share> /*coverage*/) {
  RunBuffer kept{next_};
  for (const Run& run : runs) {
    for (const Interval part : sector_.keep(run.y, {run.x, run.x + run.length - 1})) {
      kept.add(run.y, part);
    }
  }
  kept.flush();
}

void SectorPixelFilter::put_runs(std::span<const Run> runs, std::span<const Share> coverage) {
  SectorFilter{sector_, next_}.put_runs(runs, coverage);
}

[[gnu::flatten]] void SectorPixelFilter::put_pixels(Address origin, std::span<const Offset> pixels,
                                                    Repeats repeats) {
  PixelBuffer kept{next_, repeats};
  for (const Offset offset : pixels) {
    const Address pixel = origin + offset;
    const auto x = static_cast<int>(pixel & (step_y() - 1));
    const auto y = static_cast<int>(pixel >> column_bits);
    *kept.end() = static_cast<Offset>(x * next_.step_x() + y * next_.step_y());
    kept.grow(sector_.holds(x, y) ? 1 : 0);
  }
  kept.flush();
}

}  // namespace pixellipse::detail
