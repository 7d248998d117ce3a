#include "measure/cases.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <utility>

#include "pixellipse/spans.hpp"

namespace pixellipse::measure {
namespace {

constexpr int max_side = 4096;

/// Work is counted in outline pixels. This much takes a small fraction of a second.
constexpr double max_work = 8e6;

/// A stroke's or an antialiased shape's cost varies too much to count, so the clock bounds those.
/// This is the time to find their spans; the scalar kernel takes about ten times as long.
constexpr Seconds max_edge_time{0.025};

Extent cropped(Extent extent) {
  return {std::clamp(extent.width, 1, max_side), std::clamp(extent.height, 1, max_side)};
}

/// About as many steps as the paper's loops take, hidden ones included.
double perimeter(const Ellipse& ellipse) {
  return 4 * (std::hypot(ellipse.a().x, ellipse.a().y) + std::hypot(ellipse.b().x, ellipse.b().y));
}

/// As many of the first figures as the slowest candidate draws in a small fraction of a second.
std::vector<Figure> affordable(std::span<const Figure> figures, Extent extent) {
  double work = 0;
  Seconds edge_time{};
  auto next = figures.begin();
  for (; next != figures.end() && work < max_work && edge_time < max_edge_time; ++next) {
    const Shape& shape = next->shape;
    const double per_inner_pixel = is_opaque(next->paint) ? 1.0 / 64 : 1.0 / 8;
    const double per_pixel = shape.style == Style::outline ? 1 : per_inner_pixel;
    const Seconds start = Clock::now();
    double visible = 0;
    for_each_span(shape, {0, 0, extent.width, extent.height},
                  [&](const Span& span) { visible += std::max(1.0, span.length * per_pixel); });
    work += 4 + std::max(visible, perimeter(shape.ellipse));
    if (shape.antialias || shape.style == Style::stroke) {
      edge_time += Clock::now() - start;
    }
  }
  return {figures.begin(), next};
}

/// The candidates that draw one list of figures.
class Candidates {
 public:
  /// `total` is the length that the list had before it was cut short, if it was.
  Candidates(std::vector<Figure> figures, const Setup& setup, std::size_t total = 0)
      : figures_{std::make_shared<std::vector<Figure>>(std::move(figures))},
        extent_{cropped(setup.extent)},
        format_{setup.format},
        options_{setup.options} {
    if (setup.extent.width > max_side || setup.extent.height > max_side) {
      caveats_.push_back(fmt::format("cropped to {} x {}", extent_.width, extent_.height));
    }
    if (total > figures_->size()) {
      caveats_.push_back(fmt::format("the first {} of {} ellipses", figures_->size(), total));
    }
  }

  void add_loops(std::vector<Candidate>& list, std::span<const paper::Loop> loops) const {
    for (const paper::Loop loop : loops) {
      const auto prepare = [*this, loop] {
        Pass pass = paper_pass(*figures_, extent_, loop);
        return pass.ellipses > 0 ? std::vector{std::move(pass)} : std::vector<Pass>{};
      };
      list.push_back(
          {fmt::format("published/{}", paper::name(loop)), Role::published, prepare, loop});
    }
  }

  void add(std::vector<Candidate>& list, std::initializer_list<Role> roles) const {
    for (const Role role : roles) {
      list.push_back({name(role), role, [*this, role] { return with_caveats(passes(role)); }});
    }
  }

 private:
  [[nodiscard]] std::vector<Pass> passes(Role role) const {
    switch (role) {
      case Role::published:
        return {paper_pass(*figures_, extent_)};
      case Role::scalar:
        return {call_pass(*figures_, extent_, format_, Kernel::scalar())};
      case Role::vector:
        return {call_pass(*figures_, extent_, format_, options_.kernel)};
      case Role::threads:
        return {batch_pass(*figures_, extent_, format_, options_)};
      default:
        return store_limit_passes(*figures_, extent_, format_);
    }
  }

