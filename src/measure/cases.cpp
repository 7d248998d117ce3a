#include "measure/cases.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <utility>

namespace pixellipse::measure {
namespace {

constexpr int max_side = 4096;

/// A pass gets no more pixels of curve than this for each second of `Setup::longest_pass`. That
/// bounds the paper's loops, which walk hidden pixels too, and the store limit's lists.
constexpr double curve_per_second = 32e6;

Extent cropped(Extent extent) {
  return {std::clamp(extent.width, 1, max_side), std::clamp(extent.height, 1, max_side)};
}

/// About as many steps as the paper's loops take.
double perimeter(const Ellipse& ellipse) {
  return 4 * (std::hypot(ellipse.a().x, ellipse.a().y) + std::hypot(ellipse.b().x, ellipse.b().y));
}

/// One list of figures, which its candidates share.
struct Drawing {
  std::vector<Figure> figures;
  Setup setup{};
  std::size_t total = 0;  ///< How many figures there were, if some were left out.

  [[nodiscard]] std::vector<Pass> passes(Role role) const {
    const Extent extent = cropped(setup.extent);
    switch (role) {
      case Role::published:
        return {paper_pass(figures, extent)};
      case Role::scalar:
        return {call_pass(figures, extent, setup.format, Kernel::scalar())};
      case Role::vector:
        return {call_pass(figures, extent, setup.format, setup.options.kernel)};
      case Role::threads:
        return {batch_pass(figures, extent, setup.format, setup.options)};
      default:
        return store_limit_passes(figures, extent, setup.format);
    }
  }

  /// Whether the paper's loops would be doing the same job as the kernels.
  [[nodiscard]] bool suits_paper() const {
    return bytes_per_pixel(setup.format) == sizeof(ink) &&
           std::ranges::all_of(figures, is_plain_outline);
  }

