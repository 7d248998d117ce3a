#include "pixellipse/estimate/in_view.hpp"

#include <cmath>
#include <numbers>

#include "pixellipse/raster/distance/field-inl.hpp"

namespace pixellipse::detail {
namespace {

/// A rectangle in pixels from the ellipse's centre.
struct Box {
  Point low{far_away, far_away};
  Point high{-far_away, -far_away};

  void include(Point point) {
    low = {std::min(low.x, point.x), std::min(low.y, point.y)};
    high = {std::max(high.x, point.x), std::max(high.y, point.y)};
  }
};

/// The curve as y = (±√(D·(C − x²)) − B·x)/C, in pixels.
class Graph {
 public:
  explicit Graph(const Conic& conic)
      : a_{in_pixels(conic.a) + swelling},
        b_{in_pixels(conic.b)},
        c_{in_pixels(conic.c) + swelling},
        root_d_{
            std::sqrt(in_pixels(conic.root_d) * in_pixels(conic.root_d) + swelling * (a_ + c_))} {}

  [[nodiscard]] Point rightmost() const { return Point{c_, -b_} * (1 / std::sqrt(c_)); }
  [[nodiscard]] Point lowest() const { return Point{-b_, a_} * (1 / std::sqrt(a_)); }

  /// How far the curve travels up and down within a box.
  [[nodiscard]] double rise_within(const Box& box) const {
    const double left = std::max(box.low.x, -rightmost().x);
    const double right = std::min(box.high.x, rightmost().x);
    if (right < left || box.high.y < box.low.y) {
      return 0;
    }
    double rise = 0;
    for (const double side : {-1, 1}) {
      const auto y_at = [&](double x) {
        return std::clamp((side * root_d_ * std::sqrt(std::max(c_ - x * x, 0.0)) - b_ * x) / c_,
                          box.low.y, box.high.y);
      };
      const double turning = y_at(std::clamp(side * lowest().x, left, right));
      rise += std::abs(turning - y_at(left)) + std::abs(turning - y_at(right));
    }
    return rise;
  }

 private:
  /// Added to the square of each radius, so that even a line or a point has two sides.
  static constexpr double swelling = 1e-6;

  static double in_pixels(std::int64_t square) {
    return static_cast<double>(square) / (one_pixel * one_pixel);
  }

