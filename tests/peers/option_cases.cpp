#include <utility>

#include "peers/case.hpp"
#include "peers/passes.hpp"

namespace pixellipse::peers {
namespace {

/// Peers are so slow at these that each workload is cut to its first twentieth.
constexpr std::size_t workload_divisor = 20;

struct Option {
  std::string_view name;
  Shape shape;  ///< Only its arc and its options count.
};

std::vector<Option> options() {
  const Arc arc = arc_of(270);
  return {{"butt", {.arc = arc, .cap = Cap::butt}},
          {"round", {.arc = arc, .cap = Cap::round}},
          {"inside", {.align = Align::inside}},
          {"outside", {.align = Align::outside}},
          {"dashed", {.dash = {12, 6}}},
          {"dotted", {.cap = Cap::round, .dash = {0, 8}}},
          {"pie", {.arc = arc, .close = Close::pie}},
          {"chord", {.arc = arc, .close = Close::chord}}};
}

std::function<Task()> short_task(const Figure& model, measure::Size size) {
  size.count /= workload_divisor;
  return [model, size] { return Task::of(model, {size}); };
}

/// Beside the same arc without the option, and the whole shape.
Case option_case(const Job& job, const Option& option, const measure::Size& size) {
  Figure plain = job.model();
  plain.shape.arc = option.shape.arc;
  Figure model = plain;
  model.shape.align = option.shape.align;
  model.shape.cap = option.shape.cap;
  model.shape.close = option.shape.close;
  model.shape.dash = option.shape.dash;
  const auto as = [](const Figure& other) { return [other](Task& task) { task.model = other; }; };
  return {path({"option", job.name, option.name, size.name}),
          short_task(model, size),
          {calls(ours), calls("plain", as(plain)), calls("whole", as(job.model()))}};
}

Case group_case(const Job& job, const measure::Size& size) {
  const auto pies = [](std::string name, bool grouped) {
    return Adapter{std::move(name), Role::vector,
                   [grouped](const Task& task) { return pie_passes(task, grouped); }};
  };
  return {path({"option", "group", job.name, size.name}),
          short_task(job.model(), size),
          {pies("grouped", true), pies("ungrouped", false)}};
}

Case overlap_case() {
  const auto discs = [] {
    return Task{aa_interior.model(), {{{900, 540}, 1000, 1000, {}}, {{1000, 540}, 1000, 1000, {}}}};
  };
  return {
      "option/group/overlap", discs, {{"grouped", Role::vector, group_passes}, calls("in turn")}};
}

}  // namespace

std::vector<Case> option_cases(std::span<const Adapter> peers) {
  std::vector<Case> cases;
  for (const Job& job : {stroke, aa_stroke, outline, fill, aa_outline, aa_interior}) {
    for (const Option& option : options()) {
      Shape styled = option.shape;
      styled.style = job.style;
      if (simplified(styled) != styled) {
        continue;  // The option does not apply to this style.
      }
      for (const measure::Size& size : measure::sizes) {
        Case& compared = cases.emplace_back(option_case(job, option, size));
        if (job.style == Style::stroke) {
          compared.add_peers(peers, "Qt");
          compared.add_peers(peers, "Cairo");
        }
      }
    }
  }
  cases.push_back(overlap_case());
  for (const Job& job : {interior, aa_interior}) {
    for (const measure::Size& size : measure::sizes) {
      cases.push_back(group_case(job, size));
    }
  }
  return cases;
}

}  // namespace pixellipse::peers
