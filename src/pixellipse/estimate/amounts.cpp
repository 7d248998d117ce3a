#include "pixellipse/estimate/amounts.hpp"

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
  /// The small additions give a line or a point two sides.
  explicit Graph(const Conic& conic)
      : a_{in_pixels(conic.a) + 1e-6},
        b_{in_pixels(conic.b)},
        c_{in_pixels(conic.c) + 1e-6},
        root_d_{in_pixels(conic.root_d)} {}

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
  static double in_pixels(std::int64_t square) {
    return static_cast<double>(square) / (one_pixel * one_pixel);
  }

  double a_;
  double b_;
  double c_;
  double root_d_;
};

/// Holds the shape's part of its curve: the arc's ends, and the extremes on its side of the chord.
Box box_of_arc(const Recipe& recipe, const Graph& graph) {
  if (recipe.whole()) {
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

/// The length of the arc that comes near enough to the plan's window to colour it.
double length_near(const Plan& plan) {
  const Graph graph{plan.local.conic};
  const Box arc = box_of_arc(plan.recipe, graph);
  const double margin = spread_of(plan.recipe) + 1;
  const auto [columns, rows] = plan.local.window;
  const Point low{std::max(columns.first - margin, arc.low.x - 1),
                  std::max(rows.first - margin, arc.low.y - 1)};
  const Point high{std::min(columns.last + margin, arc.high.x + 1),
                   std::min(rows.last + margin, arc.high.y + 1)};
  return graph.rise_within({low, high}) +
         Graph{plan.local.conic.transposed()}.rise_within({{low.y, low.x}, {high.y, high.x}});
}

/// The length of curve that is nearest to some pixel of the window. A window deep inside a thick
/// band may belong to a few pixels of the curve, or near the centre to all of it.
double length_facing(const LocalEllipse& local) {
  const PrincipalAxes axes = PrincipalAxes::of(local.conic, 1);
  const scalar::DistanceField<double> field{{axes.major, axes.minor, 1, 0}};
  Box feet;
  int corners_below = 0;
  for (const double x : {local.window.columns.first - 1, local.window.columns.last + 1}) {
    for (const double y : {local.window.rows.first - 1, local.window.rows.last + 1}) {
      const auto [along, across] = axes.from_screen({x, y});
      const auto nearest = field.nearest(along, across, 0.01);
      const double normal_x = nearest.normal_x.raw;
      const Point normal{normal_x, std::sqrt(std::max(1 - normal_x * normal_x, 0.0))};
      feet.include(Point{along, std::abs(across)} - normal * nearest.distance.raw);
      corners_below += across > 0 ? 1 : 0;
    }
  }
  const bool both_sides = corners_below % 4 != 0;
  return (both_sides ? 2 : 1) * (feet.high.x - feet.low.x + feet.high.y - feet.low.y);
}

/// The widest that a filled shape is in the window, across its longer direction.
double breadth_of_fill(const Plan& plan) {
  const LocalEllipse& local = plan.local;
  const double longer = static_cast<double>(std::max(local.half_width, local.half_height) + 1);
  const double across = 2 * static_cast<double>(local.conic.root_d) / longer / one_pixel;
  if (plan.recipe.whole()) {
    return across;
  }
  const auto [columns, rows] = local.window;
  const double reach = std::max({-columns.first, columns.last, -rows.first, rows.last});
  const double degrees = plan.recipe.arc().to().value - plan.recipe.arc().from().value;
  const double sweep = (degrees - 360 * std::floor(degrees / 360)) * std::numbers::pi / 180;
  return std::min(across, sweep * reach);
}

}  // namespace

Items amounts_of(const Plan& plan) {
  const Recipe& recipe = plan.recipe;
  const LocalEllipse& local = plan.local;
  Items amounts{.call = 1, .clipped = local.clipped() ? 1.0 : 0, .arc = recipe.whole() ? 0 : 1.0};
  if (plan.method == Method::none) {
    return amounts;
  }
  amounts.curve = 2.0 * (local.bounds.columns.size() + local.bounds.rows.size());
  if (plan.method == Method::paper_loops) {
    return amounts;
  }

  const double columns = local.window.columns.size();
  const double rows = local.window.rows.size();
  const double width = recipe.filled() ? 0 : 2 * recipe.band().radius();
  const double length = local.clipped() || !recipe.whole() ? length_near(plan) : amounts.curve;
  amounts.curve = std::min(length + (recipe.closed() ? columns + rows : 0), 2 * (columns + rows));
  if (recipe.kind == Kind::exact && recipe.whole() && local.symmetric()) {
    amounts.curve /= 2;  // Each decision gives a pixel and its opposite.
  }
  // An antialiased band visits only the rows that its boundary enters.
  const bool sparse = recipe.kind == Kind::antialiased && !recipe.filled();
  amounts.rows = sparse ? std::min(rows, amounts.curve + width) : rows;
  amounts.area = std::min(
      recipe.filled() ? breadth_of_fill(plan) * std::max(columns, rows) : width * amounts.curve,
      columns * rows);
  if (recipe.dashed) {
    const bool deep = local.clipped() && width > std::min(columns, rows);
    const double facing = deep ? std::min(length, length_facing(local)) : length;
    amounts.dashes = facing / (recipe.dash().on() + recipe.dash().off());
    (recipe.cap == Cap::round ? amounts.round_ends : amounts.butt_ends) =
        amounts.dashes * std::min(width, columns + rows);
  }
  return amounts;
}

}  // namespace pixellipse::detail
