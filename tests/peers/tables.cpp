#include "peers/tables.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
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

/// One candidate's worst accuracy in a job's standard cases.
Accuracy worst_accuracy(const Record& record, const Job& job, std::string_view name) {
  Accuracy worst;
  for (const CaseRecord& compared : record.cases) {
    if (!selected(compared.name, std::array{path({job.name, "standard"})})) {
      continue;
    }
    for (const CandidateRecord& candidate : compared.candidates) {
      if (const Accuracy& own = candidate.accuracy; candidate.name == name) {
        worst = {std::max(worst.distance, own.distance),
                 std::max(worst.coverage_error, own.coverage_error), worst.gaps + own.gaps,
                 worst.samples + own.samples};
      }
    }
  }
  return worst;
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

std::string case_table(const CaseRecord& compared) {
  Table table{compared.name};
  for (const CandidateRecord& candidate : compared.candidates) {
    table.set(candidate.name, "ns/ellipse", speed(candidate));
    table.set(candidate.name, "over the first",
              rounded(candidate.median / compared.candidates.front().median));
    if (candidate.pixels_per_ellipse > 0) {
      table.set(candidate.name, "Mpixels/s",
                rounded(1e3 * candidate.pixels_per_ellipse / candidate.median));
    }
    set_accuracy(table, candidate.name, candidate.accuracy);
    if (!candidate.note.empty()) {
      table.set(candidate.name, "replay", candidate.note);
    }
  }
  for (const auto& [workload, bytes] : compared.bytes) {
    table.set(workload, "bytes/ellipse", rounded(bytes));
  }
  return table.text();
}

std::string headline_table(const Record& record) {
  Table table{"Medium, rotated, µs/ellipse"};
  for (const Job& job : standard_jobs) {
    for (const bool subpixel : {false, true}) {
      const CaseRecord* compared =
          find_case(record, path({job.name, "rotated/medium", subpixel ? "subpixel" : "standard"}));
      if (compared == nullptr) {
        continue;
      }
      const std::string row{job.title};
      const std::string suffix = subpixel ? ", sub-pixel" : "";
      table.set(row, ours + suffix, rounded(compared->candidates.at(0).median / 1000));
      if (const CandidateRecord* peer = quickest_peer(compared->candidates)) {
        table.set(row, "Fastest peer" + suffix,
                  fmt::format("{} ({})", rounded(peer->median / 1000), peer->name));
      }
    }
  }
  return table.text();
}

std::string peer_wins(const Record& record) {
  std::string list;
  int cases = 0;
  for (const CaseRecord& compared : record.cases) {
    const CandidateRecord* peer = quickest_peer(compared.candidates);
    cases += peer != nullptr ? 1 : 0;
    for (const CandidateRecord& own : compared.candidates) {
      if (peer != nullptr && own.name.starts_with(ours) && peer->median < own.median) {
        list += fmt::format("- `{}`: {} is {} times as fast as {}.\n", compared.name, peer->name,
                            rounded(own.median / peer->median), own.name);
      }
    }
  }
  return list.empty() ? fmt::format("No peer wins any of the {} cases that have one.\n", cases)
                      : fmt::format("Of the {} cases that have a peer:\n\n{}", cases, list);
}

std::string found_shapes(const Record& record) {
  std::string text;
  for (const CaseRecord& compared : record.cases) {
    if (compared.name.find("/search/") != std::string::npos) {
      text += fmt::format("// {}: {} times, for {} pixels\n{}\n", compared.name,
                          rounded(relative_cost(compared)),
                          compared.candidates.at(0).pixels_per_ellipse, compared.shape);
    }
  }
  return text;
}

std::string paper_table(const Record& record) {
  Table table{"Outline, time over the paper's loops"};
  for (const std::string kind : {"rotated", "aligned"}) {
    for (const measure::Size& size : measure::sizes) {
      if (const CaseRecord* compared = find_case(record, path({"corner/paper", kind, size.name}))) {
        const std::vector<CandidateRecord>& candidates = compared->candidates;
        table.set(kind, std::string{size.name},
                  fmt::format("{:.2f}", candidates.at(1).median / candidates.at(0).median));
      }
    }
  }
  return table.text();
}

std::string accuracy_table(const Record& record) {
  Table table{"Worst error"};
  const auto set = [&](const Job& job, const std::string& column, const Accuracy& worst,
                       const std::string& name) {
    if (worst.samples > 0) {
      table.set(std::string{job.title}, column,
                (job.antialias ? fmt::format("{:.1f}/255", worst.coverage_error)
                               : fmt::format("{:.2f} px", worst.distance)) +
                    (worst.gaps > 0 ? ", gaps" : "") + name);
    }
  };
  for (const Job& job : standard_jobs) {
    const auto worst_of = [&](std::string_view name) { return worst_accuracy(record, job, name); };
    const auto error_of = [&](const CandidateRecord& candidate) {
      const Accuracy worst = worst_of(candidate.name);
      return std::pair{!candidate.peer, job.antialias ? worst.coverage_error : worst.distance};
    };
    set(job, ours, worst_of(ours), "");
    const CaseRecord* headline = find_case(record, path({job.name, "rotated/medium/standard"}));
    if (const auto* fastest = headline != nullptr ? quickest_peer(headline->candidates) : nullptr) {
      const std::string& best = std::ranges::min_element(headline->candidates, {}, error_of)->name;
      set(job, "Fastest peer", worst_of(fastest->name), " (" + fastest->name + ")");
      set(job, "Most exact peer", worst_of(best), " (" + best + ")");
    }
  }
  return table.text();
}

}  // namespace pixellipse::peers
