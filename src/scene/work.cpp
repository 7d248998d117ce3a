#include "scene/work.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "scene/figures.hpp"

namespace pixellipse::scene {
namespace {

/// Nanoseconds for a call, for a pixel on an edge, and for a pixel between the edges.
struct Prices {
  double call;
  double edge;
  double inner;
};

constexpr Prices exact{.call = 100, .edge = 1, .inner = 0.2};
constexpr Prices by_distance{.call = 500, .edge = 10, .inner = 0.2};
constexpr Prices with_ends{.call = 4000, .edge = 15, .inner = 0.2};
constexpr Prices dashed{.call = 2000, .edge = 40, .inner = 10};
constexpr Prices finely_dashed{.call = 4000, .edge = 40, .inner = 60};
constexpr double published_step = 1.5;

/// A group sums its pixels before it paints them, which takes this many times as long.
constexpr double group_factor = 2;

bool is_published(const Shape& shape) {
  return shape.rule == Rule::published && simplified(shape).rule == Rule::published;
}

const Prices& prices_of(const Shape& shape) {
  if (!shape.dash.solid()) {
    return shape.dash.on() + shape.dash.off() < 2 ? finely_dashed : dashed;
  }
  if (shape.cap != Cap::radial || shape.close != Close::open) {
    return with_ends;
  }
  return shape.antialias || shape.style == Style::stroke ? by_distance : exact;
}

/// How much of `center` ± `reach` lies in the `count` pixels from `first`.
double overlap(double center, double reach, int first, int count) {
  return std::max(
      std::min(center + reach, first + count - 0.5) - std::max(center - reach, first - 0.5), 0.0);
}

}  // namespace

Work work_of(const Shape& shape, const Rect& clip, bool in_group) {
  const Point a = shape.ellipse.a();
  const Point b = shape.ellipse.b();
  const double band = shape.style == Style::stroke ? shape.thickness.pixels() : 0;
  const Point reach{std::abs(a.x) + std::abs(b.x) + band + 1,
                    std::abs(a.y) + std::abs(b.y) + band + 1};
  const double curve = 4 * (reach.x + reach.y);
  const double columns = overlap(shape.ellipse.center().x, reach.x, clip.x, clip.width);
  const double rows = overlap(shape.ellipse.center().y, reach.y, clip.y, clip.height);
  const bool filled = shape.style == Style::fill || shape.style == Style::interior;
  const double area = filled ? std::numbers::pi * std::abs(a.x * b.y - a.y * b.x) : curve * band;
  const double edge = std::min(2 * (rows + columns), rows * columns);

  const Prices& prices = prices_of(shape);
  const double unit = 1e-9 * (in_group ? group_factor : 1);
  return {.fixed = unit * (prices.call + (is_published(shape) ? published_step * curve : 0)),
          .visible = unit * (prices.edge * edge + prices.inner * std::min(area, rows * columns))};
}

Forecast forecast(const Scene& scene) {
  double seconds = 0;
  double published = 0;
  double longest = 0;
  std::size_t slowest = 0;
  std::vector<Figure> figures;
  for (std::size_t index = 0; index < scene.shapes.size(); ++index) {
    figures_at(scene, std::span{scene.shapes}.subspan(index, 1), scene.time, figures);
    double own = 0;
    for (const Figure& figure : figures) {
      own += work_of(figure.shape, {0, 0, scene.width, scene.height},
                     !scene.shapes[index].group.empty())
                 .total();
    }
    seconds += own;
    published += is_published(scene.shapes[index].shape) ? own : 0;
    slowest = own > longest ? index : slowest;
    longest = std::max(longest, own);
  }
  if (seconds <= 60) {
    return {seconds};
  }
  const bool hours = seconds > 5400;
  return {seconds,
          fmt::format(
              "drawing may take about {:.0f} {}: {}; shapes[{}] takes longest",
              std::ceil(seconds / (hours ? 3600 : 60)), hours ? "hours" : "minutes",
              published > seconds / 2
                  ? R"(the rule "published" walks each whole curve, seen or not, unlike "eberly")"
                  : fmt::format("its {} shapes, copies included, cover the canvas many times",
                                figure_count(scene)),
              slowest)};
}

}  // namespace pixellipse::scene
