#include <array>
#include <utility>

#include "peers/case.hpp"
#include "peers/passes.hpp"

namespace pixellipse::peers {
namespace {

/// For the small, medium and large workloads.
using Bounds = std::array<double, measure::sizes.size()>;

/// One row of a table of targets: the most that one candidate's time may be over another's.
struct Row {
  std::string group;
  std::string title;
  std::string numerator;
  std::string denominator;
  Bounds bounds;
};

/// The same case at each size.
struct Corner {
  std::string name;
  Figure model = outline.model();
  measure::Workload workload{};
  Format format = Format::argb32;
  std::vector<Adapter> adapters{calls(ours)};
  std::string_view peer{};  ///< What the names of its peers start with; none if empty.
  std::vector<Row> rows{};
};

const Bounds at_most_equal{1, 1, 1};
constexpr measure::Workload circles{.rotated = false, .circle = true};

Corner against_paper(std::string_view name, const measure::Workload& workload) {
  const std::string group = "Time over the paper's loops";
  const std::string paper = paper_loops().name;
  Corner corner{.name = path({"paper", name}), .workload = workload, .adapters = {paper_loops()}};
  if (!workload.rotated) {
    corner.adapters.push_back(calls(ours));
    corner.rows.push_back({group, "Outline, " + std::string{name}, ours, paper, {1, 0.9, 0.9}});
  }
  if (!workload.circle) {
    corner.adapters.push_back(calls("scalar", {}, Kernel::scalar()));
    corner.rows.push_back(
        {group, "Scalar kernel's outline, " + std::string{name}, "scalar", paper, {2, 1.3, 1.3}});
  }
  return corner;
}

Corner against_opencv(double sweep) {
  const std::string degrees = std::to_string(static_cast<int>(sweep));
  Corner corner{.name = path({"opencv", "arc-" + degrees}),
                .format = Format::bgr24,
                .peer = "OpenCV",
                .rows = {{"Time over a peer's", "A " + degrees + "° arc on bgr24, over cv::ellipse",
                          ours, "OpenCV", at_most_equal}}};
  corner.model.shape.arc = arc_of(sweep);
  return corner;
}

Corner arcs(const Job& job) {
  const auto cut = [](double sweep) {
    return [sweep](Task& task) { task.model.shape.arc = arc_of(sweep); };
  };
  const std::string title{job.title};
  return {.name = path({"arc", job.name}),
          .model = job.model(),
          .adapters = {calls("whole"), calls("270°", cut(270)), calls("30°", cut(30))},
          .rows = {{"A 270° arc's time over the whole's", title, "270°", "whole", {2, 1.5, 1.5}},
                   {"A 30° arc's time over the whole's", title, "30°", "whole", {1.5, 0.7, 0.4}}}};
}

Corner formats(const Job& job) {
  Corner corner{
      .name = path({"format", job.name}), .model = job.model(), .adapters = {calls("argb32")}};
  corner.model.paint = translucent_amber;
  for (const auto& [name, format] :
       {std::pair<std::string, Format>{"bgr24", Format::bgr24}, {"rgb565", Format::rgb565_le}}) {
    corner.adapters.push_back(calls(name, [format = format](Task& task) { task.format = format; }));
    corner.rows.push_back({"Translucent on " + name + ": time over argb32's",
                           std::string{job.title},
                           name,
                           "argb32",
                           {2, 1.5, 1.5}});
  }
  return corner;
}

Corner other_outlines() {
  const std::string group = "Time over a plain outline's";
  const auto see_through = [](Task& task) { task.model.paint = translucent_amber; };
  const auto shift = [](Task& task) {
    int index = 0;
    for (Placement& next : task.ellipses) {
      ++index;
      next.center.x += (index * 97 % 255 + 1) / 256.0;
      next.center.y += (index * 59 % 253 + 1) / 256.0;
    }
  };
  return {.name = "plain/outline",
          .adapters = {calls(ours), calls("translucent", see_through), calls("sub-pixel", shift),
                       Adapter{"spans", Role::vector, span_passes}},
          .rows = {{group, "Translucent", "translucent", ours, {1.7, 2, 2}},
                   {group, "With a sub-pixel centre", "sub-pixel", ours, {1.4, 1.3, 1.3}},
                   {group, "Through for_each_span", "spans", ours, {3, 3, 3}}}};
}

std::vector<Corner> corners() {
  std::vector<Corner> list{against_paper("aligned", {.rotated = false}),
                           against_paper("circle", circles),
                           against_paper("rotated", {}),
                           against_opencv(270),
                           against_opencv(30),
                           other_outlines()};
  list.push_back({.name = "opencv/circle",
                  .workload = circles,
                  .format = Format::bgr24,
                  .peer = "OpenCV, circle",
                  .rows = {{"Time over a peer's",
                            "A circle on bgr24, over cv::circle",
                            ours,
                            "OpenCV, circle",
                            {0.8, 0.8, 0.8}}}});
  list.push_back({.name = "libgd/aa-outline",
                  .model = aa_outline.model(),
                  .workload = {.thin = true},
                  .peer = "libgd",
                  .rows = {{"Time over a peer's", "A thin antialiased outline, over libgd", ours,
                            "libgd", at_most_equal}}});
  for (const Job& job : all_jobs) {
    list.push_back(arcs(job));
    list.push_back(formats(job));
  }
  return list;
}

}  // namespace

std::vector<ScoredCase> corner_cases(std::span<const Adapter> peers) {
  std::vector<ScoredCase> cases;
  for (const Corner& corner : corners()) {
    for (std::size_t index = 0; index < measure::sizes.size(); ++index) {
      measure::Workload workload = corner.workload;
      workload.size = measure::sizes[index];
      const auto make_task = [workload, model = corner.model, format = corner.format] {
        Task task = Task::of(model, workload);
        task.format = format;
        return task;
      };
      ScoredCase scored{path({"corner", corner.name, workload.size.name}), make_task,
                        corner.adapters};
      if (!corner.peer.empty()) {
        scored.add_peers(peers, corner.peer);
      }
      for (const Row& row : corner.rows) {
        scored.goals.push_back(
            {at_most(row.bounds[index], row.group, row.title, workload.size.name), row.numerator,
             row.denominator});
      }
      cases.push_back(std::move(scored));
    }
  }
  return cases;
}

}  // namespace pixellipse::peers
