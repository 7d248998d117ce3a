#include <algorithm>
#include <array>

#include "peers/case.hpp"

namespace pixellipse::peers {
namespace {

/// A change to the standard workload. Its targets are half of the standard ones.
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
  [[nodiscard]] std::string row() const { return std::string{job.title} + ", " + kind(); }
  [[nodiscard]] bool headline() const { return rotated && size_name() == "medium"; }

  /// Otherwise the store limit sets the target.
  [[nodiscard]] bool against_peers() const { return job.antialias || job.style == Style::stroke; }

  /// The standard target: a lead over the fastest peer, or a share of the store limit.
  [[nodiscard]] double bound() const {
    constexpr std::array rotated_outline{0.30, 0.65, 0.75};
    constexpr std::array aligned_outline{0.50, 0.85, 0.85};
    constexpr std::array opaque_fill{0.35, 0.75, 0.90};
    if (against_peers()) {
      return job.style == Style::fill ? 5 : 3;
    }
    if (job.style == Style::fill) {
      return opaque_fill[size];
    }
    return rotated ? rotated_outline[size] : aligned_outline[size];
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

/// A `qualifier` marks a variation, and halves the bound.
Goal goal(const Setting& setting, const std::string& candidate, const std::string& qualifier) {
  const std::string group =
      setting.against_peers() ? "Times the fastest peer" : "Share of the store limit";
  return {{.group = group + (qualifier.empty() ? "" : ": variations"),
           .row = setting.row() + (qualifier.empty() ? "" : ", " + qualifier),
           .column = setting.size_name(),
           .bound = setting.bound() / (qualifier.empty() ? 1 : 2)},
          setting.against_peers() ? fastest_peer : "store limit",
          candidate};
}

void add_avx2(ScoredCase& scored, const Setting& setting) {
  const std::string name = std::string{ours} + ", AVX2";
  const auto kernels = Kernel::available();
  if (const auto avx2 = std::ranges::find(kernels, "AVX2", &Kernel::name); avx2 != kernels.end()) {
    scored.adapters.push_back(calls(name, {}, *avx2));
  }
  scored.goals.push_back(goal(setting, name, "AVX2"));
}

void add_paper(ScoredCase& scored, const Setting& setting) {
  scored.adapters.push_back(paper_loops());
  if (setting.rotated && setting.size_name() != "small") {
    scored.goals.push_back({{"Times the paper's loops", setting.row(), setting.size_name(), 2},
                            paper_loops().name,
                            ours});
  }
}

ScoredCase make_case(const Setting& setting, std::span<const Adapter> peers) {
  const Job& job = setting.job;
  const std::string variation{setting.variation.name};
  const bool standard = setting.variation.standard();
  ScoredCase scored{.name = path({job.name, setting.kind(), setting.size_name(), variation}),
                    .task = [setting] { return setting.task(); },
                    .adapters = {calls(ours)},
                    .goals = {goal(setting, ours, standard ? "" : variation)},
                    .judged = true};
  if (standard) {
    add_avx2(scored, setting);
  }
  if (!setting.against_peers()) {
    scored.adapters.push_back({"store limit", Role::store_limit, [](const Task& task) {
                                 return measure::store_limit_passes(task.figures(), task.extent);
                               }});
  }
  if (standard && job.name == outline.name) {
    add_paper(scored, setting);
  }
  if (setting.variation.subpixel && job.name == aa_stroke.name) {
    // Anything that moves has sub-pixel centres, and its smooth border is our costliest job.
    scored.goals.front().target.bound = 3.6;
  }
  if (setting.has_peers()) {
    scored.add_peers(peers);
  }
  return scored;
}

}  // namespace

std::vector<ScoredCase> standard_cases(std::span<const Adapter> peers) {
  std::vector<ScoredCase> cases;
  for (const Variation& variation : variations) {
    for (const Job& job : standard_jobs) {
      for (const bool rotated : {true, false}) {
        for (std::size_t size = 0; size < measure::sizes.size(); ++size) {
          const Setting setting{job, rotated, size, variation};
          if (setting.has_peers() || !setting.against_peers()) {
            cases.push_back(make_case(setting, peers));
          }
        }
      }
    }
  }
  return cases;
}

}  // namespace pixellipse::peers
