#include "peers/tables.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "peers/case.hpp"

namespace pixellipse::peers {
namespace {

/// Cells by the names of their row and column, each kept in order of first use.
class Table {
 public:
  explicit Table(const std::string& corner) : rows_{""}, columns_{corner} {}

  void set(const std::string& row, const std::string& column, std::string text) {
    cells_[{index_of(rows_, row), index_of(columns_, column)}] = std::move(text);
  }

  [[nodiscard]] std::string text() const {
    std::vector<std::string> lines(rows_.size(), "|");
    std::string rule = "|";
    for (std::size_t column = 0; column < columns_.size(); ++column) {
      std::size_t width = 3;
      for (std::size_t row = 0; row < rows_.size(); ++row) {
        width = std::max(width, letters(cell(row, column)));
      }
      for (std::size_t row = 0; row < rows_.size(); ++row) {
        const std::string content = cell(row, column);
        const std::string padding(width - letters(content), ' ');
        lines[row] += ' ' + (column == 0 ? content + padding : padding + content) + " |";
      }
      rule += ' ' + std::string(width - 1, '-') + (column == 0 ? "- |" : ": |");
    }
    lines.insert(lines.begin() + 1, rule);
    std::string joined;
    for (const std::string& line : lines) {
      joined += line + '\n';
    }
    return joined;
  }

 private:
  static std::size_t index_of(std::vector<std::string>& names, const std::string& name) {
    const auto index = static_cast<std::size_t>(std::ranges::find(names, name) - names.begin());
    if (index == names.size()) {
      names.push_back(name);
    }
    return index;
  }

  static std::size_t letters(std::string_view utf8) {
    return static_cast<std::size_t>(
        std::ranges::count_if(utf8, [](char byte) { return (byte & 0xc0) != 0x80; }));
  }

  [[nodiscard]] std::string cell(std::size_t row, std::size_t column) const {
    if (row == 0 || column == 0) {
      return row == 0 ? columns_[column] : rows_[row];
    }
    const auto found = cells_.find({row, column});
    return found == cells_.end() ? "" : found->second;
  }

