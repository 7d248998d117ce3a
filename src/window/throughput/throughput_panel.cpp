// The live rates under the canvas: the whole scene's, and the selected ellipse's on two jobs.
#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <vector>

#include "window/base/text.hpp"
#include "window/commands.hpp"
#include "window/shell/panels.hpp"
#include "window/throughput/rates.hpp"

namespace pixellipse::window {
namespace {

using measure::Role;

/// The plain outline's table has a heading, five loops, their total, three others, and a verdict.
constexpr int outline_lines = 11;
constexpr int drawn_lines = 4;

void headline(Session& session, Files& files) {
  const Gauges& gauges = session.meters.gauges;
  const measure::Rate rate = gauges.rate();
  ImGui::Dummy({std::max(room() - px(60), 1.0F), px(48)});
  tip(fmt::format(
      "Pixels really written, over the time spent drawing alone: {} ns for each. A scene too quick "
      "for the clock is repeated, with its pixels in the cache. The window shows {:.0f} frames a "
      "second.",
      three_digits(rate.nanoseconds_per_pixel()), ImGui::GetIO().Framerate));
  const auto [corner, far_corner] = last_bounds();
  float x = draw_text(corner + ImVec2{0, px(9)}, "The whole scene", palette::text, Font::strong);
  if (const measure::Result* result = gauges.find(Gauges::result_name)) {
    const GreyIfStale grey{gauges};
    const std::string time =
        rate.passes > 0
            ? fmt::format("in {}: {}", duration(rate.pass_time().count()).text(),
                          prefixed(rate.ellipses_per_second(), "").text() + " ellipses/s")
            : fmt::format("so far: {:.0f}%", 100 * session.painter.progress().value_or(0));
    draw_text({x + px(6), corner.y + px(9)}, elided(time, far_corner.x - x - px(6), Font::small),
              palette::dim, Font::small);
    const Quantity speed = prefixed(rate.pixels_per_second(), "px/s");
    x = draw_text(corner + ImVec2{0, px(33)}, speed.number, palette::text, Font::large);
    x = draw_text({x + px(6), corner.y + px(38)}, speed.unit + "  " + spread_text(result->spread),
                  palette::dim);
    if (const auto ratio = gauges.ratio(*result)) {
      draw_text({x + px(10), corner.y + px(38)}, times(ratio->value), color_of(*ratio),
                Font::strong);
    }
  }
  ImGui::SameLine();
  command_button("Pin or unpin a baseline", session.meters.pinned() ? "Unpin" : "Pin", 0, session,
                 files);
  ImGui::SetCursorScreenPos({corner.x, far_corner.y});
}

void history(const Gauges& gauges, float height) {
  const Bounds frame = block(height);
  remember("History");
  std::vector<double> rates(gauges.history().size());
  std::ranges::transform(gauges.history(), rates.begin(), [](const Gauges::Sample& sample) {
    return sample.rate.pixels_per_second();
  });
  std::vector<double> levels = without_outliers(rates);
  for (const measure::Result& pinned : gauges.baseline()) {
    levels.push_back(pinned.rate.pixels_per_second());
  }
  const Axis axis{levels};
  const Bounds inner = draw_plot(frame, axis);

  // Newest on the right.
  const auto x_of = [&](std::size_t index) {
    const std::size_t place = Gauges::history_length - rates.size() + index;
    return across(inner, static_cast<double>(place) / Gauges::history_length);
  };
  for (std::size_t index = 0; index < rates.size(); ++index) {
    const Bounds column{{x_of(index), inner.min.y}, {x_of(index + 1), inner.max.y}};
    const float y = up(inner, axis.share(rates[index]));
    draw_rect({{column.min.x, y}, column.max}, palette::faded(palette::blue, 50));
    draw_rect({{column.min.x, y - px(1)}, {column.max.x, y + px(1)}}, palette::blue);
    const std::string& edit = gauges.history()[index].edit;
    if (!edit.empty()) {
      draw_rect({{column.min.x, column.max.y}, column.max + ImVec2{0, px(4)}}, palette::amber);
    }
    if (const float x = ImGui::GetIO().MousePos.x;
        ImGui::IsItemHovered() && x >= column.min.x && x < column.max.x) {
      draw_rect(column, palette::faded(palette::text, 110));
      show_tooltip(prefixed(rates[index], "px/s").text() + (edit.empty() ? "" : "\nEdit: " + edit));
    }
  }
  for (const measure::Result& pinned : gauges.baseline()) {
    const float y = up(inner, axis.share(pinned.rate.pixels_per_second()));
    draw_rect({{inner.min.x, y}, {inner.max.x, y + 1}}, palette::green);
  }
}

/// The rows of the two kernels, each with its method for the shape, and of the store limit. They
/// are grey, since here a colour means a loop.
std::vector<RateRow> kernel_rows(const Session& session, const Shape& shape, Format format) {
  const Drawing& drawing = session.meters.shape.present().drawing;
  std::vector<RateRow> rows;
  for (const Role role : {Role::scalar, Role::vector, Role::store_limit}) {
    RateRow& row = rows.emplace_back(row_for(role, drawing));
    row.color = palette::dim;
    if (role != Role::store_limit) {
      const Method method = session.painter.method_for(
          shape, format, role == Role::scalar ? Kernel::scalar() : drawing.kernel);
      row.work = fmt::format("{}, {}", name_of(method), row.work);
      row.explanation += fmt::format("\n{}: {}", name_of(method), reason_for(method));
    }
  }
  return rows;
}

void drawn_table(const Session& session, const Figure& figure, float row_height) {
  std::vector<RateRow> rows = kernel_rows(session, figure.shape, session.drawing.format);
  rows.back().title = "Limit";
  for (RateRow& row : rows) {
    row.title += ", as drawn";
    row.explanation += "\nThe shape is timed alone, without its copies or its group.";
  }
  rate_table(session.meters.shape, rows, {"The shape as drawn", "/as-drawn", row_height});
}

void outline_table(Session& session, const Figure& figure, float row_height) {
  const Measurement& shape = session.meters.shape;
  const paper::Course course = paper::course_of(figure.shape.ellipse);
  std::vector<RateRow> rows;
  for (const paper::Loop loop : course.loops) {
    RateRow& row = rows.emplace_back(row_for(loop, course.mirrored));
    row.explanation += "\nClick to step through it.";
    row.link = loop;
  }
  rows.resize(5);  // So that the rows below stay in place as the ellipse turns.
  rows.push_back(row_for(Role::published, {}));
  rows.back().color = palette::text;
  std::ranges::move(kernel_rows(session, measure::plain_outline(figure).shape, Format::argb32),
                    std::back_inserter(rows));
  const PointedRow pointed =
      rate_table(shape, rows, {"This ellipse's plain outline", "/plain-outline", row_height});
  if (pointed.link && pointed.clicked) {
    session.show(*pointed.link);
  } else {
    session.canvas.lit_loop = pointed.link;
  }

  const std::string verdict = shape.results().empty() ? "" : session.meters.outline_verdict();
  const Bounds line = block(row_height);
  tip(verdict);
  const GreyIfStale grey{shape};
  draw_text({line.min.x, middle(line).y}, elided(verdict, line.max.x - line.min.x, Font::small),
            palette::text, Font::small);
}

}  // namespace

void throughput_panel(const Rect& area, Session& session, Files& files) {
  const auto width = static_cast<float>(area.width);
  const auto right =
      static_cast<int>(std::min(std::clamp(0.56F * width, px(290), px(600)), 0.6F * width));
  const float row_height =
      std::max(std::floor((static_cast<float>(area.height) - px(8)) / outline_lines), 1.0F);
  const auto figure = session.selected_figure();
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {px(6), px(2)});
  {
    const Panel panel{"scene", {area.x, area.y, area.width - right, area.height}, {px(10), px(4)}};
    const bool two_jobs = figure && measure::is_another_job(*figure, session.drawing.format);
    headline(session, files);
    const float below = px(4) + (two_jobs ? drawn_lines * row_height : 0);
    history(session.meters.gauges, std::max(ImGui::GetContentRegionAvail().y - below, 1.0F));
    if (two_jobs) {
      drawn_table(session, *figure, row_height);
    }
  }
  if (figure) {
    const Panel panel{
        "outline", {area.x + area.width - right, area.y, right, area.height}, {px(10), px(4)}};
    outline_table(session, *figure, row_height);
  }
  ImGui::PopStyleVar();
}

}  // namespace pixellipse::window
