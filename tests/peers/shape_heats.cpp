#include <algorithm>
#include <array>

#include "peers/heat.hpp"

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

  /// The standard target: a lead over the fastest peer, or a share of the store limit.
  [[nodiscard]] double bound() const {
    constexpr std::array rotated_outline{0.30, 0.65, 0.75};
    constexpr std::array aligned_outline{0.50, 0.85, 0.85};
    constexpr std::array opaque_fill{0.35, 0.75, 0.90};
    if (job.lead > 0) {
      return job.lead;
    }
    if (job.style == Style::fill) {
      return opaque_fill[size];
    }
    return rotated ? rotated_outline[size] : aligned_outline[size];
  }

  /// Peers are slow at the jobs that they set the target for, so those vary on one workload only.
  [[nodiscard]] bool wanted() const {
    return variation.standard() || job.lead == 0 ||
           (rotated && size_name() == "medium" &&
            (variation.rule == Rule::nearest || !job.antialias));
  }

  [[nodiscard]] Task task() const {
    return {.job = job,
            .ellipses = measure::placements(
                {measure::sizes[size], rotated, variation.thin, variation.subpixel}),
            .upright = !rotated && !variation.subpixel};
  }
};

/// Enters one of our kernels with its goal. A `qualifier` marks a variation, and halves the bound.
void add_ours(Heat& heat, const Setting& setting, const std::string& name,
              std::optional<Kernel> kernel, const std::string& qualifier) {
  if (kernel) {
    heat.entrants.push_back(
        {name, Role::ours, [rule = setting.variation.rule, kernel = *kernel](const Task& task) {
           return measure::call_pass(task.figures(rule), task.extent, kernel);
         }});
  }
  const bool against_peers = setting.job.lead > 0;
  const std::string group = against_peers ? "Times the fastest peer" : "Share of the store limit";
  heat.goals.push_back({{.group = group + (qualifier.empty() ? "" : ": variations"),
                         .row = setting.row() + (qualifier.empty() ? "" : ", " + qualifier),
                         .column = setting.size_name(),
                         .bound = setting.bound() / (qualifier.empty() ? 1 : 2)},
                        std::string{against_peers ? fastest_peer : "store limit"},
                        name});
}

std::optional<Kernel> avx2() {
  const auto kernels = Kernel::available();
  const auto found = std::ranges::find(kernels, "AVX2", &Kernel::name);
  return found == kernels.end() ? std::nullopt : std::optional{*found};
}

void add_paper(Heat& heat, const Setting& setting) {
  heat.entrants.push_back({"paper's loops", Role::reference, [](const Task& task) {
                             return measure::paper_pass(task.figures(), task.extent);
                           }});
  if (setting.rotated && setting.size_name() != "small") {
    heat.goals.push_back({{"Times the paper's loops", setting.row(), setting.size_name(), 2},
                          "paper's loops",
                          "Pixellipse"});
  }
}

Heat make_heat(const Setting& setting, std::span<const Entrant> peers) {
  const Job& job = setting.job;
  const std::string variation{setting.variation.name};
  const bool standard = setting.variation.standard();
  Heat heat{
      std::string{job.name} + '/' + setting.kind() + '/' + setting.size_name() + '/' + variation,
      [setting] { return setting.task(); }};
  add_ours(heat, setting, "Pixellipse", Kernel{}, standard ? "" : variation);
  if (standard) {
    add_ours(heat, setting, "Pixellipse, AVX2", avx2(), "AVX2");
  }
  if (job.lead == 0) {
    heat.entrants.push_back(
        {"store limit", Role::reference, [rule = setting.variation.rule](const Task& task) {
           return measure::store_limit_pass(task.figures(rule), task.extent);
         }});
  }
  if (standard && job.name == outline.name) {
    add_paper(heat, setting);
  }
  if (standard || job.lead > 0) {
    heat.entrants.insert(heat.entrants.end(), peers.begin(), peers.end());
  }
  return heat;
}

}  // namespace

std::vector<Heat> shape_heats(std::span<const Entrant> peers) {
  std::vector<Heat> heats;
  for (const Variation& variation : variations) {
    for (const Job& job : jobs) {
      for (const bool rotated : {true, false}) {
        for (std::size_t size = 0; size < measure::sizes.size(); ++size) {
          if (const Setting setting{job, rotated, size, variation}; setting.wanted()) {
            heats.push_back(make_heat(setting, peers));
          }
        }
      }
    }
  }
  return heats;
}

}  // namespace pixellipse::peers
