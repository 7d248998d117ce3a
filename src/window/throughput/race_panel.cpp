// The results of the race: a table, and under it the plot of a sweep.
#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "measure/sweeps.hpp"
#include "window/base/text.hpp"
#include "window/shell/panels.hpp"
#include "window/throughput/rates.hpp"
#include "window/throughput/verdict.hpp"

namespace pixellipse::window {
namespace {

using measure::Result;
using measure::Role;
using measure::Sweep;

const std::array<Option, 3> sweeps{{
    {"Radius", "The same ellipses, scaled to each longer radius."},
    {"Angle", "The same ellipses, all turned to each angle."},
    {"Count", "The same ellipses, repeated to make up each count."},
}};

const std::array<Option, 2> units{{{"Pixels/s"}, {"Ellipses/s"}}};

/// A row for each runner, in the colour of its line.
std::vector<RateRow> runners(const Reading& reading) {
  std::vector<RateRow> rows;
  for (std::size_t kernels = 0; const Result& result : reading.results) {
    if (!result.point && !result.runner.loop) {
      RateRow& row = rows.emplace_back(row_for(result));
      const Role role = result.runner.role;
      row.color = role == Role::threads                          ? palette::threads
                  : role == Role::scalar || role == Role::vector ? palette::of_kernel(kernels++)
                                                                 : row.color;
    }
  }
  return rows;
}

void table(Race& race) {
  const Reading& reading = race.reading();
  std::vector<RateRow> rows = runners(reading);
  const bool with_paper = reading.find("published") != nullptr;
  if (with_paper) {
    rows.front().is_control = true;
    rows.front().work = race.shows_loops ? "↑ hide its loops" : "↓ show its loops";
    auto place = rows.begin();
    for (const Result& result : reading.results) {
      if (result.runner.loop && race.shows_loops) {
        place = rows.insert(place + 1, row_for(*result.runner.loop));
        place->result = &result;
        place->title.insert(0, "    ");
      }
    }
  }
  const std::string& title = reading.results.front().runner.job.crowd->title;
  const bool own_line = text_width(title, Font::strong) > room() - px(400);
  if (own_line) {
    paragraph(title, palette::text, Font::strong);
  }
  if (rate_table(reading, rows, own_line ? "" : title, px(race.shows_loops ? 20 : 26)).clicked) {
    race.shows_loops = !race.shows_loops;
  }
  block(1);
  const GreyIfStale grey{reading};
  paragraph(race_verdict(reading), palette::text, Font::body);
  paragraph(with_paper ? "" : "The paper's loops race only on plain outlines in 32 bits.");
}

/// The values of a sweep that have results, and where each lies across the plot.
class Stops {
 public:
  Stops(const Reading& reading, Sweep sweep) : sweep_{sweep} {
    for (const Result& result : reading.results) {
      if (const auto value = value_of(result);
          value && (values.empty() || values.back() != value)) {
        values.push_back(*value);
      }
    }
  }

  [[nodiscard]] std::optional<int> value_of(const Result& result) const {
    const bool swept = result.point && result.point->sweep == sweep_ && result.rate.pixels > 0;
    return swept ? std::optional{result.point->value} : std::nullopt;
  }

  [[nodiscard]] double share(int value) const {
    const auto scaled = [this](int at) { return sweep_ == Sweep::angle ? at : std::log(at); };
    const double span = scaled(values.back()) - scaled(values.front());
    return span > 0 ? (scaled(value) - scaled(values.front())) / span : 0;
  }

  [[nodiscard]] std::string label(int value) const {
    constexpr std::array suffixes{" px", "°", ""};
    return grouped(value) + suffixes[static_cast<std::size_t>(sweep_)];
  }

  std::vector<int> values;

