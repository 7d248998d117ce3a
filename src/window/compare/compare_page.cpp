#include "window/shell/parts.hpp"

namespace pixellipse::window {
namespace {

void rule_row(const std::string& name, Rule& rule, Color color) {
  label(name, "The pixels that only this rule selects have this colour.");
  draw_sprite(Sprite::dot, {last_bounds().max.x - px(6), middle(last_bounds()).y}, color);
  choice(name, rule, rule_options());
}

}  // namespace

void compare_page(Session& session, Files& files) {
  heading("Where two rules differ");
  paragraph(
      "Every outline is drawn under both rules, and the pixels that they share are grey. "
      "Against Published, both get axes rounded to whole pixels.");
  rule_row("First", session.comparison.rules[0], palette::first_only);
  rule_row("Second", session.comparison.rules[1], palette::second_only);

  const bool same = session.picture().differences.listed.empty();
  label("Zoom to", "Magnifies the pixels that differ, one after another (← and →).");
  ImGui::BeginDisabled(same);
  if (button("Previous", room(2))) {
    session.step_by(-1);
  }
  ImGui::SameLine();
  if (button("Next", 0, Emphasis::strong)) {
    session.step_by(1);
  }
  ImGui::EndDisabled();

  if (same) {
    paragraph("The rules agree on every pixel here. Try an example.", palette::green);
  }

  heading("The paper's faults");
  paragraph(
      "As printed, the axis-aligned loops can stop before they meet, and the tilted ones can "
      "run past a thin tip. The examples show both.");
  example_row(files);

  heading("The rules");
  for (const Option& rule : rule_options()) {
    paragraph(rule.name, palette::text, Font::body);
    ImGui::SetCursorPosY(ImGui::GetCursorPosY() - ImGui::GetStyle().ItemSpacing.y + px(2));
    paragraph(rule.explanation);
  }
}

}  // namespace pixellipse::window
