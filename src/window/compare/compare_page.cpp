#include "window/base/text.hpp"
#include "window/document/rows.hpp"
#include "window/shell/panels.hpp"

namespace pixellipse::window {
namespace {

void rule_row(const std::string& name, Rule& rule, Color color) {
  label(name, "The pixels that only this rule selects have this colour.");
  draw_rect(square({last_bounds().max.x - px(6), middle(last_bounds()).y}, 4), color);
  choice(name, rule, rule_options());
}

}  // namespace

void compare_page(Session& session) {
  if (const auto chosen = example_row(session)) {
    session.show_example(*chosen);
  }
  heading("Where two rules differ");
  paragraph(
      "Each outline is drawn under both rules, and the pixels that they share are grey. "
      "Against Published, both get axes rounded to whole pixels.");
  rule_row("First", session.comparer.comparison.rules[0], palette::first_only);
  rule_row("Second", session.comparer.comparison.rules[1], palette::second_only);

  paragraph(
      "As printed, the paper's upright loops can stop before they meet, and its tilted ones can "
      "run past a thin tip. The examples under Show have both faults.");
}

void differences_panel(const Session& session) {
  block(px(3));
  const Verdict verdict = session.verdict();
  constexpr std::array verdicts{"Comparing…", "No outline is in the framebuffer.",
                                "The rules agree on every pixel here.",
                                "The rules differ. ← and → zoom to each place."};
  paragraph(verdicts[static_cast<std::size_t>(verdict)], palette::text, Font::strong);
  const bool has_room = room() >= px(560);
  const auto count = [&](const Option& caption, std::size_t pixels, Color color) {
    ImGui::TableNextColumn();
    paragraph(verdict == Verdict::pending ? "–" : grouped(pixels), color, Font::large);
    paragraph("pixels under " + caption.name, palette::text, Font::body);
    paragraph(has_room ? caption.explanation : "");
  };
  ImGui::PushStyleVar(ImGuiStyleVar_CellPadding, {px(8), px(2)});
  if (ImGui::BeginTable("counts", 3)) {
    const Differences& differences = session.picture().differences;
    count({"both rules"}, differences.shared, palette::dim);
    for (const std::size_t side : {0U, 1U}) {
      const Option& rule =
          rule_options()[static_cast<std::size_t>(session.comparer.comparison.rules[side])];
      count({rule.name + " alone", rule.explanation}, differences.only[side],
            side == 0 ? palette::first_only : palette::second_only);
    }
    ImGui::EndTable();
  }
  ImGui::PopStyleVar();
}

}  // namespace pixellipse::window
