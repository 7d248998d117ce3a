#include <fmt/format.h>

#include "window/base/text.hpp"
#include "window/commands.hpp"
#include "window/shell/panels.hpp"
#include "window/ui/controls.hpp"

namespace pixellipse::window {
namespace {

/// The pixel under the mouse, against the curve beside it or else the selected one.
void draw_probe(const Session& session, Point pixel, ImVec2 at, float end) {
  const auto pair = [&](std::string_view name, std::string_view value, float width) {
    if (at.x + text_width(name) + px(6) + text_width(value) > end) {
      return;  // Half of a number would be a wrong one.
    }
    const float start = draw_text(at, name, palette::dim) + px(6);
    at.x = std::max(at.x + px(width), draw_text({start, at.y}, value, palette::text) + px(14));
  };
  pair("Pixel", fmt::format("{}, {}", std::lround(pixel.x), std::lround(pixel.y)), 118);

  const std::span<const Figure> figures = session.picture().figures;
  const auto near = pick(figures, pixel, 4);
  const auto ellipse = near ? figures[*near].shape.ellipse : session.selected_ellipse();
  if (!ellipse) {
    return;
  }
  const double level = ellipse->level(pixel);
  const std::string_view side = level < 0 ? " inside" : " outside";
  pair("Distance", fmt::format("{:.3f} px{}", ellipse->distance(pixel), level == 0 ? "" : side),
       196);
  pair("Q",
       (std::abs(level) < 1e12 ? decimal(std::abs(level) < 1e4 ? level : rounded(level))
                               : fmt::format("{:.5g}", level)) +
           " px⁴",
       0);
}

void draw_message(const Session& session, const Files& files, const Bounds& bounds) {
  const ImVec2 at{bounds.min.x, middle(bounds).y};
  const float width = bounds.max.x - bounds.min.x;
  if (const std::string activity = files.activity(); !activity.empty()) {
    draw_text(at, elided(activity, width), palette::amber);
  } else if (!session.notice().empty()) {
    draw_text(at, elided(session.notice(), width),
              session.notice_warns() ? palette::amber : palette::green);
  } else if (session.pointer.pixel) {
    draw_probe(session, *session.pointer.pixel, at, bounds.max.x);
  } else {
    draw_text(at, elided(session.hint(), width), palette::dim);
  }
}

void zoom_controls(Session& session) {
  if (button("−", px(24), Emphasis::quiet)) {
    zoom_by(session, -1);
  }
  tip("Zoom out (−)");
  ImGui::SameLine(0, 0);
  if (blank_button("Fit", px(56), Emphasis::quiet)) {
    session.view.fit();
  }
  draw_text(middle(last_bounds()), decimal(rounded(100 * session.view.zoom())) + '%', palette::text,
            Font::body, align_center);
  tip("The zoom. Click to fit the whole scene (0).");
  ImGui::SameLine(0, 0);
  if (button("+", px(24), Emphasis::quiet)) {
    zoom_by(session, 1);
  }
  tip("Zoom in (+)");
}

}  // namespace

void status_panel(const Rect& area, Session& session, const Files& files) {
  const float margin = std::floor((static_cast<float>(area.height) - ImGui::GetFrameHeight()) / 2);
  const Panel panel{"status", area, {px(8), std::max(margin, 0.0F)}};
  const auto [min, max] = panel.bounds;
  ImGui::PushClipRect(min, max, false);
  draw_rect({{min.x, max.y - 1}, max}, palette::line);
  if (const auto progress = session.progress()) {
    draw_rect({min, {across(panel.bounds, *progress), min.y + px(3)}}, palette::blue);
  }
  ImGui::PopClipRect();

  if (!session.shows_drawing()) {
    ImGui::SetCursorPosX(px(16));
  } else {
    if (play_button("Play", session.playing(), Emphasis::quiet)) {
      session.toggle_playing();
    }
    tip("Play or pause the scene's motion (Space)");
    ImGui::SameLine();
  }
  ImGui::Dummy({std::max(room() - px(110), 1.0F), ImGui::GetFrameHeight()});
  ImGui::PushClipRect(last_bounds().min, last_bounds().max, true);
  draw_message(session, files, last_bounds());
  ImGui::PopClipRect();
  tip("Point at a pixel to see its place, its distance from the nearest curve, and the value there "
      "of Q = A·x² + 2B·x·y + C·y² − D, whose sign makes every decision.");
  ImGui::SameLine();
  zoom_controls(session);
}

}  // namespace pixellipse::window
