#include <fmt/format.h>

#include "window/base/text.hpp"
#include "window/commands.hpp"
#include "window/shell/panels.hpp"

namespace pixellipse::window {
namespace {

/// As much as fits of: the pixel under the mouse, its distance from the curve beside it or else the
/// selected one, and in Step and Compare the value of Q there.
std::string probe(const Session& session, Point pixel, float width) {
  std::string line =
      fmt::format("({}, {})", grouped(std::lround(pixel.x)), grouped(std::lround(pixel.y)));
  const auto add = [&line, width](const std::string& part) {
    line += text_width(line + part) <= width ? part : "";
  };
  const std::span<const Figure> figures = session.picture().figures;
  const auto nearest = pick(figures, pixel, 4);
  if (const auto shape = nearest ? figures[*nearest].shape : session.selected_shape()) {
    const double level = shape->ellipse.level(pixel);
    const std::string_view side = level < 0 ? " inside" : " outside";
    add(fmt::format("   {:.3f} px{}", shape->ellipse.distance(pixel), level == 0 ? "" : side));
    if (session.tab() != Tab::draw) {
      add("   Q = " + brief(level));
    }
  }
  return line;
}

void draw_message(const Session& session, const Files& files, const Bounds& bounds,
                  bool with_rate) {
  const ImVec2 at{bounds.min.x, middle(bounds).y};
  float width = bounds.max.x - bounds.min.x;
  if (const std::string activity = files.activity(); !activity.empty()) {
    draw_text(at, elided(activity, width), palette::amber);
  } else if (const Notices& notices = session.notices; !notices.line.empty()) {
    draw_text(at, elided(notices.line, width), notices.warns ? palette::amber : palette::green);
    tip(notices.line);
  } else {
    std::string lead;
    if (const auto pixel = session.canvas.pointer.pixel) {
      const std::string line = probe(session, *pixel, width);
      draw_text({bounds.max.x, at.y}, line, palette::text, Font::body, align_right);
      width -= text_width(line) + px(16);
    }
    // The rates may be scrolled out of sight while a slider is moved.
    if (const double rate = session.meters.live.headline.rate().pixels_per_second();
        with_rate && rate > 0 && session.tab() == Tab::draw && width > px(90)) {
      lead = prefixed(rate, "px/s").text();
    }
    for (const std::string_view hint : session.hints()) {
      const std::string longer = fmt::format("{}{}{}", lead, lead.empty() ? "" : "  ·  ", hint);
      if (text_width(longer) > width) {
        break;
      }
      lead = longer;
    }
    draw_text(at, lead, palette::dim);
  }
}

}  // namespace

void status_panel(const Layout& layout, Session& session, Files& files) {
  const Rect& area = layout.status;
  const float margin = std::floor((static_cast<float>(area.height) - ImGui::GetFrameHeight()) / 2);
  const Panel panel{"status", area, {px(8), std::max(margin, 0.0F)}};
  const auto [min, max] = panel.bounds;
  ImGui::PushClipRect(min, max, false);
  draw_rect({{min.x, max.y - 1}, max}, palette::line);
  if (const auto progress = session.painter.progress()) {
    draw_rect({min, {across(panel.bounds, *progress), min.y + px(3)}}, palette::blue);
  }
  ImGui::PopClipRect();

  if (session.tab() == Tab::draw) {
    command_button("Play or pause", session.playing() ? "Pause" : "Play", px(52), session, files);
  }
  const float side = ImGui::GetFrameHeight();
  ImGui::Dummy({std::max(room() - px(76) - 2 * side, 1.0F), ImGui::GetFrameHeight()});
  draw_message(session, files, {last_bounds().min + ImVec2{px(6), 0}, last_bounds().max},
               layout.strip.empty());
  ImGui::SameLine();
  const std::string zoom = decimal(rounded(100 * session.canvas.view.zoom())) + '%';
  command_button("Zoom out", "−", side, session, files);
  command_button("Fit the view", zoom, px(56), session, files);
  command_button("Zoom in", "+", side, session, files);
}

}  // namespace pixellipse::window
