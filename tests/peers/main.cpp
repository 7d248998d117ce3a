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
  Schedule schedule;
  bool no_peers = false;
  bool list = false;
  bool publish = false;
  std::string json = PIXELLIPSE_BUILD_DIR "/peers.json";
  std::string from;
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

std::vector<Heat> chosen_heats(const Options& options, std::span<const Entrant> peers) {
  std::vector<Heat> heats;
  for (const auto& family : {shape_heats(peers), far_heats(), batch_heats()}) {
    std::ranges::copy_if(family, std::back_inserter(heats),
                         [&](const Heat& heat) { return selected(heat.name, options.filters); });
  }
  return heats;
}

void list_heats(const Options& options) {
  for (const Heat& heat : chosen_heats(options, {})) {
    fmt::print("{}\n", heat.name);
  }
  if (selected(memory_heat_name, options.filters)) {
    fmt::print("{}\n", memory_heat_name);
  }
}

Record measure_all(const Options& options) {
  const std::vector<Entrant> peers = options.no_peers ? std::vector<Entrant>{} : built_peers();
  const std::vector<Heat> heats = chosen_heats(options, peers);
  const bool memory = selected(memory_heat_name, options.filters);
  if (heats.empty() && !memory) {
    throw std::runtime_error{"no heat matches; --list names them"};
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
                            options.schedule.accuracy,
                .peers = {},
                .heats = {}};
  for (const Entrant& peer : peers) {
    if (!peer.version.empty()) {
      record.peers[peer.name] = peer.version;
    }
  }
  fmt::print("{}\n", describe_run(record));
  const auto first = memory ? std::optional{memory_heat()} : std::nullopt;
  for (const Heat& heat : heats) {
    fmt::print("{}\n", heat_table(record.heats.emplace_back(run_heat(heat, options.schedule))));
    std::fflush(stdout);
  }
  if (first) {
    record.heats.push_back(*first);
  }
  scene::save_file(options.json, to_json_text(record));
  fmt::print("Wrote {}\n\n", options.json);
  return record;
}

void require_pictures(const Record& record) {
  for (const HeatRecord& heat : record.heats) {
    for (const Entry& entry : heat.entries) {
      if (!entry.verified) {
        throw std::runtime_error{entry.name + " did not draw the picture in " + heat.name};
      }
    }
  }
}

void publish(const Record& record) {
  if (!record.complete) {
    throw std::runtime_error{"--publish needs a whole run, with every heat and peer"};
  }
  const std::filesystem::path checkout = PIXELLIPSE_SOURCE_DIR;
  const std::filesystem::path page = checkout / "docs/performance.md";
  scene::save_file(page, with_results(read_file(page), record));
  scene::save_file(checkout / "assets/performance.json", to_json_text(record));
  scene::save_file(checkout / "assets/performance.svg", chart(record));
  fmt::print("\nWrote docs/performance.md, assets/performance.json and assets/performance.svg\n");
}

void run(const Options& options) {
  if (options.list) {
    list_heats(options);
    return;
  }
  const Record record =
      options.from.empty() ? measure_all(options) : from_json_text(read_file(options.from));
  fmt::print("{}", target_tables(record));
  require_pictures(record);
  if (options.publish) {
    publish(record);
  }
}

int parse_and_run(int count, char** arguments) {
  Options options;
  CLI::App app{"Times Pixellipse beside other libraries, the paper's loops and the store limit."};
  auto* filter = app.add_option("filter", options.filters,
                                "Run only the heats whose names have all of one filter's words, "
                                "such as outline/rotated/standard or batch");
  auto* no_peers = app.add_flag("--no-peers", options.no_peers, "Leave the other libraries out");
  auto* no_accuracy = app.add_flag_callback(
      "--no-accuracy", [&options] { options.schedule.accuracy = false; }, "Measure speed alone");
  app.add_option("--rounds", options.schedule.rounds, "Turns for each entrant")
      ->check(CLI::Range(1, 1000))
      ->capture_default_str();
  app.add_flag("--list", options.list, "Name the heats, and run none");
  app.add_option("--json", options.json, "Where to write the results")->capture_default_str();
  app.add_option("--from", options.from, "Read the results from this file instead of measuring")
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