  [[nodiscard]] std::vector<Pass> with_caveats(std::vector<Pass> passes) const {
    for (Pass& pass : passes) {
      for (const std::string& caveat : caveats_) {
        pass.note += (pass.note.empty() ? "" : "; ") + caveat;
      }
    }
    return passes;
  }

  std::shared_ptr<const std::vector<Figure>> figures_;
  Extent extent_;
  Format format_;
  BatchOptions options_;
  std::vector<std::string> caveats_;
};

std::vector<Candidate> race(std::span<const Figure> figures, const Setup& setup) {
  std::vector<Candidate> list;
  Candidates{affordable(figures, cropped(setup.extent)), setup, figures.size()}.add(
      list, {Role::published, Role::scalar, Role::vector, Role::threads, Role::store_limit});
  return list;
}

std::vector<Candidate> loop_candidates() {
  std::vector<Candidate> list;
  Candidates{figures(placements({.rotated = false})), {}}.add_loops(
      list, std::span{paper::loops}.first(2));
  Candidates{figures(placements({.rotated = true})), {}}.add_loops(
      list, std::span{paper::loops}.subspan(2));
  return list;
}

Case kernel_case(std::string_view label, Style style, const Workload& workload) {
  return {
      fmt::format("{}/{}", label, workload.size.name), [style, workload] {
        std::vector<Candidate> list;
        const Candidates candidates{figures(placements(workload), {.shape = {.style = style}}), {}};
        if (style == Style::outline) {
          candidates.add(list, {Role::published});
        }
        candidates.add(list, {Role::scalar, Role::vector, Role::store_limit});
        return list;
      }};
}

}  // namespace

std::string name(Role role) {
  constexpr std::array names{"published", "scalar", "vector", "threads", "store-limit", "peer"};
  return names.at(static_cast<std::size_t>(role));
}

std::vector<Case> standard_cases(std::span<const Size> chosen) {
  std::vector<Case> cases{{"", loop_candidates}};
  for (const Size& size : chosen) {
    cases.push_back(kernel_case("outline/aligned", Style::outline, {size, false}));
    cases.push_back(kernel_case("outline/rotated", Style::outline, {size, true}));
    cases.push_back(kernel_case("fill/rotated", Style::fill, {size, true}));
  }
  return cases;
}

Case figure_case(const Figure& figure, const Setup& setup) {
  const auto make = [figure, setup] {
    std::vector<Candidate> list;
    const Candidates candidates{{figure}, setup};
    if (perimeter(figure.shape.ellipse) <= 100'000) {
      candidates.add_loops(list, paper::loops);
      candidates.add(list, {Role::published});
    }
    candidates.add(list, {Role::scalar, Role::vector, Role::store_limit});
    return list;
  };
  return {.name = "", .candidates = make, .scene = setup.scene};
}

Case race_case(std::vector<Figure> figures, const Setup& setup) {
  const auto all = std::make_shared<const std::vector<Figure>>(std::move(figures));
  return {
      .name = "", .candidates = [all, setup] { return race(*all, setup); }, .scene = setup.scene};
}

std::vector<Case> sweep_cases(const Figure& model, Setup setup) {
  setup.extent = workload_extent;
  std::vector<Case> cases;
  for (const int radius : {2, 4, 8, 16, 32, 64, 128, 256, 500}) {
    const auto make = [model, setup, radius] {
      const auto count = static_cast<std::size_t>(std::min(20'000, 100'000 / radius));
      std::vector<Placement> ellipses = placements({.size = {"", count, radius, radius}});
      for (Placement& next : ellipses) {
        next.radius_y = radius / 2;
      }
      return race(figures(ellipses, model), setup);
    };
    cases.push_back({fmt::format("radius-{}", radius), make, radius, setup.scene});
  }
  return cases;
}

}  // namespace pixellipse::measure
