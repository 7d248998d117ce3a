#include "measure/cases.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <memory>
#include <utility>

#include "pixellipse/estimate.hpp"

namespace pixellipse::measure {
namespace {

/// A pass gets no more pixels of curve than this for each second of `Setup::longest_pass`. That
/// bounds the paper's loops, which walk hidden pixels too, and the store limit's lists.
constexpr double curve_per_second = 40e6;

Extent cropped(Extent extent) {
  return {std::clamp(extent.width, 1, Setup::max_side),
          std::clamp(extent.height, 1, Setup::max_side)};
}

std::vector<Pass> passes_of(const Runner& runner) {
  const Job& job = runner.job;
  const std::span<const Figure> figures = job.crowd->figures;
  if (runner.loop) {
    Pass pass = paper_pass(figures, job.extent, *runner.loop);
    // The few pixels of a rare loop would stay in the cache, which the others' do not.
    return 20 * pass.ellipses > figures.size() ? std::vector{std::move(pass)} : std::vector<Pass>{};
  }
  if (!job.kernel) {
    return runner.role == Role::published ? std::vector{paper_pass(figures, job.extent)}
                                          : store_limit_passes(figures, job.extent, job.format);
  }
  return {runner.role == Role::threads
              ? batch_pass(figures, job.extent, job.format, {job.threads, *job.kernel})
              : call_pass(figures, job.extent, job.format, *job.kernel)};
}

/// Lists the candidates for one crowd.
class Field {
 public:
  /// `suffix` ends each name.
  Field(Crowd crowd, const Setup& setup, std::string suffix = "")
      : job_{std::make_shared<const Crowd>(std::move(crowd)), cropped(setup.extent), setup.format},
        caveat_{std::max(setup.extent.width, setup.extent.height) > Setup::max_side
                    ? fmt::format("cropped to {} x {}", job_.extent.width, job_.extent.height)
                    : ""},
        suffix_{std::move(suffix)} {}

  void add_loops(std::span<const paper::Loop> loops) {
    for (const paper::Loop loop : loops) {
      add({fmt::format("published/{}", paper::name(loop)),
           fmt::format("Loop {}", paper::name(loop)), Role::published, loop, job_});
    }
  }

  /// Adds nothing unless the paper's loops would be doing the same job as the kernels.
  void add_paper(bool with_loops) {
    if (bytes_per_pixel(job_.format) == sizeof(ink) &&
        std::ranges::all_of(job_.crowd->figures, is_plain_outline)) {
      add_loops(std::span{paper::loops}.first(with_loops ? paper::loops.size() : 0));
      add({"published", "The paper", Role::published, {}, job_});
    }
  }

  void add_library(std::string name, std::string title, Role role, BatchOptions options) {
    Job job = job_;
    job.kernel = options.kernel;
    job.threads = options.threads;
    add({std::move(name), std::move(title), role, {}, job});
  }

  void add_scalar() { add_library("scalar", "Scalar", Role::scalar, {1, Kernel::scalar()}); }
  void add_limit() { add({"store-limit", "Store limit", Role::store_limit, {}, job_}); }

  void add_one_thread(Kernel vector) {
    add_scalar();
    add_library("vector", "Vector", Role::vector, {1, vector});
    add_limit();
  }

  std::vector<Candidate> candidates;

 private:
  void add(Runner runner) {
    runner.name += suffix_;
    const auto prepare = [runner, caveat = caveat_] {
      std::vector<Pass> passes = passes_of(runner);
      for (Pass& pass : passes) {
        pass.note += (pass.note.empty() || caveat.empty() ? "" : "; ") + caveat;
      }
      return passes;
    };
    candidates.push_back({std::move(runner), prepare});
  }

  Job job_;
  std::string caveat_;
  std::string suffix_;
};

std::vector<Candidate> joined(std::vector<Candidate> first, const std::vector<Candidate>& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

std::vector<Candidate> loop_candidates() {
  Field upright{{figures(placements({.rotated = false})), "outline/aligned/medium"}, {}};
  Field tilted{{figures(placements({.rotated = true})), "outline/rotated/medium"}, {}};
  upright.add_loops(std::span{paper::loops}.first(2));
  tilted.add_loops(std::span{paper::loops}.subspan(2));
  return joined(upright.candidates, tilted.candidates);
}

Case kernel_case(Style style, const Workload& workload) {
  const std::string label = fmt::format(
      "{}/{}/{}", name(style), workload.rotated ? "rotated" : "aligned", workload.size.name);
  return {label, [=] {
            Field field{{figures(placements(workload), {.shape = {.style = style}}), label}, {}};
            field.add_paper(false);
            field.add_one_thread({});
            return field.candidates;
          }};
}

}  // namespace

std::vector<Case> standard_cases(std::span<const Size> chosen) {
  std::vector<Case> cases{{"", loop_candidates}};
  for (const Size& size : chosen) {
    cases.push_back(kernel_case(Style::outline, {size, false}));
    cases.push_back(kernel_case(Style::outline, {size, true}));
    cases.push_back(kernel_case(Style::fill, {size, true}));
  }
  return cases;
}

Figure plain_outline(const Figure& figure) {
  return {{.ellipse = figure.shape.ellipse, .rule = simplified(figure.shape).rule},
          Color{255, 255, 255}};
}

std::vector<Candidate> figure_candidates(const Figure& figure, const Setup& setup) {
  Setup plain = setup;
  plain.format = Format::argb32;
  Field outline{{{plain_outline(figure)}, setup.source}, plain, "/plain-outline"};
  if (figure.shape.ellipse.perimeter() <= 100'000) {
    outline.add_paper(true);
  }
  outline.add_one_thread(setup.options.kernel);

  Field drawn{{{figure}, setup.source}, setup, "/as-drawn"};
  if (!is_plain_outline(figure) || setup.format != Format::argb32) {
    drawn.add_one_thread(setup.options.kernel);
  }
  return joined(outline.candidates, drawn.candidates);
}

std::size_t room_for(std::span<const Figure> figures, const Setup& setup) {
  const Extent extent = cropped(setup.extent);
  double curve = curve_per_second * setup.longest_pass.count();
  double seconds = setup.longest_pass.count();
  std::size_t count = 0;
  for (; count < figures.size(); ++count) {
    const Shape& shape = figures[count].shape;
    curve -= 4 + shape.ellipse.perimeter();
    seconds -= estimated_seconds(shape, {0, 0, extent.width, extent.height});
    if (count > 0 && std::min(curve, seconds) < 0) {
      break;
    }
  }
  return count;
}

std::vector<Candidate> race_candidates(std::span<const Figure> figures, const Setup& setup,
                                       bool with_loops) {
  const auto kept = figures.first(room_for(figures, setup));
  Field field{{{kept.begin(), kept.end()}, setup.source, figures.size()}, setup};
  field.add_paper(with_loops);
  field.add_scalar();
  const std::span<const Kernel> kernels = Kernel::available();
  for (auto kernel = kernels.rbegin() + 1; kernel != kernels.rend(); ++kernel) {
    const std::string title{kernel->name()};
    field.add_library("vector-" + title, title, Role::vector, {1, *kernel});
  }
  const int threads = setup.options.threads > 0 ? setup.options.threads : max_threads();
  field.add_library("threads", threads == 1 ? "One batch" : fmt::format("{} threads", threads),
                    Role::threads, {threads, setup.options.kernel});
  field.add_limit();
  return field.candidates;
}

}  // namespace pixellipse::measure
