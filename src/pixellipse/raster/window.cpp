#include "pixellipse/raster/window.hpp"

#include <cmath>

namespace pixellipse::detail {

double spread_of(const Recipe& recipe) {
  const Band band = recipe.band();
  const double width = recipe.filled() ? 0.5 : std::max(band.outer, -band.inner);
  // An outline's pixel is within 1 of the curve. The one that a short dash keeps is within √2 of
  // it.
  return recipe.kind == Kind::antialiased ? width
                                          : std::max(width + 0.125, recipe.dashed ? 1.5 : 1.0);
}

Interval whole_numbers(double low, double high) {
  const auto floor = [](double value) {
    return static_cast<int>(std::clamp<double>(value, -far_away, far_away) + far_away) - far_away;
  };
  return {-floor(-low), floor(high)};
}

Halo::Halo(const Conic& conic, double margin) {
  constexpr double per_square = 1.0 / (one_pixel * one_pixel);
  const double a = static_cast<double>(conic.a) * per_square;
  const double c = static_cast<double>(conic.c) * per_square;
  const double root_d = static_cast<double>(conic.root_d) * per_square;
  const double r = std::max(root_d / std::sqrt(a + c + 1), margin);
  const double added = margin * r;
  // A thin giant's radii cancel, by a share that grows with the square of its length over r.
  const double safety = 1 + 4e-16 * (a + c) / added + 1e-12;
  const double scale = (r + margin) / r * safety * safety;
  xx_ = (c + added) * scale;
  xy_ = static_cast<double>(-conic.b) * per_square * scale;
  yy_ = (a + added) * scale;
  root_determinant_ = std::sqrt(root_d * root_d + added * (a + c + added)) * scale;
  hole_ = (r - margin) / ((r + margin) * safety * safety);
}

double Halo::radius(Point direction) const {
  const auto [x, y] = direction;
  return root_determinant_ / std::sqrt(yy_ * x * x - 2 * xy_ * x * y + xx_ * y * y);
}

Point Halo::rightmost() const {
  const double x = std::sqrt(xx_);
  return {x, xy_ / x};
}

Point Halo::lowest() const {
  const double y = std::sqrt(yy_);
  return {xy_ / y, y};
}

double Halo::crossing(double x, double scale, double way) const {
  const double room = std::max(xx_ * scale * scale - x * x, 0.0);
  return (xy_ * x + way * root_determinant_ * std::sqrt(room)) / xx_;
}

Interval visible_rows(const Recipe& recipe, const LocalEllipse& local) {
  const Halo halo{local.conic, spread_of(recipe) + 1};
  const double x = local.center().x;
  const double y = local.center().y;
  const double left = local.window.columns.first - x;
  const double right = local.window.columns.last - x;
  const double lowest_x = halo.lowest().x;
  Interval rows = local.window.rows &
                  whole_numbers(y + halo.crossing(std::clamp(-lowest_x, left, right), 1, -1),
                                y + halo.crossing(std::clamp(lowest_x, left, right), 1, 1));
  const double hole = halo.hole();
  if (recipe.filled() || std::max(-left, right) >= halo.rightmost().x * hole) {
    return rows;
  }
  const auto in_hole = [&](double column) {
    return whole_numbers(y + halo.crossing(column, hole, -1), y + halo.crossing(column, hole, 1));
  };
  const Interval hidden = in_hole(left) & in_hole(right);
  rows.first = hidden.holds(rows.first) ? hidden.last + 1 : rows.first;
  rows.last = hidden.holds(rows.last) ? hidden.first - 1 : rows.last;
  return rows;
}

}  // namespace pixellipse::detail