  void add_caveats(Pass& pass) const {
    const auto add = [&](const std::string& text) {
      pass.note += (pass.note.empty() ? "" : "; ") + text;
    };
    if (std::max(setup.extent.width, setup.extent.height) > max_side) {
      add(fmt::format("cropped to {} x {}", pass.extent.width, pass.extent.height));
    }
    if (total > figures.size()) {
      add(fmt::format("the first {} of {} ellipses", figures.size(), total));
    }
  }
};

/// One for each of the loops that over a twentieth of the figures take, and then one for each role.
std::vector<Candidate> candidates(Drawing source, std::span<const paper::Loop> loops,
                                  std::span<const Role> roles) {
  const auto drawing = std::make_shared<const Drawing>(std::move(source));
  std::vector<Candidate> list;
  for (const paper::Loop loop : loops) {
    const auto prepare = [drawing, loop] {
      Pass pass = paper_pass(drawing->figures, cropped(drawing->setup.extent), loop);
      // The few pixels of a rare loop would stay in the cache, which the others' do not.
      const bool common = 20 * pass.ellipses > drawing->figures.size();
      return common ? std::vector{std::move(pass)} : std::vector<Pass>{};
    };
    list.push_back(
        {fmt::format("published/{}", paper::name(loop)), Role::published, prepare, loop});
  }
  for (const Role role : roles) {
    const auto prepare = [drawing, role] {
      std::vector<Pass> passes = drawing->passes(role);
      std::ranges::for_each(passes, [&](Pass& pass) { drawing->add_caveats(pass); });
      return passes;
    };
    list.push_back({name(role), role, prepare});
  }
  return list;
}

std::span<const Role> one_thread_roles(bool with_paper) {
  static constexpr std::array roles{Role::published, Role::scalar, Role::vector, Role::store_limit};
  return std::span{roles}.subspan(with_paper ? 0 : 1);
}

/// Every candidate, on as many of the first figures as the slowest has time for.
std::vector<Candidate> race(std::span<const Figure> figures, const Setup& setup,
                            std::span<const paper::Loop> loops) {
  Canvas canvas;
  const Surface surface = canvas.surface(cropped(setup.extent), setup.format);
  const Seconds end = Clock::now() + setup.longest_pass;
  double curve = curve_per_second * setup.longest_pass.count();
  auto next = figures.begin();
  for (bool room = true; room && next != figures.end(); ++next) {
    draw(surface, next->shape, next->paint, Kernel::scalar());
    curve -= 4 + perimeter(next->shape.ellipse);
    room = curve > 0 && Clock::now() < end;
  }
  Drawing drawing{{figures.begin(), next}, setup, figures.size()};
  const bool with_paper = drawing.suits_paper();
  constexpr std::array roles{Role::published, Role::scalar, Role::vector, Role::threads,
                             Role::store_limit};
  return candidates(std::move(drawing), loops.first(with_paper ? loops.size() : 0),
                    std::span{roles}.subspan(with_paper ? 0 : 1));
}

std::vector<Candidate> loop_candidates() {
  const std::span loops{paper::loops};
  auto list = candidates({figures(placements({.rotated = false}))}, loops.first(2), {});
  const auto more = candidates({figures(placements({.rotated = true}))}, loops.subspan(2), {});
  list.insert(list.end(), more.begin(), more.end());
  return list;
}

Case kernel_case(std::string_view label, Style style, const Workload& workload) {
  return {fmt::format("{}/{}", label, workload.size.name), [style, workload] {
            return candidates({figures(placements(workload), {.shape = {.style = style}})}, {},
                              one_thread_roles(style == Style::outline));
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

Figure plain_outline(const Figure& figure) {
  Color color = figure.paint.color;
  color.alpha = 255;
  return {{.ellipse = figure.shape.ellipse, .rule = simplified(figure.shape).rule}, color};
}

bool is_another_job(const Figure& figure, Format format) {
  return !is_plain_outline(figure) || format != Format::argb32;
}

Case figure_case(const Figure& figure, const Setup& setup) {
  const auto make = [figure, setup] {
    const Drawing drawing{{figure}, setup};
    const bool with_paper = drawing.suits_paper() && perimeter(figure.shape.ellipse) <= 100'000;
    return candidates(drawing, std::span{paper::loops}.first(with_paper ? paper::loops.size() : 0),
                      one_thread_roles(with_paper));
  };
  return {.name = "", .candidates = make, .scene = setup.scene};
}

std::vector<Case> figure_cases(const Figure& figure, Setup setup) {
  const Format format = std::exchange(setup.format, Format::argb32);
  std::vector cases{figure_case(plain_outline(figure), setup)};
  cases.back().name = "plain-outline";
  if (is_another_job(figure, format)) {
    setup.format = format;
    cases.push_back(figure_case(figure, setup));
    cases.back().name = "as-drawn";
  }
  return cases;
}

Case race_case(std::vector<Figure> figures, const Setup& setup) {
  const auto all = std::make_shared<const std::vector<Figure>>(std::move(figures));
  return {.name = "",
          .candidates = [all, setup] { return race(*all, setup, paper::loops); },
          .scene = setup.scene};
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
      return race(figures(ellipses, model), setup, {});
    };
    cases.push_back({fmt::format("radius-{}", radius), make, radius, setup.scene});
  }
  return cases;
}

void apportion_loops(std::span<Result> results) {
  const Result* whole = nullptr;
  Seconds alone{};
  for (const Result& result : results) {
    if (result.loop) {
      alone += result.rate.pass_time();
    } else if (result.role == Role::published) {
      whole = &result;
    }
  }
  for (Result& result : results) {
    if (result.loop && whole != nullptr) {
      result.rate.time *= whole->rate.pass_time() / alone;
      result.rate.ellipses = whole->rate.ellipses / whole->rate.passes * result.rate.passes;
      result.note = "its share of the time of all the loops";
    }
  }
}

}  // namespace pixellipse::measure
