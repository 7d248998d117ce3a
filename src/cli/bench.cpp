#include <iostream>

#include "cli/commands.hpp"
#include "cli/terminal.hpp"
#include "measure/cases.hpp"
#include "measure/report.hpp"

namespace pixellipse::cli {
namespace {

std::vector<measure::Result> run_with_progress() {
  measure::Benchmark benchmark;
  benchmark.start(measure::standard_cases());
  for (ProgressLine line; !benchmark.finished();) {
    benchmark.run_for(measure::Seconds{0.1});
    line.show("Measuring", benchmark.progress());
  }
  return benchmark.results();
}

}  // namespace

void bench(bool as_json) {
  const auto results = run_with_progress();
  std::cout << (as_json ? measure::to_json(results) : measure::to_table(results));
}

}  // namespace pixellipse::cli