 private:
  Sweep sweep_;
};

struct Line {
  RateRow runner;
  std::vector<ImVec2> points{};
};

/// Names each line at its end. Names that would overlap move down, and then back up into the frame.
void name_lines(std::vector<Line> lines, const Bounds& inner) {
  std::erase_if(lines, [](const Line& line) { return line.points.empty(); });
  std::ranges::sort(lines, {}, [](const Line& line) { return line.points.back().y; });
  float next = inner.min.y;
  for (auto below = static_cast<float>(lines.size()); const Line& line : lines) {
    const float y = std::min(std::max(line.points.back().y, next), inner.max.y - --below * px(14));
    draw_text({inner.max.x + px(8), y}, line.runner.title, line.runner.color, Font::small);
    next = y + px(14);
  }
}

void plot(const Race& race, const Bounds& frame) {
  const Reading& reading = race.reading();
  const Stops stops{reading, race.sweep};
  const std::string_view unit = race.counts_ellipses ? "/s" : "px/s";
  const auto rate_of = [&race](const Result& result) {
    return race.counts_ellipses ? result.rate.ellipses_per_second()
                                : result.rate.pixels_per_second();
  };
  std::vector<double> rates;
  for (const Result& result : reading.results) {
    rates.push_back(stops.value_of(result) ? rate_of(result) : 0);
  }
  const Axis axis{rates};
  const Bounds inner = draw_plot(frame, axis, unit, {px(70), px(14)});
  const auto x_of = [&](int value) { return across(inner, stops.share(value)); };
  for (float free = -HUGE_VALF; const int value : stops.values) {
    if (const std::string text = (race.sweep == Sweep::radius ? "r = " : "") + stops.label(value);
        x_of(value) - text_width(text) / 2 > free) {
      free = px(4) + draw_text({x_of(value), inner.max.y + px(12)}, text, palette::dim, Font::small,
                               align_center);
    }
  }
  if (stops.values.empty()) {
    return;
  }
  const int pointed = std::ranges::min(stops.values, {}, [&](int value) {
    return std::abs(x_of(value) - ImGui::GetIO().MousePos.x);
  });

  const GreyIfStale grey{reading};
  std::string figures = fmt::format("With the {} at {}:", name(race.sweep), stops.label(pointed));
  std::vector<Line> lines;
  for (const RateRow& runner : runners(reading)) {
    Line& line = lines.emplace_back(Line{runner});
    for (const Result& result : reading.results) {
      if (const auto value = stops.value_of(result); value && result.runner.title == runner.title) {
        line.points.emplace_back(x_of(*value), up(inner, axis.share(rate_of(result))));
        draw_rect(square(line.points.back(), 2), runner.color);
        if (value == pointed) {
          figures += fmt::format("\n{}: {} {}", runner.title,
                                 prefixed(rate_of(result), unit).text(), doubt_text(result.doubt));
        }
      }
    }
    draw_line(line.points, runner.color);
  }
  name_lines(std::move(lines), inner);
  if (ImGui::IsItemHovered()) {
    draw_rect({{x_of(pointed), inner.min.y}, {x_of(pointed) + 1, inner.max.y}}, palette::faint);
    show_tooltip(figures);
  }
}

}  // namespace

void race_panel(Session& session, float height) {
  Race& race = session.meters.race;
  const float bottom = ImGui::GetCursorPosY() + height;
  if (race.reading().results.empty()) {
    draw_text(middle(block(height)), race.meter().running() ? "Measuring…" : "Press Race again",
              palette::dim, Font::body, align_center);
    return;
  }
  table(race);
  block(px(2));
  side_by_side(
      "sweep", 0.5F, 560,
      [&] {
        choice_row("Sweep", race.sweep, sweeps, "What changes from left to right in the plot.");
      },
      [&] { choice_row("Show", race.counts_ellipses, units, "What the plot counts."); });
  const Bounds frame = block(std::max(bottom - ImGui::GetCursorPosY(), px(170)));
  remember("Plot");
  plot(race, frame);
}

}  // namespace pixellipse::window
