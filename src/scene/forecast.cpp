#include "scene/forecast.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "scene/figures.hpp"

namespace pixellipse::scene {
namespace {

/// Seconds, and the parts of them that have a cause of their own.
struct Work {
  double all = 0;
  double published = 0;
  double dashed = 0;
};

std::string cause_of(const Work& work, const Scene& scene) {
  if (work.published > work.all / 2) {
    return R"(the rule "published" walks each whole curve, seen or not, unlike "eberly")";
  }
  if (work.dashed > work.all / 2) {
    return R"(each "dash" that reaches the canvas is traced on its own, across the whole thickness)";
  }
  return fmt::format("its {} shapes, copies included, cover the canvas many times",
                     figure_count(scene));
}

}  // namespace

Forecast forecast(const Scene& scene) {
  Work work;
  double longest = 0;
  std::size_t slowest = 0;
  std::vector<Figure> figures;
  for (std::size_t index = 0; index < scene.shapes.size(); ++index) {
    figures_at(scene, std::span{scene.shapes}.subspan(index, 1), scene.time, figures);
    double own = 0;
    for (const Figure& figure : figures) {
      own += estimated_seconds(figure.shape, {0, 0, scene.width, scene.height});
    }
    const Shape shape = simplified(scene.shapes[index].shape);
    work.all += own;
    work.published += shape.rule == Rule::published ? own : 0;
    work.dashed += shape.dash.solid() ? 0 : own;
    slowest = own > longest ? index : slowest;
    longest = std::max(longest, own);
  }
  if (work.all <= 60) {
    return {work.all};
  }
  const bool hours = work.all > 5400;
  return {work.all, fmt::format("drawing may take about {:.0f} {}: {}; shapes[{}] takes longest",
                                std::ceil(work.all / (hours ? 3600 : 60)),
                                hours ? "hours" : "minutes", cause_of(work, scene), slowest)};
}

}  // namespace pixellipse::scene
