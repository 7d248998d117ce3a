// The live rates under the canvas: the whole scene's, and the selected ellipse's on two jobs.
#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "window/base/text.hpp"
#include "window/commands.hpp"
#include "window/document/rows.hpp"
#include "window/shell/panels.hpp"
#include "window/throughput/rates.hpp"
#include "window/throughput/verdict.hpp"

namespace pixellipse::window {
namespace {

using measure::Result;

/// The plain outline's table has a heading, five loops, their total and three others.
constexpr int outline_lines = 10;
constexpr int drawn_lines = 4;

/// The points that the two parts need to stand side by side.
constexpr float two_columns = 440;
constexpr float scene_share = 0.42F;

/// The points in which any verdict fits on one line.
constexpr float verdict_width = 500;

/// As much as fits in a width.
std::string timing_of(const Session& session, const Result& result, float width) {
  if (result.rate.ellipses == 0) {
    return fmt::format("so far: {:.0f}%", 100 * session.painter.progress().value_or(0));
  }
  const std::string time = "in " + duration(result.rate.time.count()).text();
  return first_that_fits({time + ", " + result.note, time}, width, Font::small);
}

void headline(Session& session, Files& files) {
  const Reading& reading = session.meters.live.headline.reading();
  const measure::Rate rate = session.meters.live.headline.rate();
  const float top = ImGui::GetCursorPosY();
  ImGui::Dummy({std::max(room() - px(60), 1.0F), px(48)});
  tip(fmt::format(
      "Pixels really written, over the time spent drawing alone. That is {} a second, and the "
      "window shows {:.0f} frames.\nA scene that draws in under 1 ms is repeated as one batch, in "
      "turn with the rows of the table. A slower one is timed picture by picture: it finds the "
      "cache colder than they do, and other programs can slow it.",
      counted(static_cast<std::size_t>(rate.ellipses_per_second()), "ellipse"),
      ImGui::GetIO().Framerate));
  const auto [corner, far_corner] = last_bounds();
  float x = draw_text(corner + ImVec2{0, px(9)}, "The whole scene", palette::text, Font::strong);
  if (const Result* result = reading.find(Headline::result_name)) {
    const GreyIfStale grey{reading};
    draw_text({x + px(6), corner.y + px(9)}, timing_of(session, *result, far_corner.x - x - px(6)),
              palette::dim, Font::small);
    const Quantity speed = prefixed(rate.pixels_per_second(), "px/s");
    x = draw_text(corner + ImVec2{0, px(33)}, speed.number, palette::text, Font::large);
    draw_text({x + px(6), corner.y + px(38)}, speed.unit + "  " + doubt_text(result->doubt),
              palette::dim);
  }
  ImGui::SameLine();
  pin_button(session, files, 0);
  ImGui::NewLine();
  ImGui::SetCursorPosY(top + px(48));
}

/// "Pinned: 1 tilted outline, radii 222 × 95, AVX2, …".
void pinned_line(const Settings& pinned, double time) {
  const auto figure = selected_figure(pinned, time);
  const std::string text =
      fmt::format("Pinned: {}; {}; {}",
                  measure::Crowd{figure ? std::vector{*figure} : std::vector<Figure>{}, ""}.title,
                  pinned.drawing.kernel.name(), format_name(pinned.drawing.format));
  const Bounds line = block(px(15));
  remember("Pinned");
  tip(text + "\nFrom “" + pinned.name +
      "”. These settings are timed again in turn with the "
      "present ones. The whole scene is not: its line on the history is its last rate on them.");
  draw_text({line.min.x, middle(line).y}, elided(text, line.max.x - line.min.x, Font::small),
            palette::dim, Font::small);
}

void history(const Headline& headline, float height) {
  const Bounds frame = block(height);
  remember("History");
  const auto& moments = headline.history();
  std::vector<double> levels{headline.pinned_rate().value_or(0)};
  for (const Headline::Entry& moment : moments) {
    levels.push_back(moment.pixels_per_second);
  }
  const Axis axis{levels};
  const Bounds inner = draw_plot(frame, axis, "px/s");

  // Newest on the right.
  const auto x_of = [&](std::size_t index) {
    const std::size_t place = Headline::history_length - moments.size() + index;
    return across(inner, static_cast<double>(place) / Headline::history_length);
  };
  for (std::size_t index = 0; index < moments.size(); ++index) {
    const auto& [rate, edit] = moments[index];
    const Bounds column{{x_of(index), inner.min.y}, {x_of(index + 1), inner.max.y}};
    const float y = up(inner, axis.share(rate));
    draw_rect({{column.min.x, y}, column.max}, palette::faded(palette::blue, 50));
    draw_rect({{column.min.x, y - px(1)}, {column.max.x, y + px(1)}}, palette::blue);
    if (!edit.empty()) {
      draw_rect({{column.min.x, column.max.y}, column.max + ImVec2{0, px(4)}}, palette::amber);
    }
    if (const float x = ImGui::GetIO().MousePos.x;
        ImGui::IsItemHovered() && x >= column.min.x && x < column.max.x) {
      draw_rect(column, palette::faded(palette::text, 110));
      show_tooltip(prefixed(rate, "px/s").text() + (edit.empty() ? "" : "\nEdit: " + edit));
    }
  }
  if (const auto pinned = headline.pinned_rate()) {
    const float y = up(inner, axis.share(*pinned));
    draw_rect({{inner.min.x, y}, {inner.max.x, y + 1}}, palette::text);
    draw_tag({inner.min.x + px(4), y + px(y > middle(inner).y ? -10 : 10)},
             "Pinned: " + prefixed(*pinned, "px/s").text(), palette::text, Font::small, align_left);
  }
}

Method method_of(const Session& session, const measure::Job& job) {
  return session.painter.method_for(job.crowd->figures.front().shape, job.format,
                                    job.kernel.value_or(Kernel{}));
}

/// A row for each result of one job, but for the loops. Each kernel's row names its method.
std::vector<RateRow> rows_of(const Session& session, std::string_view job) {
  std::vector<RateRow> rows;
  for (const Result& result : session.meters.live.reading().results) {
    if (result.name.ends_with(job) && !result.runner.loop) {
      RateRow& row = rows.emplace_back(row_for(result));
      if (result.runner.job.kernel) {
        const Method method = method_of(session, result.runner.job);
        row.work = fmt::format("{}, {}", name_of(method), row.work);
        row.explanation += fmt::format("\n{}: {}", name_of(method), reason_for(method));
      }
    }
  }
  return rows;
}

void scene_part(Session& session, Files& files, float height, float row_height) {
  const float bottom = ImGui::GetCursorPosY() + height;
  headline(session, files);
  if (const auto& pinned = session.meters.pinned()) {
    pinned_line(*pinned, session.time());
  }
  std::vector<RateRow> rows = rows_of(session, "/as-drawn");
  const float below = px(4) + (rows.empty() ? 0 : drawn_lines * row_height);
  history(session.meters.live.headline,
          std::max(bottom - below - ImGui::GetCursorPosY(), px(height > 0 ? 30 : 40)));
  for (RateRow& row : rows) {
    row.explanation += "\nThe shape is timed alone, without its copies or its group.";
  }
  if (!rows.empty()) {
    const Within scope{"As drawn"};
    rate_table(session.meters.live.reading(), rows, "As drawn", row_height);
  }
}

/// Its rows are those of the ellipse that was timed, which may have turned a little since.
void outline_part(Session& session, float row_height, float verdict_height) {
  const Reading& reading = session.meters.live.reading();
  const auto vector = std::ranges::find(reading.results, "vector/plain-outline", &Result::name);
  if (vector == reading.results.end()) {
    return;
  }
  const measure::Job& job = vector->runner.job;
  const paper::Course course = paper::course_of(job.crowd->figures.front().shape.ellipse);
  std::vector<RateRow> rows;
  if (reading.find("published/plain-outline") != nullptr) {
    for (const paper::Loop loop : course.loops) {
      RateRow& row = rows.emplace_back(row_for(loop, course.mirrored));
      row.result = reading.find(fmt::format("published/{}/plain-outline", name(loop)));
      row.explanation +=
          fmt::format("\n{} to step through it.", look().by_finger() ? "Tap" : "Click");
      row.is_control = true;
    }
  }
  rows.resize(5);  // So that the rows below stay in place as the ellipse turns.
  std::ranges::move(rows_of(session, "/plain-outline"), std::back_inserter(rows));
  const PointedRow pointed =
      rate_table(reading, rows, room() > px(440) ? "This ellipse's plain outline" : "Plain outline",
                 row_height);

  const std::string verdict = outline_verdict(reading, method_of(session, job));
  {
    const GreyIfStale grey{reading};
    const float end = ImGui::GetCursorPosY() + verdict_height;
    paragraph(verdict, palette::text);
    remember("Verdict");
    // A short verdict takes the room of a long one, so that nothing under it moves.
    ImGui::SetCursorPosY(std::max(end, ImGui::GetCursorPosY()) - px(2));
    block(0);
  }
  if (pointed.index && pointed.clicked) {
    session.show(course.loops[*pointed.index]);
  } else if (pointed.index) {
    session.canvas.lit_loop = course.loops[*pointed.index];
  }
}

}  // namespace

void pin_button(Session& session, Files& files, float width) {
  command_button("Pin or unpin the settings", session.meters.pinned() ? "Unpin" : "Pin", width,
                 session, files,
                 "Pin keeps the present settings, and goes on timing them. The tables then show "
                 "what each change gains or loses.");
}

void live_panel(Session& session, Files& files, float height) {
  const float verdict_height = px((1 - scene_share) * room() >= px(verdict_width) ? 16 : 32);
  const float row_height = std::max(std::floor((height - verdict_height) / outline_lines), px(14));
  const float scene_height = room() < px(two_columns) ? 0 : height;
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {px(6), px(2)});
  side_by_side(
      "live", scene_share, two_columns,
      [&] { scene_part(session, files, scene_height, row_height); },
      [&] { outline_part(session, row_height, verdict_height); });
  ImGui::PopStyleVar();
}

}  // namespace pixellipse::window
