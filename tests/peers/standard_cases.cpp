#include <algorithm>
#include <array>

#include "peers/case.hpp"

namespace pixellipse::peers {
namespace {

/// A change to the standard workload.
struct Variation {
  std::string_view name;
  bool thin = false;
  bool subpixel = false;
  Rule rule = Rule::nearest;

  [[nodiscard]] bool standard() const { return name == "standard"; }
};

constexpr std::array variations{Variation{.name = "standard"},
                                Variation{.name = "thin", .thin = true},
                                Variation{.name = "subpixel", .subpixel = true},
                                Variation{.name = "eberly", .rule = Rule::eberly}};

struct Setting {
  Job job;
  bool rotated = false;
  std::size_t size = 0;  ///< An index into `measure::sizes`.
  Variation variation;

  [[nodiscard]] std::string kind() const { return rotated ? "rotated" : "aligned"; }
  [[nodiscard]] std::string size_name() const { return std::string{measure::sizes[size].name}; }
  [[nodiscard]] bool headline() const { return rotated && size_name() == "medium"; }

  /// Whether its pixels are plain stores, which the store limit can replay.
  [[nodiscard]] bool has_store_limit() const {
    return !job.antialias && job.style != Style::stroke;
  }

  /// Peers are slow, so they draw the variations of one workload only.
  [[nodiscard]] bool has_peers() const {
    return variation.standard() ||
           (headline() && (variation.rule == Rule::nearest || job.name == stroke.name));
  }

  [[nodiscard]] Task task() const {
    Task task =
        Task::of(job.model(), {measure::sizes[size], rotated, variation.thin, variation.subpixel});
    task.model.shape.rule = variation.rule;
    return task;
  }
};

Case make_case(const Setting& setting, std::span<const Adapter> peers) {
  const Job& job = setting.job;
  const std::string variation{setting.variation.name};
  const bool standard = setting.variation.standard();
  Case compared{.name = path({job.name, setting.kind(), setting.size_name(), variation}),
                .task = [setting] { return setting.task(); },
                .adapters = {calls(ours)},
                .judged = true};
  const auto kernels = Kernel::available();
  if (const auto avx2 = std::ranges::find(kernels, "AVX2", &Kernel::name);
      standard && avx2 != kernels.end()) {
    compared.adapters.push_back(calls(std::string{ours} + ", AVX2", *avx2));
  }
  if (setting.has_store_limit()) {
    compared.adapters.push_back({"store limit", Role::store_limit, [](const Task& task) {
                                   return measure::store_limit_passes(task.figures(), task.extent);
                                 }});
  }
  if (standard && job.name == outline.name) {
    compared.adapters.push_back(paper_loops());
  }
  if (setting.has_peers()) {
    compared.add_peers(peers);
  }
  return compared;
}

}  // namespace

std::vector<Case> standard_cases(std::span<const Adapter> peers) {
  std::vector<Case> cases;
  for (const Variation& variation : variations) {
    for (const Job& job : standard_jobs) {
      for (const bool rotated : {true, false}) {
        for (std::size_t size = 0; size < measure::sizes.size(); ++size) {
          const Setting setting{job, rotated, size, variation};
          if (setting.has_peers() || setting.has_store_limit()) {
            cases.push_back(make_case(setting, peers));
          }
        }
      }
    }
  }
  return cases;
}

}  // namespace pixellipse::peers
