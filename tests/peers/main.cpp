// The benchmark against other libraries, the paper's loops and the store limit.
#include <fmt/core.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <stdexcept>

#include "measure/report.hpp"
#include "peers/adapters/adapters.hpp"
#include "peers/harness.hpp"
#include "peers/manual.hpp"
#include "peers/memory.hpp"
#include "peers/tables.hpp"
#include "scene/save_file.hpp"

namespace pixellipse::peers {
namespace {

struct Options {
  std::vector<std::string> filters;
  // Some peers set up a painter for each slice, which must be lost in the slice's time.
  measure::Schedule schedule{
      .rounds = 5, .round = measure::Seconds{0.004}, .slice = measure::Seconds{5e-4}};
  std::uint64_t seed = 1;
  bool accuracy = true;
  bool no_peers = false;
  bool list = false;
  bool publish = false;
  std::string json = PIXELLIPSE_BUILD_DIR "/peers.json";
  std::vector<std::string> from;
};

std::string read_file(const std::filesystem::path& path) {
  const std::ifstream file{path};
  if (!file) {
    throw std::runtime_error{"cannot read " + path.string()};
  }
  std::ostringstream text;
  text << file.rdbuf();
  return text.str();
}

std::vector<Case> chosen_cases(const Options& options, std::span<const Adapter> peers) {
  std::vector<Case> cases;
  for (const auto& family : {standard_cases(peers), corner_cases(peers), option_cases(peers),
                             visible_cases(options.seed), batch_cases()}) {
    std::ranges::copy_if(family, std::back_inserter(cases), [&](const Case& compared) {
      return selected(compared.name, options.filters);
    });
  }
  return cases;
}

void list_cases(const Options& options) {
  for (const Case& compared : chosen_cases(options, {})) {
    fmt::print("{}\n", compared.name);
  }
  if (selected(memory_case_name, options.filters)) {
    fmt::print("{}\n", memory_case_name);
  }
}

Record measure_all(const Options& options) {
  const std::vector<Adapter> peers = options.no_peers ? std::vector<Adapter>{} : built_peers();
  const std::vector<Case> cases = chosen_cases(options, peers);
  const bool memory = selected(memory_case_name, options.filters);
  if (cases.empty() && !memory) {
    throw std::runtime_error{"no case matches; --list names them"};
  }
  if (options.publish && !all_peers_built) {
    throw std::runtime_error{"--publish needs all six peers, and this build lacks some"};
  }
  scene::check_writable(options.json);

  Record record{.cpu = measure::cpu_name(),
                .kernel = std::string{Kernel{}.name()},
                .compiler = PIXELLIPSE_COMPILER,
                .threads = max_threads(),
                .rounds = options.schedule.rounds,
                .complete = options.filters.empty() && !options.no_peers && all_peers_built &&
                            options.accuracy,
                .peers = {},
                .cases = {}};
  for (const Adapter& peer : peers) {
    if (!peer.version.empty()) {
      record.peers[peer.name] = peer.version;
    }
  }
  fmt::print("{}\n", describe_run(record));
  const auto first = memory ? std::optional{memory_case()} : std::nullopt;
  for (const Case& compared : cases) {
    fmt::print("{}\n", case_table(record.cases.emplace_back(
                           run_case(compared, options.schedule, options.accuracy))));
    std::fflush(stdout);
  }
  if (first) {
    fmt::print("{}\n", case_table(record.cases.emplace_back(*first)));
  }
  scene::save_file(options.json, to_json_text(record));
  fmt::print("Wrote {}\n\n", options.json);
  return record;
}

void require_pictures(const Record& record) {
  for (const CaseRecord& compared : record.cases) {
    for (const CandidateRecord& candidate : compared.candidates) {
      if (!candidate.verified) {
        throw std::runtime_error{candidate.name + " did not draw the picture in " + compared.name};
      }
    }
  }
}

void publish(const Record& record) {
  if (!record.complete) {
    throw std::runtime_error{"--publish needs a whole run, with every case and peer"};
  }
  const std::filesystem::path checkout = PIXELLIPSE_SOURCE_DIR;
  scene::save_file(checkout / "docs/results.md", results_page(record));
  scene::save_file(checkout / "assets/performance.json", to_json_text(record));
  scene::save_file(checkout / "assets/performance.svg", chart(record));
  fmt::print("\nWrote docs/results.md, assets/performance.json and assets/performance.svg\n");
}

void run(const Options& options) {
  if (options.list) {
    list_cases(options);
    return;
  }
  Record record =
      options.from.empty() ? measure_all(options) : from_json_text(read_file(options.from[0]));
  for (std::size_t index = 1; index < options.from.size(); ++index) {
    keep_quieter(record, from_json_text(read_file(options.from[index])));
  }
  fmt::print("{}\n{}", peer_wins(record), found_shapes(record));
  require_pictures(record);
  if (options.publish) {
    publish(record);
  }
}

int parse_and_run(int count, char** arguments) {
  Options options;
  CLI::App app{"Times Pixellipse beside other libraries, the paper's loops and the store limit."};
  auto* filter = app.add_option("filter", options.filters,
                                "Run only the cases whose names have all of one filter's words, "
                                "such as outline/rotated/standard or batch");
  auto* no_peers = app.add_flag("--no-peers", options.no_peers, "Leave the other libraries out");
  auto* no_accuracy = app.add_flag_callback(
      "--no-accuracy", [&options] { options.accuracy = false; }, "Measure speed alone");
  app.add_option("--rounds", options.schedule.rounds,
                 "How often each candidate is timed on all its ellipses")
      ->check(CLI::Range(1, 1000))
      ->capture_default_str();
  app.add_option("--seed", options.seed, "For the search for costly shapes")->capture_default_str();
  app.add_flag("--list", options.list, "Name the cases, and run none");
  app.add_option("--json", options.json, "Where to write the results")->capture_default_str();
  app.add_option("--from", options.from,
                 "Read the results from this file instead of measuring. Further files replace the "
                 "cases that ran quieter in them")
      ->excludes(filter, no_peers, no_accuracy);
  app.add_flag("--publish", options.publish, "Put the results and their chart in the manual")
      ->excludes(filter, no_peers, no_accuracy);
  try {
    app.parse(count, arguments);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? 0 : 2;
  }
  run(options);
  return 0;
}

}  // namespace
}  // namespace pixellipse::peers

int main(int count, char** arguments) {
  try {
    return pixellipse::peers::parse_and_run(count, arguments);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "pixellipse_peers: %s\n", error.what());
    return 1;
  }
}
