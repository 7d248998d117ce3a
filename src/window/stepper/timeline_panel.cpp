// The Step tab's strip: the timeline, Q, and the table of the steps so far.
#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "window/base/text.hpp"
#include "window/shell/panels.hpp"
#include "window/stepper/listing.hpp"
#include "window/ui/controls.hpp"

namespace pixellipse::window {
namespace {

void speed_slider(Stepper& stepper) {
  if (double speed = stepper.speed(); slider("Speed", speed,
                                             {.low = 1,
                                              .high = 1000,
                                              .unit = speed == 1 ? " step/s" : " steps/s",
                                              .logarithmic = true})) {
    stepper.set_speed(speed);
  }
}

/// A stretch of the timeline: the first of its titles that fits, over a bar that fills as it plays.
void stretch(const Bounds& area, float head, Color color,
             std::initializer_list<std::string> titles) {
  const Bounds bar{{area.min.x, area.max.y - px(7)},
                   {std::max(area.max.x - px(2), area.min.x + 1), area.max.y}};
  draw_rect(bar, palette::faded(color, 70));
  draw_rect({bar.min, {std::min(head, bar.max.x), bar.max.y}}, color);
  draw_text({area.min.x, area.max.y - px(16)},
            first_that_fits(titles, area.max.x - area.min.x - px(4)), color);
}

void timeline(Session& session, const Walk& walk, float width) {
  const Trace& trace = *walk.trace;
  const bool two = walk.walker == Walker::both && trace.lane_walk.steps > 0;
  hit_area("Timeline", {width, std::max(px(two ? 56 : 28), ImGui::GetFrameHeight())},
           Focus::Kind::slider);
  if (const int count = ImGui::IsItemFocused() ? look().focus.take_steps() : 0; count != 0) {
    session.step_by(count);
  }
  tip("The whole walk. Drag to move through it.");
  const Bounds whole = last_bounds();
  const auto length = static_cast<double>(walk.length());
  if (ImGui::IsItemActive() && ImGui::IsMouseDown(ImGuiMouseButton_Left)) {
    session.seek(length * (ImGui::GetIO().MousePos.x - whole.min.x) / (whole.max.x - whole.min.x));
  }
  const float head = across(whole, static_cast<double>(walk.index + 1) / length);
  const auto area = [&](double first, double end, float foot) {
    return Bounds{{across(whole, first / length), foot - px(28)},
                  {across(whole, end / length), foot}};
  };
  for (const paper::Loop loop :
       walk.walker != Walker::vector ? trace.course.loops : std::span<const paper::Loop>{}) {
    const auto [first, end] = trace.range_of(loop);
    const std::string title = two ? "" : std::string{name(loop)};
    stretch(area(first, end, whole.min.y + px(28)), head, two ? palette::text : palette::of(loop),
            {two ? "" : title + ": " + span_of(loop, trace.course.mirrored), title});
  }
  if (two) {
    draw_text(whole.min + ImVec2{0, px(12)}, "The paper: " + counted(trace.steps.size(), "step"),
              palette::text);
  }
  if (const int steps = trace.lane_walk.steps; walk.walker != Walker::paper && steps > 0) {
    stretch(area(0, steps, whole.max.y), head, palette::of_lane(0), {});
    draw_text({whole.min.x, whole.max.y - px(16)},
              "Vector: " + counted(static_cast<std::size_t>(steps), "step"), palette::text);
  }
}

struct Cell {
  std::string text;
  Color color = palette::text;
};

/// The headings, or with an index, that step's row.
std::vector<Cell> paper_row(const Walk& walk, std::optional<std::size_t> index) {
  const bool upright = walk.step()->loop <= paper::Loop::axis_y;
  if (!index) {
    return {{"step"}, {"x"}, {"y"}, {"σ"}, {upright ? "b²x" : "dx"}, {upright ? "a²y" : "dy"},
            {"loop"}};
  }
  const paper::Step& step = walk.trace->steps[*index];
  const Terms terms{*walk.trace, step};
  return {{grouped(*index + 1), palette::of(step.loop)},
          {grouped(terms.x)},
          {grouped(terms.y)},
          is_failing_test(step) ? Cell{"ends", palette::dim} : Cell{grouped(terms.sigma)},
          {grouped(upright ? -terms.dy : terms.dx)},
          {grouped(upright ? terms.dx : terms.dy)},
          {std::string{name(step.loop)}, palette::of(step.loop)}};
}

/// The same with the pixel of the paper, if it is shown, and of each lane.
std::vector<Cell> lanes_row(const Walk& walk, std::optional<std::size_t> index) {
  const Trace& trace = *walk.trace;
  const auto place = [&trace](paper::Pixel pixel) {
    return fmt::format("{}, {}", grouped(trace.own(pixel).x), grouped(trace.own(pixel).y));
  };
  std::vector<Cell> cells{{index ? grouped(*index + 1) : "step", palette::dim}};
  if (walk.walker == Walker::both) {
    const bool walks = index && *index < trace.steps.size();
    cells.push_back({walks ? place(trace.steps[*index].pixels[0]) : index ? "" : "the paper"});
  }
  const std::size_t first = cells.size();
  for (std::size_t lane = 0; lane < static_cast<std::size_t>(trace.lane_walk.lanes); ++lane) {
    cells.push_back({index ? "" : fmt::format("lane {}", lane + 1), palette::of_lane(lane)});
  }
  for (const LanePixel& pixel : index ? walk.lanes_at(*index) : std::span<const LanePixel>{}) {
    if (!pixel.reflected) {
      cells[first + static_cast<std::size_t>(pixel.lane)].text = place({pixel.x, pixel.y});
    }
  }
  return cells;
}

/// The latest steps that there is room for. Each column is as wide as its widest cell, and they
/// share what is left; those that do not fit are left out from the right, as "…" shows.
void table(Session& session, const Walk& walk, float height) {
  const auto row_of = walk.walker == Walker::paper ? paper_row : lanes_row;
  const auto count =
      std::min(static_cast<std::size_t>(std::max(height / px(18) - 1, 2.0F)), walk.index + 1);
  const std::size_t first = walk.index + 1 - count;
  std::vector<std::vector<Cell>> rows{row_of(walk, std::nullopt)};
  for (std::size_t index = first; index <= walk.index; ++index) {
    rows.push_back(row_of(walk, index));
  }
  std::vector<float> widths(rows[0].size(), px(32));
  float spare = room() - px(4);
  for (std::size_t column = 0; column < widths.size(); ++column) {
    for (const auto& row : rows) {
      widths[column] =
          std::max(widths[column], px(8) * std::ceil(text_width(row[column].text) / px(8) + 1));
    }
    if (column > 0 && widths[column] > spare) {
      widths.resize(column);
      rows[0][column - 1].text += " …";
    } else {
      spare -= widths[column];
    }
  }

  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  for (std::size_t line = 0; line < rows.size(); ++line) {
    if (line == 0) {
      block(px(18));
      tip(walk.walker == Walker::paper
              ? "Each step draws the pixel (x, y). Its σ comes from Q at the candidates for the "
                "next pixel, and chooses between them."
              : "The pixel that each lane finds in a step, as x and y from the centre.");
    } else if (hit_area(fmt::format("Steps/{}", first + line), {room(), px(18)},
                        Focus::Kind::entry)) {
      session.seek(static_cast<double>(first + line - 1));
    }
    draw_rect(last_bounds(), palette::faded(palette::text, line + 1 == rows.size() ? 24 : 0));
    ImVec2 at{last_bounds().min.x, middle(last_bounds()).y};
    for (std::size_t column = 0; column < widths.size(); ++column) {
      const Cell& cell = rows[line][column];
      at.x += widths[column] + spare / static_cast<float>(widths.size());
      draw_text(at, cell.text, cell.color, line == 0 ? Font::strong : Font::body, align_right);
    }
  }
  ImGui::PopStyleVar();
}

}  // namespace

void timeline_panel(Session& session, float height) {
  const Walk walk = session.stepper.walk();
  if (walk.length() == 0) {
    return;
  }
  const float bottom = ImGui::GetCursorPosY() + height;
  timeline(session, walk, room() - std::clamp(room(5), px(104), px(150)));
  ImGui::SameLine(0, px(10));
  speed_slider(session.stepper);
  if (walk.walker == Walker::paper) {
    const Definition q = definition(*walk.trace);
    const std::string one_line = q.formula + ",   where " + q.coefficients;
    paragraph(text_width(one_line) < room() - 1 ? one_line : q.formula + '\n' + q.coefficients,
              palette::text, Font::body);
    remember("Coefficients");
  }
  table(session, walk, bottom - ImGui::GetCursorPosY());
}

}  // namespace pixellipse::window