  std::vector<std::string> rows_;
  std::vector<std::string> columns_;
  std::map<std::pair<std::size_t, std::size_t>, std::string> cells_;
};

std::string speed(const CandidateRecord& candidate) {
  return fmt::format("{} ±{:.0f}%{}", rounded(candidate.median), 100 * candidate.spread,
                     candidate.verified ? "" : " WRONG PICTURE");
}

void set_accuracy(Table& table, const std::string& row, const Accuracy& accuracy) {
  if (accuracy.samples > 0) {
    table.set(row, "distance", fmt::format("{:.2f}", accuracy.distance));
    table.set(row, "gaps", fmt::format("{}/{}", accuracy.gaps, accuracy.samples));
  }
  if (accuracy.coverage_error > 0) {
    table.set(row, "coverage", fmt::format("{:.0f}", std::ceil(accuracy.coverage_error)));
  }
}

std::string verdict(const Target& target) {
  const std::string bound = fmt::format("({} {})", target.at_most ? "≤" : "≥", target.bound);
  if (!target.measured) {
    return "not measured " + bound;
  }
  return fmt::format("{} {} {}", rounded(target.figure), bound, target.met() ? "met" : "MISSED");
}

void add_standard_cases(Table& table, const Record& record, const Job& job, std::string_view kind) {
  std::map<std::string, Accuracy> worst;
  for (const measure::Size& size : measure::sizes) {
    const CaseRecord* scored =
        find_case(record, fmt::format("{}/{}/{}/standard", job.name, kind, size.name));
    if (scored == nullptr) {
      continue;
    }
    for (const CandidateRecord& candidate : scored->candidates) {
      const std::string row = fmt::format("{}: {}", kind, candidate.name);
      table.set(row, std::string{size.name}, speed(candidate));
      Accuracy& sum = worst[row];
      sum = {std::max(sum.distance, candidate.accuracy.distance),
             std::max(sum.coverage_error, candidate.accuracy.coverage_error),
             sum.gaps + candidate.accuracy.gaps, sum.samples + candidate.accuracy.samples};
    }
  }
  for (const auto& [row, accuracy] : worst) {
    set_accuracy(table, row, accuracy);
  }
}

}  // namespace

std::string rounded(double value) {
  const int magnitude = value > 0 ? static_cast<int>(std::floor(std::log10(value))) : 0;
  return fmt::format("{:.{}f}", value, std::clamp(2 - magnitude, 0, 3));
}

const CaseRecord* find_case(const Record& record, std::string_view name) {
  const auto found = std::ranges::find(record.cases, name, &CaseRecord::name);
  return found == record.cases.end() ? nullptr : &*found;
}

std::string describe_run(const Record& record) {
  std::string text = fmt::format("{}, {} cores, {} kernel, {}, {} rounds.", record.cpu,
                                 record.threads, record.kernel, record.compiler, record.rounds);
  std::string_view separator = "\nPeers: ";
  for (const auto& [name, version] : record.peers) {
    text += fmt::format("{}{} {}", std::exchange(separator, ", "), name, version);
  }
  return text + (record.peers.empty() ? "\n" : ".\n");
}

std::string case_table(const CaseRecord& scored) {
  Table table{scored.name};
  for (const CandidateRecord& candidate : scored.candidates) {
    table.set(candidate.name, "ns/ellipse", speed(candidate));
    if (candidate.pixels_per_ellipse > 0) {
      table.set(candidate.name, "Mpixels/s",
                rounded(1e3 * candidate.pixels_per_ellipse / candidate.median));
    }
    set_accuracy(table, candidate.name, candidate.accuracy);
    if (!candidate.note.empty()) {
      table.set(candidate.name, "replay", candidate.note);
    }
  }
  return table.text();
}

std::string target_tables(const Record& record) {
  std::vector<std::pair<std::string, Table>> groups;
  int met = 0;
  int measured = 0;
  int total = 0;
  for (const CaseRecord& scored : record.cases) {
    for (const Target& target : scored.targets) {
      auto group = std::ranges::find(groups, target.group, &std::pair<std::string, Table>::first);
      if (group == groups.end()) {
        group = groups.emplace(group, target.group, Table{target.group});
      }
      group->second.set(target.row, target.column, verdict(target));
      met += target.met() ? 1 : 0;
      measured += target.measured ? 1 : 0;
      ++total;
    }
  }
  std::string text = fmt::format("Targets: {} met, {} missed, {} not measured.\n", met,
                                 measured - met, total - measured);
  for (const auto& group : groups) {
    text += '\n' + group.second.text();
  }
  return text;
}

std::string headline_table(const Record& record) {
  Table table{"Medium, rotated, µs/ellipse"};
  for (const Job& job : standard_jobs) {
    for (const bool subpixel : {false, true}) {
      const CaseRecord* scored =
          find_case(record, path({job.name, "rotated/medium", subpixel ? "subpixel" : "standard"}));
      if (scored == nullptr) {
        continue;
      }
      const std::string row{job.title};
      const std::string suffix = subpixel ? ", sub-pixel" : "";
      table.set(row, ours + suffix, rounded(scored->candidates.at(0).median / 1000));
      if (const CandidateRecord* peer = quickest_peer(scored->candidates)) {
        table.set(row, fastest_peer + suffix,
                  fmt::format("{} ({})", rounded(peer->median / 1000), peer->name));
      }
    }
  }
  return table.text();
}

std::string peer_wins(const Record& record) {
  std::string list;
  int cases = 0;
  for (const CaseRecord& scored : record.cases) {
    const CandidateRecord* peer = quickest_peer(scored.candidates);
    cases += peer != nullptr ? 1 : 0;
    for (const CandidateRecord& own : scored.candidates) {
      if (peer != nullptr && own.name.starts_with(ours) && peer->median < own.median) {
        list += fmt::format("- `{}`: {} is {} times as fast as {}.\n", scored.name, peer->name,
                            rounded(own.median / peer->median), own.name);
      }
    }
  }
  return list.empty() ? fmt::format("No peer wins any of the {} cases that have one.\n", cases)
                      : fmt::format("Of the {} cases that have a peer:\n\n{}", cases, list);
}

std::string found_shapes(const Record& record) {
  std::string text;
  for (const CaseRecord& scored : record.cases) {
    if (scored.name.find("/search/") != std::string::npos) {
      text += fmt::format("// {}: {} times, for {} pixels\n{}\n", scored.name,
                          rounded(scored.targets.at(0).figure),
                          scored.candidates.at(0).pixels_per_ellipse, scored.shape);
    }
  }
  return text;
}

std::string speed_tables(const Record& record) {
  std::string text;
  for (const Job& job : standard_jobs) {
    Table table{fmt::format("{}, ns/ellipse", job.title)};
    add_standard_cases(table, record, job, "rotated");
    add_standard_cases(table, record, job, "aligned");
    text += '\n' + table.text();
  }
  return text;
}

}  // namespace pixellipse::peers
