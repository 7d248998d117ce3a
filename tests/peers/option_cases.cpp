#include <utility>

#include "peers/case.hpp"
#include "peers/passes.hpp"

namespace pixellipse::peers {
namespace {

/// Peers are so slow at these that each workload is cut to its first twentieth.
constexpr std::size_t workload_divisor = 20;

struct Option {
  std::string_view name;
  std::string_view title;
  Shape shape;  ///< Only its arc and its options count.
};

std::vector<Option> options() {
  const Arc arc = arc_of(270);
  return {{"butt", "butt caps", {.arc = arc, .cap = Cap::butt}},
          {"round", "round caps", {.arc = arc, .cap = Cap::round}},
          {"inside", "inside", {.align = Align::inside}},
          {"outside", "outside", {.align = Align::outside}},
          {"dashed", "dashed", {.dash = {12, 6}}},
          {"dotted", "dotted", {.cap = Cap::round, .dash = {0, 8}}},
          {"pie", "closed as a pie", {.arc = arc, .close = Close::pie}},
          {"chord", "closed by a chord", {.arc = arc, .close = Close::chord}}};
}

std::function<Task()> short_task(const Figure& model, measure::Size size) {
  size.count /= workload_divisor;
  return [model, size] { return Task::of(model, {size}); };
}

ScoredCase stroke_case(const Job& job, const Option& option, const measure::Size& size) {
  Figure plain = job.model();
  plain.shape.arc = option.shape.arc;
  Figure model = plain;
  model.shape.align = option.shape.align;
  model.shape.cap = option.shape.cap;
  model.shape.close = option.shape.close;
  model.shape.dash = option.shape.dash;
  const std::string row = std::string{job.title} + ", " + std::string{option.title};
  return {
      path({"option", job.name, option.name, size.name}),
      short_task(model, size),
      {calls(ours), calls("plain", [plain](Task& task) { task.model = plain; })},
      {{at_most(2, "Time over the plain stroke's", row, size.name), ours, "plain"},
       {at_most(0.5, "Time over the faster of Qt and Cairo", row, size.name), ours, fastest_peer}}};
}

ScoredCase group_case(const Job& job, const measure::Size& size) {
  const auto pies = [](std::string name, bool grouped) {
    return Adapter{std::move(name), Role::vector,
                   [grouped](const Task& task) { return pie_passes(task, grouped); }};
  };
  const Target target = at_most(2, "Six slices: time grouped over ungrouped", job.title, size.name);
  return {path({"option", "group", job.name, size.name}),
          short_task(job.model(), size),
          {pies("grouped", true), pies("ungrouped", false)},
          {{target, "grouped", "ungrouped"}}};
}

}  // namespace

std::vector<ScoredCase> option_cases(std::span<const Adapter> peers) {
  std::vector<ScoredCase> cases;
  for (const Job& job : {stroke, aa_stroke}) {
    for (const Option& option : options()) {
      for (const measure::Size& size : measure::sizes) {
        ScoredCase& scored = cases.emplace_back(stroke_case(job, option, size));
        scored.add_peers(peers, "Qt");
        scored.add_peers(peers, "Cairo");
      }
    }
  }
  for (const Job& job : {interior, aa_interior}) {
    for (const measure::Size& size : measure::sizes) {
      cases.push_back(group_case(job, size));
    }
  }
  return cases;
}

}  // namespace pixellipse::peers
