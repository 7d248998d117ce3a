#include "peers/manual.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "peers/tables.hpp"
#include "peers/task.hpp"

namespace pixellipse::peers {
namespace {

// Sizes in the chart's own pixels. Panels stand two abreast.
constexpr int margin = 20;
constexpr int heading_height = 64;
constexpr int panel_width = 430;
constexpr int label_width = 120;
constexpr int bar_width = 240;
constexpr int row_height = 20;

std::string label(double x, int y, std::string_view text, std::string_view attributes = "") {
  std::string escaped;
  for (const char letter : text) {
    escaped +=
        letter == '<' || letter == '&' ? fmt::format("&#{};", int{letter}) : std::string(1, letter);
  }
  return fmt::format("<text x='{:.0f}' y='{}' {}>{}</text>\n", x, y, attributes, escaped);
}

std::string_view bar_color(const CandidateRecord& candidate) {
  if (candidate.peer) {
    return "#6b8cb3";
  }
  return candidate.name.starts_with("Pixellipse") ? "#f09000" : "#b4b9c0";
}

/// Adds one job's bars, fastest first, and returns the y below them.
int add_panel(std::string& svg, const Job& job, std::vector<CandidateRecord> candidates, int x,
              int y) {
  std::erase_if(candidates, [](const CandidateRecord& candidate) { return !candidate.verified; });
  std::ranges::sort(candidates, {}, &CandidateRecord::median);
  svg += label(x, y + 14, job.title, "font-weight='bold' font-size='13'");
  for (const CandidateRecord& candidate : candidates) {
    y += row_height;
    const double length = bar_width * candidates.front().median / candidate.median;
    svg += label(x + label_width - 8, y + 15, candidate.name, "text-anchor='end'");
    svg += fmt::format("<rect x='{}' y='{}' width='{:.1f}' height='14' fill='{}'/>\n",
                       x + label_width, y + 4, length, bar_color(candidate));
    svg += label(x + label_width + length + 6, y + 15, rounded(1e6 / candidate.median));
  }
  return y + row_height + margin;
}

}  // namespace

std::string chart(const Record& record) {
  std::string body =
      label(margin, 28, "Thousands of ellipses per second (longer is better)",
            "font-weight='bold' font-size='16'") +
      label(
          margin, 48,
          fmt::format("Rotated, radii 16 to 128, one thread. {}, {}. Each panel has its own scale.",
                      record.cpu, record.kernel),
          "fill='#666'");
  int top = heading_height;
  int bottom = top;
  for (std::size_t index = 0; index < standard_jobs.size(); ++index) {
    const Job& job = standard_jobs[index];
    top = index % 2 == 0 ? bottom : top;
    if (const auto* compared =
            find_case(record, fmt::format("{}/rotated/medium/standard", job.name))) {
      const int x = margin + (index % 2 == 0 ? 0 : panel_width);
      bottom = std::max(bottom, add_panel(body, job, compared->candidates, x, top));
    }
  }
  return fmt::format(
      "<svg xmlns='http://www.w3.org/2000/svg' width='{0}' height='{1}' viewBox='0 0 {0} {1}' "
      "font-family='sans-serif' font-size='12' fill='#222'>\n"
      "<rect width='{0}' height='{1}' fill='#fff'/>\n{2}</svg>\n",
      2 * panel_width + margin, bottom, body);
}

std::string results_page(const Record& record) {
  return fmt::format(
      "# Benchmark results\n\n"
      "`./run peers --publish` writes this page from "
      "[assets/performance.json](../assets/performance.json), which has every case.\n"
      "[Performance](performance.md) gives the method.\n\n"
      "{}\n## Speed\n\n{}\nIn the next table, a figure under 1 means that Pixellipse is the "
      "faster.\n\n{}\n## Where a peer wins\n\n{}\n## Accuracy\n\n{}",
      describe_run(record), headline_table(record), paper_table(record), peer_wins(record),
      accuracy_table(record));
}

}  // namespace pixellipse::peers
