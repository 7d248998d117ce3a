#include "measure/field.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <utility>

#include "pixellipse/spans.hpp"

namespace pixellipse::measure {
namespace {

constexpr int max_side = 4096;

/// Work is counted in outline pixels. This much takes a small fraction of a second, and at most
/// 64 MB in the store limit's list. It admits every standard workload whole.
constexpr double max_work = 8e6;

/// A stroke's or an antialiased shape's cost varies too much to count, so the clock bounds those.
/// This is the time to find their spans; the scalar kernel takes about ten times as long.
constexpr Seconds max_edge_time{0.025};

/// What the figure costs the slowest contestant. The paper's loops visit hidden pixels too.
double work(const Figure& figure, Extent extent) {
  const Shape& shape = figure.shape;
  const double per_inner_pixel = is_opaque(figure.paint) ? 1.0 / 64 : 1.0 / 8;
  const double per_pixel = shape.style == Style::outline ? 1 : per_inner_pixel;
  double visible = 0;
  for_each_span(shape, {0, 0, extent.width, extent.height},
                [&](const Span& span) { visible += std::max(1.0, span.length * per_pixel); });
  const Point a = shape.ellipse.a();
  const Point b = shape.ellipse.b();
  const double perimeter = 4 * (std::hypot(a.x, a.y) + std::hypot(b.x, b.y));
  return 4 + std::max(visible, perimeter);
}

Pass make_pass(Contestant contestant, const std::vector<Figure>& figures, Extent extent) {
  switch (contestant) {
    case Contestant::published:
      return paper_pass(figures, extent);
    case Contestant::scalar:
      return call_pass(figures, extent, Kernel::scalar());
    case Contestant::vector:
      return call_pass(figures, extent);
    case Contestant::threads:
      return batch_pass(figures, extent, max_threads());
    case Contestant::store_limit:
      break;
  }
  return store_limit_pass(figures, extent);
}

}  // namespace

Field::Field(Source source, Extent extent)
    : source_{std::move(source)},
      extent_{std::clamp(extent.width, 1, max_side), std::clamp(extent.height, 1, max_side)} {
  if (extent.width > max_side || extent.height > max_side) {
    caveats_.push_back("cropped to " + std::to_string(extent_.width) + " x " +
                       std::to_string(extent_.height));
  }
}

Pass Field::prepare(Contestant contestant) {
  std::call_once(settled_, [this] { settle(); });
  Pass pass = make_pass(contestant, figures_, extent_);
  for (const std::string& caveat : caveats_) {
    pass.note += (pass.note.empty() ? "" : "; ") + caveat;
  }
  return pass;
}

void Field::settle() {
  const std::vector<Figure> all = std::exchange(source_, nullptr)();
  double total = 0;
  Seconds edge_time{};
  for (Figure figure : all) {
    if (total >= max_work || edge_time >= max_edge_time) {
      caveats_.push_back("the first " + std::to_string(figures_.size()) + " of " +
                         std::to_string(all.size()) + " ellipses");
      break;
    }
    // The kernels do not draw the published rule; `eberly` is their form of it.
    if (figure.shape.rule == Rule::published) {
      figure.shape.rule = Rule::eberly;
    }
    const auto start = std::chrono::steady_clock::now();
    total += work(figure, extent_);
    if (figure.shape.antialias || figure.shape.style == Style::stroke) {
      edge_time += std::chrono::steady_clock::now() - start;
    }
    figures_.push_back(figure);
  }
}

}  // namespace pixellipse::measure