  double a_;
  double b_;
  double c_;
  double root_d_;
};

/// The shorter radius, to within a factor of √2.
double rough_depth(const LocalEllipse& local) {
  const double longer = static_cast<double>(std::max(local.half_width, local.half_height) + 1);
  return static_cast<double>(local.conic.root_d) / longer / one_pixel;
}

/// Holds the part of the curve that is followed: the arc's ends, and the extremes on its side of
/// the chord. Between two rays, the exact methods follow all of the window, and so may the pixels
/// of a band that is thicker than its ellipse.
Box box_of_arc(const Plan& plan, const Graph& graph) {
  const Recipe& recipe = plan.recipe;
  if (recipe.whole() ||
      (recipe.ending == Ending::rays && plan.sector() != nullptr &&
       (recipe.kind == Kind::exact || recipe.band().outer > rough_depth(plan.local)))) {
    return {{-far_away, -far_away}, {far_away, far_away}};
  }
  const ArcEnds ends = ArcEnds::of(recipe, true_axes(recipe.ellipse()));
  Box box;
  box.include(ends.start.offset);
  box.include(ends.end.offset);
  for (const Point extreme : {graph.rightmost(), graph.lowest()}) {
    for (const double side : {-1, 1}) {
      if (dot(extreme * side - ends.start.offset, turned(ends.chord)) >= 0) {
        box.include(extreme * side);
      }
    }
  }
  return box;
}

/// The length of the arc that comes within `margin` of the plan's window.
double length_near(const Plan& plan, double margin) {
  const Graph graph{plan.local.conic};
  const Box arc = box_of_arc(plan, graph);
  if (plan.recipe.dashed && length_of(arc.high - arc.low) < 1.0 / 64) {
    return 0;  // So little of a dash is not drawn.
  }
  const auto [columns, rows] = plan.local.window;
  const Point low{std::max(columns.first - margin, arc.low.x - 1),
                  std::max(rows.first - margin, arc.low.y - 1)};
  const Point high{std::min(columns.last + margin, arc.high.x + 1),
                   std::min(rows.last + margin, arc.high.y + 1)};
  return graph.rise_within({low, high}) +
         Graph{plan.local.conic.transposed()}.rise_within({{low.y, low.x}, {high.y, high.x}});
}

/// A window as a thick band meets it.
struct Encounter {
  Band levels;    ///< Holds the signed distances of all its pixels from the curve.
  double facing;  ///< The length of curve that is nearest to some of them. Near the centre, all.
};

Encounter encounter(const LocalEllipse& local) {
  const PrincipalAxes axes = PrincipalAxes::of(local.conic, 1);
  const scalar::DistanceField<double> field{{axes.major, axes.minor, 1, 0}};
  struct Nearest {
    Point point;  // In the ellipse's own frame, as is the normal.
    Point normal;
    double level;
  };
  const auto nearest = [&](Point pixel) {
    const Point point = axes.from_screen(pixel);
    const auto [level, normal_x] = field.nearest(point.x, point.y, 0.01);
    const double normal_y = std::sqrt(std::max(1 - normal_x.raw * normal_x.raw, 0.0));
    const Point normal{normal_x.raw, std::copysign(normal_y, point.y)};
    return Nearest{point - normal * level.raw, normal, level.raw};
  };

  // The signed distance is convex, so it is greatest at a corner and never below a tangent plane.
  const auto [columns, rows] = local.window;
  const Point middle{(columns.first + columns.last) / 2.0, (rows.first + rows.last) / 2.0};
  const Nearest of_middle = nearest(middle);
  Band levels{of_middle.level, of_middle.level};
  Box feet;
  int corners_below = 0;
  for (const double x : {columns.first - 1, columns.last + 1}) {
    for (const double y : {rows.first - 1, rows.last + 1}) {
      const Nearest corner = nearest({x, y});
      const double below =
          of_middle.level + dot(of_middle.normal, axes.from_screen(Point{x, y} - middle));
      levels = {std::min(levels.inner, below), std::max(levels.outer, corner.level)};
      feet.include({corner.point.x, std::abs(corner.point.y)});
      corners_below += std::signbit(corner.normal.y) ? 0 : 1;
    }
  }
  const bool both_sides = corners_below % 4 != 0;
  return {levels, (both_sides ? 2 : 1) * (feet.high.x - feet.low.x + feet.high.y - feet.low.y)};
}

/// The levels that a band's pixels have. It stops at the major axis, but its round caps go on, and
/// may come out on the other side.
Band levels_of(const Plan& plan) {
  const auto [inner, outer] = plan.recipe.band();
  const double depth = rough_depth(plan.local);
  return {std::max(inner, -depth),
          plan.recipe.cap == Cap::round ? std::max(outer, -inner - 2 * depth) : outer};
}

}  // namespace

Stretch visible_stretch(const Plan& plan) {
  const LocalEllipse& local = plan.local;
  const Band band = plan.recipe.filled() ? Band{0, 0} : levels_of(plan);
  const double length = local.clipped() || !plan.recipe.whole()
                            ? length_near(plan, std::max(band.outer, -band.inner) + 2)
                            : 4 * to_pixels(local.half_width + local.half_height);
  if (length == 0 && !plan.recipe.closed()) {
    return {0, 0};
  }
  constexpr double thin = 16;
  if (!local.clipped() || plan.recipe.closed() || band.outer - band.inner < thin) {
    return {length, band.outer - band.inner};
  }
  const auto [levels, facing] = encounter(local);
  const double width = std::min(band.outer, levels.outer) - std::max(band.inner, levels.inner);
  return width > 0 ? Stretch{std::min(length, facing), width} : Stretch{0, 0};
}

double breadth_of_fill(const Plan& plan) {
  const LocalEllipse& local = plan.local;
  const double across = 2 * rough_depth(local);
  if (plan.recipe.whole()) {
    return across;
  }
  const auto [columns, rows] = local.window;
  const double reach = std::max({-columns.first, columns.last, -rows.first, rows.last});
  const Arc& arc = plan.recipe.arc();
  const Degrees sweep =
      to_degrees(sweep_between(to_picodegrees(arc.from()), to_picodegrees(arc.to())));
  return std::min(across, sweep.value * std::numbers::pi / 180 * reach);
}

}  // namespace pixellipse::detail
