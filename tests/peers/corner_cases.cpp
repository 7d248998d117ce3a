#include <utility>

#include "peers/case.hpp"
#include "peers/passes.hpp"

namespace pixellipse::peers {
namespace {

/// The same case at each size.
struct Corner {
  std::string name;
  Figure model = outline.model();
  measure::Workload workload{};
  Format format = Format::argb32;
  std::vector<Adapter> adapters{calls(ours)};
  std::string_view peer{};  ///< What the names of its peers start with; none if empty.
};

constexpr measure::Workload circles{.rotated = false, .circle = true};

Corner against_paper(std::string_view name, const measure::Workload& workload) {
  return {.name = path({"paper", name}),
          .workload = workload,
          .adapters = {paper_loops(), calls(ours), calls("scalar", Kernel::scalar())}};
}

Corner against_opencv(int sweep) {
  Corner corner{.name = path({"opencv", "arc-" + std::to_string(sweep)}),
                .format = Format::bgr24,
                .peer = "OpenCV"};
  corner.model.shape.arc = arc_of(sweep);
  return corner;
}

Corner arcs(const Job& job) {
  const auto cut = [](double sweep) {
    return [sweep](Task& task) { task.model.shape.arc = arc_of(sweep); };
  };
  return {.name = path({"arc", job.name}),
          .model = job.model(),
          .adapters = {calls("whole"), calls("270°", cut(270)), calls("30°", cut(30))}};
}

Corner formats(const Job& job) {
  const auto on = [](Format format) { return [format](Task& task) { task.format = format; }; };
  return {.name = path({"format", job.name}),
          .model = {job.model().shape, translucent_amber},
          .adapters = {calls("argb32"), calls("bgr24", on(Format::bgr24)),
                       calls("rgb565", on(Format::rgb565_le))}};
}

Corner kernels(const Job& job) {
  Corner corner{.name = path({"kernel", job.name}), .model = job.model(), .adapters = {}};
  for (const Kernel kernel : Kernel::available()) {
    corner.adapters.push_back(calls(std::string{kernel.name()}, kernel));
  }
  return corner;
}

Corner other_outlines() {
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
                       Adapter{"spans", Role::vector, span_passes},
                       Adapter{"bounds alone", Role::vector, bounds_passes}}};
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
                  .peer = "OpenCV, circle"});
  list.push_back({.name = "libgd/aa-outline",
                  .model = aa_outline.model(),
                  .workload = {.thin = true},
                  .peer = "libgd"});
  for (const Job& job : all_jobs) {
    list.push_back(arcs(job));
    list.push_back(formats(job));
    list.push_back(kernels(job));
  }
  return list;
}

}  // namespace

std::vector<Case> corner_cases(std::span<const Adapter> peers) {
  std::vector<Case> cases;
  for (const Corner& corner : corners()) {
    for (const measure::Size& size : measure::sizes) {
      measure::Workload workload = corner.workload;
      workload.size = size;
      const auto make_task = [workload, model = corner.model, format = corner.format] {
        Task task = Task::of(model, workload);
        task.format = format;
        return task;
      };
      Case compared{path({"corner", corner.name, workload.size.name}), make_task, corner.adapters};
      if (!corner.peer.empty()) {
        compared.add_peers(peers, corner.peer);
      }
      cases.push_back(std::move(compared));
    }
  }
  // The window's first scene. One ellipse stays in the cache, so this times the arithmetic.
  const auto opening = [] {
    return Task{{{.rule = Rule::eberly}, amber},
                std::vector<Placement>(100, {{450, 320}, 280, 120, Degrees{30}})};
  };
  cases.push_back({"corner/paper/opening", opening, against_paper("", {}).adapters});
  return cases;
}

}  // namespace pixellipse::peers
