#include "window/base/text.hpp"
#include "window/document/examples.hpp"
#include "window/document/rows.hpp"
#include "window/shell/panels.hpp"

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
      "Each outline is drawn under both rules, and the pixels that they share are grey. "
      "Against Published, both get axes rounded to whole pixels.");
  rule_row("First", session.comparison.rules[0], palette::first_only);
  rule_row("Second", session.comparison.rules[1], palette::second_only);

  label("Zoom to", "Magnifies the pixels that differ, one after another (← and →).");
  ImGui::BeginDisabled(session.verdict() != Verdict::differ);
  if (button("Previous", room(2))) {
    session.step_by(-1);
  }
  ImGui::SameLine();
  if (button("Next", 0, Emphasis::strong)) {
    session.step_by(1);
  }
  ImGui::EndDisabled();

  heading("The paper's faults");
  paragraph(
      "As printed, the axis-aligned loops can stop before they meet, and the tilted ones can "
      "run past a thin tip. The examples show both.");
  example_row(session, files, paper_faults());

  heading("The rules");
  for (const Option& rule : rule_options()) {
    paragraph(rule.name, palette::text, Font::body);
    ImGui::SetCursorPosY(ImGui::GetCursorPosY() - ImGui::GetStyle().ItemSpacing.y + px(2));
    paragraph(rule.explanation);
  }
}

void differences_panel(const Rect& area, const Session& session) {
  const Panel panel{"differences", area, {0, 0}};
  const Verdict verdict = session.verdict();
  constexpr std::array verdicts{"Comparing…", "No outline is in the framebuffer.",
                                "The rules agree on every pixel here. Try an example.",
                                "The rules differ. ← and → zoom to each place."};
  draw_text(panel.bounds.min + ImVec2{px(16), px(122)}, verdicts[static_cast<std::size_t>(verdict)],
            verdict == Verdict::agree ? palette::green : palette::text);

  const auto count = [&](int column, const std::string& caption, std::size_t pixels, Color color) {
    const ImVec2 corner{across(panel.bounds, column / 3.0) + px(16), panel.bounds.min.y + px(30)};
    draw_headline(corner, caption, verdict == Verdict::pending ? "–" : grouped(pixels), "px",
                  color);
  };
  const auto only = [&session](std::size_t side) {
    return "Only under " +
           rule_options()[static_cast<std::size_t>(session.comparison.rules[side])].name;
  };
  const Differences& differences = session.picture().differences;
  count(0, "Under both rules", differences.shared, palette::dim);
  count(1, only(0), differences.only[0], palette::first_only);
  count(2, only(1), differences.only[1], palette::second_only);
}

}  // namespace pixellipse::window
