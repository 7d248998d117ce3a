#include "window/throughput/rates.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "measure/cases.hpp"
#include "window/base/text.hpp"
#include "window/stepper/listing.hpp"

namespace pixellipse::window {
namespace {

using measure::Result;

/// A column of figures, which is shown while a table has `least_width` points beside the titles.
struct Column {
  std::string_view heading;
  float width;
  float least_width;
};

/// From the right.
constexpr std::array<Column, 5> columns{
    {{"Ratio", 50, 160}, {"", 38, 200}, {"Mpx/s", 54, 106}, {"Time", 52, 0}, {"Pixels", 52, 400}}};

struct Cell {
  std::string text{};
  Color color = palette::dim;
  Font font = Font::small;
};

std::array<Cell, columns.size()> cells_of(const Readings& readings, const Result* result) {
  if (result == nullptr) {
    return {{{}, {}, {}, {"–"}, {}}};
  }
  const measure::Rate& rate = result->rate;
  const auto ratio = readings.ratio(*result);
  return {{ratio ? Cell{times(ratio->value), color_of(*ratio)} : Cell{},
           {spread_text(result->spread)},
           {three_digits(rate.pixels_per_second() / 1e6), palette::text, Font::body},
           {duration(1 / rate.ellipses_per_second()).text(), palette::text},
           {grouped(rate.pixels / rate.ellipses)}}};
}

/// Writes the cells that have room into the last row. Returns the x where the leftmost begins.
float draw_cells(std::span<const Cell> cells, float spare, bool pinned) {
  ImVec2 at{last_bounds().max.x - px(4), middle(last_bounds()).y};
  for (std::size_t index = pinned ? 0 : 1; index < columns.size(); ++index) {
    if (spare >= px(columns[index].least_width)) {
      draw_text(at, cells[index].text, cells[index].color, cells[index].font, align_right);
      at.x -= px(columns[index].width);
    }
  }
  return at.x;
}

}  // namespace

GreyIfStale::GreyIfStale(const Readings& readings) {
  ImGui::PushStyleVar(ImGuiStyleVar_Alpha, static_cast<float>(1 - 0.62 * readings.greyness()));
}

GreyIfStale::~GreyIfStale() {
  ImGui::PopStyleVar();
}

RateRow row_for(paper::Loop loop, bool mirrored) {
  const std::string span = span_of(loop, mirrored);
  return {fmt::format("published/{}", name(loop)), fmt::format("Loop {}", name(loop)), span,
          palette::of(loop),
          fmt::format("The loop of Eberly's paper that draws the curve from {}, and its "
                      "reflection. Its time is its share of the paper's.",
                      span)};
}

RateRow row_for(measure::Role role, const Drawing& drawing) {
  const std::string kernel{drawing.kernel.name()};
  const std::array<RateRow, 5> rows{{
      {"", "The paper", "all of Eberly's loops", palette::amber,
       "The loops of David Eberly's paper, one after another, around a plain 32-bit store. They "
       "round the ellipse to whole pixels, and can leave gaps."},
      {"", "Scalar", "plain C++", palette::violet,
       "The library's plain kernel, in one call for each ellipse. It is exact at any size."},
      {"", drawing.kernel == Kernel::scalar() ? "Chosen: scalar" : "Vector", kernel, palette::blue,
       fmt::format("The library's {} kernel, in one call for each ellipse.", kernel)},
      {"", counted(static_cast<std::size_t>(drawing.threads), "thread"), "one batch",
       palette::green, "The same kernel in one batch, on at most this many threads."},
      {"", "Store limit", "stores, no decisions", palette::dim,
       "One thread stores the same pixels from a list made beforehand, deciding nothing and "
       "blending nothing. The 1-bit formats have none."},
  }};
  RateRow row = rows.at(static_cast<std::size_t>(role));
  row.result = name(role);
  return row;
}

PointedRow rate_table(const Readings& readings, std::span<const RateRow> rows,
                      const RateTable& table) {
  const auto result_of = [&](const RateRow& row) {
    return readings.find(row.result + std::string{table.case_name});
  };
  double top = 1;
  float title_width = 0;
  for (const RateRow& row : rows) {
    const Result* result = result_of(row);
    top = std::max(top, result != nullptr ? result->rate.pixels_per_second() : 0);
    title_width = std::max(title_width, px(18) + text_width(row.title));
  }
  const float spare = room() - title_width;
  const bool pinned = !readings.baseline().empty();

  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  const Bounds header = block(table.row_height);
  tip("The pixels and the time for one ellipse, and millions of pixels a second: the median of "
      "five samples, ± half their range. Faded figures were measured on other settings. A ratio is "
      "to the pinned rate, and is grey while it lies within the noise.");
  std::array<Cell, columns.size()> headings;
  std::ranges::transform(columns, headings.begin(),
                         [](const Column& column) { return Cell{std::string{column.heading}}; });
  const float title_room = draw_cells(headings, spare, pinned) + px(20) - header.min.x;
  draw_text({header.min.x, middle(header).y}, elided(table.title, title_room, Font::strong),
            palette::text, Font::strong);

  PointedRow pointed;
  for (const RateRow& row : rows) {
    if (!row.link) {
      block(table.row_height);
    } else if (const bool clicked = hit_area(row.title, {room(), table.row_height});
               clicked || ImGui::IsItemHovered()) {
      pointed = {row.link, clicked};
    }
    if (row.result.empty()) {
      continue;
    }
    remember(row.title);
    const Result* result = result_of(row);
    const bool noted = result != nullptr && !result->note.empty() && !result->loop;
    tip(row.explanation + (noted ? "\nNote: " + result->note : ""));

    const GreyIfStale grey{readings};
    const Bounds bar{last_bounds().min + ImVec2{0, 1}, last_bounds().max};
    const double share = result != nullptr ? result->rate.pixels_per_second() / top : 0;
    draw_rect(bar, palette::faded(palette::text, 8));
    draw_rect({bar.min, {across(bar, share), bar.max.y}}, palette::faded(row.color, 48));
    draw_rect({bar.min, {bar.min.x + px(4), bar.max.y}}, row.color);
    const ImVec2 left{bar.min.x, middle(last_bounds()).y};
    draw_text(left + ImVec2{px(10), 0}, row.title, palette::text);
    const float end = draw_cells(cells_of(readings, result), spare, pinned);
    if (const float width = end - left.x - title_width; width > px(40)) {
      draw_text(left + ImVec2{title_width, 0}, elided(row.work, width, Font::small), palette::dim,
                Font::small);
    }
  }
  ImGui::PopStyleVar();
  return pointed;
}

std::string spread_text(double spread) {
  if (spread == 0) {
    return "";
  }
  return spread < 0.995 ? fmt::format("±{:.0f}%", std::max(100 * spread, 1.0)) : "noisy";
}

Color color_of(Ratio ratio) {
  const Color changed = ratio.value > 1 ? palette::green : palette::red;
  return ratio.clear ? changed : palette::dim;
}

Bounds draw_plot(const Bounds& frame, const Axis& axis, float foot) {
  draw_rect(frame, palette::backdrop);
  const Bounds inner{frame.min + ImVec2{px(70), px(9)}, frame.max - ImVec2{px(8), px(9) + foot}};
  float labelled = HUGE_VALF;
  for (int decade = 0; axis.decades > 0 && decade <= axis.decades; ++decade) {
    const double rate = std::pow(10, axis.lowest + decade);
    const float y = up(inner, axis.share(rate));
    draw_rect({{inner.min.x, y}, {inner.max.x, y + 1}}, palette::line);
    if (const Quantity label = prefixed(rate, "px/s"); labelled - y >= px(13)) {
      labelled = y;
      draw_text({inner.min.x - px(5), y},
                label.number.substr(0, label.number.find('.')) + ' ' + label.unit, palette::dim,
                Font::small, align_right);
    }
  }
  return inner;
}

}  // namespace pixellipse::window
