#include <array>
#include <iostream>

#include "cli/commands.hpp"
#include "cli/terminal.hpp"
#include "measure/report.hpp"
#include "measure/sweeps.hpp"
#include "scene/figures.hpp"
#include "scene/read.hpp"

namespace pixellipse::cli {
namespace {

std::vector<measure::Case> race_on(const std::filesystem::path& path) {
  const scene::Scene scene =
      scene::load_scene(path, [](const std::string& warning) { report("warning: " + warning); });
  if (scene.shapes.empty()) {
    throw scene::Error{path.string() + " has no shapes to race on"};
  }
  std::vector<Figure> figures;
  figures_at(scene, scene.time, figures);
  return race_cases(std::move(figures),
                    measure::Setup{.extent = {scene.width, scene.height}, .source = path.string()},
                    std::array{measure::Sweep::radius});
}

std::vector<measure::Result> run_with_progress(std::vector<measure::Case> cases) {
  measure::Benchmark benchmark;
  benchmark.start(std::move(cases));
  for (ProgressLine line; !benchmark.finished(); benchmark.step()) {
    line.show("Measuring", benchmark.progress());
  }
  return benchmark.results();
}

}  // namespace

void bench(const BenchOptions& options) {
  const auto results =
      run_with_progress(options.scene.empty() ? measure::standard_cases() : race_on(options.scene));
  std::cout << (options.as_json ? measure::to_json(results) : measure::to_table(results));
}

}  // namespace pixellipse::cli
