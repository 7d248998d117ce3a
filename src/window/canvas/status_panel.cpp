// The line under the canvas: the transport, a readout or a message, and the zoom.
#include <fmt/format.h>

#include "window/base/text.hpp"
#include "window/commands.hpp"
#include "window/shell/panels.hpp"

namespace pixellipse::window {
namespace {

/// As much as fits of: the pixel under the mouse, its distance from the curve beside it or else the
/// selected one, and in Step and Compare the value of Q there.
std::string probe(const Session& session, Point pixel, float width) {
  std::string line;
  const auto add = [&line, width](const std::string& part) {
    line += text_width(line + part) <= width ? part : "";
  };
  add(fmt::format("({}, {})", grouped(std::lround(pixel.x)), grouped(std::lround(pixel.y))));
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

/// What leads the line: the place in the walk, or the scene's rate if that may be scrolled out of
/// sight while a slider is moved.
std::string lead_of(const Session& session, const Layout& layout, float width) {
  if (const Walk walk = session.stepper.walk(); walk.length() > 0) {
    const std::string place =
        fmt::format("{} of {}", grouped(walk.index + 1), grouped(walk.length()));
    return first_that_fits({"Step " + place, place, grouped(walk.index + 1)}, width);
  }
  const double rate = session.meters.live.headline.rate().pixels_per_second();
  return layout.strip.empty() && rate > 0 && session.tab() == Tab::draw
             ? first_that_fits({prefixed(rate, "px/s").text()}, width)
             : "";
}

/// The lead, the probe at the right, and as many hints as fit between them.
void draw_readout(const Session& session, const Layout& layout, const Bounds& bounds) {
  const float y = middle(bounds).y;
  const float width = bounds.max.x - bounds.min.x;
  const std::string lead = lead_of(session, layout, width);
  const float left = draw_text({bounds.min.x, y}, lead, palette::text);
  float free = bounds.max.x - left;
  if (const auto pixel = session.canvas.pointer.pixel) {
    const std::string line = probe(session, *pixel, free - px(12));
    draw_text({bounds.max.x, y}, line, palette::text, Font::body, align_right);
    free -= text_width(line) + px(16);
  }
  std::string hints;
  for (const std::string_view hint : session.hints()) {
    const std::string longer =
        fmt::format("{}{}{}", hints, lead.empty() && hints.empty() ? "" : "  ·  ", hint);
    if (text_width(longer) > free) {
      break;
    }
    hints = longer;
  }
  draw_text({left, y}, hints, palette::dim);
}

/// A message takes the readout's place, or else stands above the line, where it has room to wrap.
void draw_middle(const Session& session, const Files& files, const Layout& layout,
                 const Bounds& line, const Bounds& bounds) {
  const std::string activity = files.activity();
  const std::string& message = activity.empty() ? session.notices.line : activity;
  const Color color = !activity.empty() || session.notices.warns ? palette::amber : palette::green;
  if (!message.empty() && elided(message, bounds.max.x - bounds.min.x) == message) {
    draw_text({bounds.min.x, middle(bounds).y}, message, color);
    return;
  }
  draw_readout(session, layout, bounds);
  if (!message.empty() && !session.canvas.wants_photo) {
    note_above(line, message, color);
  }
}

/// The buttons that move through time, through the walk or through the differences.
void transport(Session& session, Files& files) {
  const float side = ImGui::GetFrameHeight();
  if (files.can_stop_export()) {
    if (button("Stop", px(52))) {
      files.stop_export();
    }
    ImGui::SameLine();
    return;
  }
  if (session.tab() != Tab::draw) {
    command_button("Previous step or difference", "←", side, session, files);
  }
  if (session.tab() != Tab::compare) {
    command_button("Play or pause", session.playing() ? "Pause" : "Play", px(52), session, files);
  }
  if (session.tab() != Tab::draw) {
    command_button("Next step or difference", "→", side, session, files);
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

  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {px(3), 0});
  transport(session, files);
  const float side = ImGui::GetFrameHeight();
  ImGui::Dummy({std::max(room() - px(56) - 3 * px(3) - 2 * side, 1.0F), side});
  const Bounds gap = last_bounds();
  ImGui::SameLine();
  const std::string zoom = decimal(rounded(100 * session.canvas.view.zoom())) + '%';
  command_button("Zoom out", "−", side, session, files);
  command_button("Fit the view", zoom, px(56), session, files);
  command_button("Zoom in", "+", side, session, files);
  ImGui::PopStyleVar();
  draw_middle(session, files, layout, panel.bounds, {gap.min + ImVec2{px(6), 0}, gap.max});
}

}  // namespace pixellipse::window
