#include "window/throughput/rates.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <vector>

#include "window/base/text.hpp"
#include "window/stepper/listing.hpp"

namespace pixellipse::window {
namespace {

using measure::Result;

/// The columns after the title, from left to right.
enum Column : std::uint8_t { work, bar, pixels, time, rate, doubt, ratio, costs, column_count };

/// As a table narrows, the last of these goes first.
constexpr std::array by_worth{rate, pixels, ratio, doubt, costs, time, bar, work};

/// In points. The bar takes whatever room is left, and a long description or figure widens its
/// column.
constexpr std::array<float, column_count> least_widths{0, 44, 48, 58, 50, 42, 60, 116};

struct Cell {
  std::string text{};
  Color color = palette::dim;
  Font font = Font::small;
};

using Cells = std::array<Cell, column_count>;

Cell ratio_cell(const measure::Speedup& speedup) {
  const Color changed = speedup.value > 1 ? palette::green : palette::red;
  return {speedup.value == 1 ? "×1" : times(speedup.value),
          speedup.verdict == measure::Speedup::Verdict::clear ? changed : palette::dim};
}

Cells cells_of(const RateRow& row) {
  Cells cells{{{row.work}, {}, {"0"}}};
  if (const Result* result = row.result) {
    const measure::Rate& own = result->rate;
    cells[pixels] = {grouped(std::llround(own.pixels_per_ellipse()))};
    cells[time] = {duration(own.seconds_per_ellipse()).text(), palette::text};
    cells[rate] = {three_digits(own.pixels_per_second() / 1e6), palette::text, Font::body};
    cells[doubt] = {doubt_text(result->doubt)};
    cells[ratio] = result->over_pinned ? ratio_cell(*result->over_pinned) : Cell{};
    if (result->costs) {
      cells[costs] = {fmt::format("{} + {}", duration(result->costs->to_start.count()).text(),
                                  duration(result->costs->each_pixel.count()).text()),
                      palette::text};
    }
  }
  return cells;
}

/// Where each column starts within a row, and where the last one ends. One without room is empty.
using Edges = std::array<float, column_count + 1>;

/// `cells` are those of each row.
Edges edges_of(std::span<const RateRow> rows, std::span<const Cells> cells, float width) {
  float titles = 0;
  std::array<float, column_count> wanted{};
  std::ranges::transform(least_widths, wanted.begin(), px);
  wanted[ratio] = wanted[costs] = 0;
  for (std::size_t index = 0; index < rows.size(); ++index) {
    const RateRow& row = rows[index];
    titles = std::max(titles, px(16) + text_width(row.title));
    wanted[work] = std::max(wanted[work], px(10) + text_width(row.work, Font::small));
    if (row.result != nullptr) {
      for (const Column column : {pixels, time, rate}) {
        const Cell& cell = cells[index][column];
        wanted[column] = std::max(wanted[column], px(8) + text_width(cell.text, cell.font));
      }
      wanted[ratio] = row.result->over_pinned ? px(least_widths[ratio]) : wanted[ratio];
      wanted[costs] = row.result->costs ? px(least_widths[costs]) : wanted[costs];
    }
  }
  // A description changes as the ellipse turns, and the columns should not move with it.
  wanted[work] = std::max(wanted[work], px(136));

  std::array<float, column_count> widths{};
  float spare = width - titles - px(4);
  for (const Column column : by_worth) {
    widths[column] = wanted[column] <= spare ? wanted[column] : 0;
    spare -= widths[column];
  }
  Edges edges{titles + (widths[bar] > 0 ? 0 : spare)};
  widths[bar] += widths[bar] > 0 ? spare : 0;
  for (std::size_t column = 0; column < column_count; ++column) {
    edges[column + 1] = edges[column] + widths[column];
  }
  return edges;
}

/// Writes into the last row.
void draw_cells(const Cells& cells, const Edges& edges) {
  const ImVec2 left{last_bounds().min.x, middle(last_bounds()).y};
  for (std::size_t column = 0; column < column_count; ++column) {
    if (const Cell& cell = cells[column]; edges[column] < edges[column + 1]) {
      draw_text(left + ImVec2{edges[column == work ? column : column + 1], 0}, cell.text,
                cell.color, cell.font, column == work ? align_left : align_right);
    }
  }
}

void draw_row(const RateRow& row, const Cells& cells, const Edges& edges, double top) {
  const auto [min, max] = last_bounds();
  const float y = middle(last_bounds()).y;
  draw_rect({min + ImVec2{0, 1}, max}, palette::faded(palette::text, 8));
  draw_rect({min + ImVec2{0, 1}, {min.x + px(4), max.y}}, row.color);
  draw_text({min.x + px(10), y}, row.title, palette::text);
  draw_cells(cells, edges);
  if (row.result != nullptr) {
    const Bounds track{{min.x + edges[bar], y - px(4)}, {min.x + edges[bar + 1], y + px(5)}};
    draw_rect({track.min, {across(track, row.result->rate.pixels_per_second() / top), track.max.y}},
              palette::faded(row.color, 200));
  }
}

}  // namespace

GreyIfStale::GreyIfStale(const Reading& reading) {
  ImGui::PushStyleVar(ImGuiStyleVar_Alpha, static_cast<float>(1 - 0.62 * reading.greyness()));
}

GreyIfStale::~GreyIfStale() {
  ImGui::PopStyleVar();
}

RateRow row_for(paper::Loop loop, bool mirrored) {
  const std::string span = span_of(loop, mirrored);
  return {nullptr, fmt::format("Loop {}", name(loop)), span, palette::of(loop),
          fmt::format("The loop of Eberly's paper that draws the curve from {}, and its "
                      "reflection. Its time is its share of the paper's.",
                      span)};
}

RateRow row_for(const Result& result) {
  const measure::Runner& runner = result.runner;
  const std::string kernel{runner.job.kernel.value_or(Kernel{}).name()};
  const std::array<std::pair<std::string, std::string>, 5> words{{
      {"its loops as published",
       "The loops of David Eberly's paper, one after another, around a plain 32-bit store. They "
       "round the ellipse to whole pixels, and can leave gaps."},
      {"plain C++",
       "The library's plain kernel, in one call for each ellipse. It is exact at any size."},
      {runner.title == kernel ? "vector kernel" : kernel,
       fmt::format("The library's {} kernel, in one call for each ellipse.", kernel)},
      {"one batch, " + kernel,
       "All the ellipses in one call. It starts threads only where the work repays them, and it "
       "cannot be cut into short samples, so other programs slow it."},
      {"stores, no decisions",
       "One thread stores the same pixels from a list made beforehand, deciding nothing and "
       "blending nothing. The quickest of several ways counts: " +
           result.note + '.'},
  }};
  const auto& [description, explanation] = words.at(static_cast<std::size_t>(runner.role));
  return {result.rate.pixels > 0 ? &result : nullptr, runner.title, description,
          runner.role == measure::Role::published ? palette::text : palette::dim, explanation};
}

PointedRow rate_table(const Reading& reading, std::span<const RateRow> rows, std::string_view title,
                      float row_height) {
  double top = 1;
  for (const RateRow& row : rows) {
    top = std::max(top, row.result != nullptr ? row.result->rate.pixels_per_second() : 0);
  }
  std::vector<Cells> cells(rows.size());
  std::ranges::transform(rows, cells.begin(), cells_of);
  const Edges edges = edges_of(rows, cells, room());

  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  const Bounds header = block(row_height);
  tip("The pixels and the time for one ellipse, and millions of pixels a second. The rows are "
      "timed in turn, in many short samples. In Draw, about nine in ten later readings lie within "
      "the ±. In Race, it is how much the rounds differed. Faded figures were measured on other "
      "settings.\nAfter Pin, a last column gives Mpx/s "
      "over that of the pinned settings. It is grey unless the two clearly differ.");
  draw_cells({{{}, {}, {"Pixels"}, {"Time"}, {"Mpx/s"}, {}, {"× pinned"}, {"To start + a pixel"}}},
             edges);
  draw_text({header.min.x, middle(header).y}, elided(title, edges[pixels] + px(6), Font::strong),
            palette::text, Font::strong);

  PointedRow pointed;
  for (std::size_t index = 0; index < rows.size(); ++index) {
    const RateRow& row = rows[index];
    if (!row.is_control) {
      block(row_height);
    } else if (const bool clicked = hit_area(row.title, {room(), row_height});
               clicked || ImGui::IsItemHovered()) {
      pointed = {index, clicked};
    }
    if (!row.title.empty()) {
      remember(row.title);
      tip(row.explanation);
      const GreyIfStale grey{reading};
      draw_row(row, cells[index], edges, top);
    }
  }
  ImGui::PopStyleVar();
  return pointed;
}

std::string doubt_text(std::optional<double> share) {
  if (!share) {
    return "";
  }
  return *share < measure::noisy ? fmt::format("±{:.0f}%", 100 * *share) : "noisy";
}

Bounds draw_plot(const Bounds& frame, const Axis& axis, std::string_view unit, ImVec2 margins) {
  draw_rect(frame, palette::backdrop);
  const Bounds inner{frame.min + ImVec2{px(72), px(10)},
                     frame.max - ImVec2{px(8), px(10)} - margins};
  float labelled = HUGE_VALF;
  for (const double mark : axis.marks) {
    const float y = up(inner, axis.share(mark));
    if (const Quantity label = prefixed(mark, unit); labelled - y >= px(15)) {
      labelled = y;
      draw_rect({{inner.min.x, y}, {inner.max.x, y + 1}}, palette::line);
      draw_text({inner.min.x - px(5), y},
                label.number.substr(0, label.number.find('.')) + ' ' + label.unit, palette::dim,
                Font::small, align_right);
    }
  }
  return inner;
}

}  // namespace pixellipse::window
