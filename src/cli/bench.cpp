#include <iostream>

#include "cli/commands.hpp"
#include "cli/terminal.hpp"
#include "measure/report.hpp"
#include "measure/trial.hpp"

namespace pixellipse::cli {
namespace {

std::vector<measure::Result> run_with_progress(const std::vector<measure::Trial>& trials) {
  ProgressLine line;
  double done = 0;
  return measure::run(trials, {.on_result = [&](const measure::Result& /*result*/) {
                        line.show("Measuring", ++done / static_cast<double>(trials.size()));
                      }});
}

}  // namespace

void bench(bool as_json) {
  const auto results = run_with_progress(measure::bench_trials());
  std::cout << (as_json ? measure::to_json(results) : measure::to_table(results));
}

}  // namespace pixellipse::cli
