#include <fmt/format.h>

#include "window/base/text.hpp"
#include "window/shell/panels.hpp"
#include "window/ui/controls.hpp"

namespace pixellipse::window {
namespace {

void transport(Session& session, std::size_t steps) {
  Stepper& stepper = session.stepper;
  if (arrow_button("Previous step", Sprite::back)) {
    session.step_by(-1);
  }
  tip("One step back (←)");
  ImGui::SameLine();
  if (play_button("Play", stepper.playing(), Emphasis::strong)) {
    session.toggle_playing();
  }
  tip("Play or pause the walk (Space)");
  ImGui::SameLine();
  if (arrow_button("Next step", Sprite::play)) {
    session.step_by(1);
  }
  tip("One step on (→)");
  ImGui::SameLine(0, px(14));
  ImGui::Dummy({std::max(room() - px(206), 1.0F), ImGui::GetFrameHeight()});
  draw_text({last_bounds().min.x, middle(last_bounds()).y},
            fmt::format("Step {} of {}", grouped(stepper.index() + 1), grouped(steps)),
            palette::text);
  ImGui::SameLine();
  if (double speed = stepper.speed(); slider(
          "Speed", speed,
          {.low = 1, .high = 1000, .unit = " steps/s", .logarithmic = true, .prefix = "Speed"})) {
    stepper.set_speed(speed);
  }
}

void scrubber(Session& session, const Trace& trace) {
  hit_area("Timeline", {room(), px(30)}, Focus::Kind::slider);
  if (const int count = ImGui::IsItemFocused() ? look().focus.take_steps() : 0; count != 0) {
    session.step_by(count);
  }
  tip("The whole walk, loop by loop. Drag to scrub.");
  const Bounds whole = last_bounds();
  const auto steps = static_cast<double>(trace.steps.size());
  if (ImGui::IsItemActive() && ImGui::IsMouseDown(ImGuiMouseButton_Left)) {
    session.seek(steps * (ImGui::GetIO().MousePos.x - whole.min.x) / (whole.max.x - whole.min.x));
  }
  const float head = across(whole, (static_cast<double>(session.stepper.index()) + 0.5) / steps);
  for (const Trace::Stretch& stretch : trace.stretches) {
    const auto first = static_cast<double>(stretch.first);
    const Bounds part{{across(whole, first / steps), whole.min.y + px(4)},
                      {across(whole, (first + static_cast<double>(stretch.count)) / steps) - px(2),
                       whole.max.y - px(4)}};
    const float width = part.max.x - part.min.x;
    if (width < 1) {
      continue;
    }
    const Color color = palette::of(stretch.loop);
    draw_rounded(part, palette::faded(color, 45));
    draw_bar(part, (head - part.min.x) / width, palette::faded(color, 95));
    if (text_width(name(stretch.loop)) + px(6) < width) {
      draw_text(middle(part), name(stretch.loop), palette::text, Font::body, align_center);
    }
  }
  draw_rect({{head - px(1), whole.min.y}, {head + px(1), whole.max.y}}, palette::text);
}

void legend(Session& session, const Trace& trace, paper::Loop current) {
  const float width = room(5);
  for (const Trace::Stretch& stretch : trace.stretches) {
    const std::string loop{name(stretch.loop)};
    if (hit_area("Loop/" + loop, {width, px(56)}) && stretch.count > 0) {
      session.seek(static_cast<double>(stretch.first));
    }
    tip("Goes to this loop's first step.");
    const ImVec2 corner = last_bounds().min;
    const bool lit = stretch.loop == current || ImGui::IsItemHovered();
    const Color color = lit ? palette::text : palette::dim;
    draw_rounded(last_bounds(), lit ? palette::control : palette::popup);
    draw_sprite(Sprite::dot, corner + ImVec2{px(11), px(12)}, palette::of(stretch.loop));
    draw_text(corner + ImVec2{px(21), px(12)}, loop, color, Font::strong);
    draw_text(corner + ImVec2{px(7), px(29)},
              elided(destination(stretch.loop), width - px(9), Font::small), color, Font::small);
    draw_text(corner + ImVec2{px(7), px(45)}, counted(stretch.count, "step"), color, Font::small);
    ImGui::SameLine();
  }
}

}  // namespace

void timeline_panel(const Rect& area, Session& session) {
  const Panel panel{"timeline", area, {px(16), px(13)}};
  if (const paper::Step* step = session.stepper.step()) {
    const paper::Loop loop = step->loop;
    const Trace& trace = *session.stepper.trace();
    transport(session, trace.steps.size());
    ImGui::SetCursorPosY(ImGui::GetCursorPosY() + px(4));
    scrubber(session, trace);
    legend(session, trace, loop);
  }
}

}  // namespace pixellipse::window
