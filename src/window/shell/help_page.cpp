#include "window/commands.hpp"
#include "window/shell/panels.hpp"
#include "window/ui/controls.hpp"

namespace pixellipse::window {
namespace {

void fact(std::string_view name, std::string_view value) {
  const Bounds row = block(px(15));
  draw_text({row.min.x, middle(row).y}, name, palette::dim);
  draw_text({row.max.x, middle(row).y}, value, palette::text, Font::body, align_right);
}

void keys(std::string_view title, std::initializer_list<Group> groups) {
  heading(title);
  for (const Group group : groups) {
    for (const Command& command : commands()) {
      if (command.group == group && *command.shortcut != '\0') {
        fact(command.name, command.shortcut);
      }
    }
  }
}

void finger_help() {
  heading("Fingers");
  fact("Move, stretch or turn", "Drag a handle");
  fact("Select a shape", "Tap it");
  fact("Step through a loop", "Tap its rate");
  fact("Zoom", "Pinch the canvas");
  fact("Pan", "Drag the canvas");
  fact("Reach more controls", "Swipe up");
  fact("Move a slider", "Drag sideways");
  fact("Type into a slider", "Tap twice");
  fact("Have something explained", "Hold it");
}

void mouse_and_key_help() {
  if (!ImGui::BeginTable("keys", room() >= px(720) ? 3 : 1)) {
    return;
  }
  ImGui::TableNextColumn();
  heading("Mouse");
  fact("Move, stretch or turn", "Drag a handle");
  fact("In 1/16 pixel", "Shift+drag");
  fact("Select a shape", "Click it");
  fact("Step through a loop", "Click its rate");
  fact("Zoom", "Scroll");
  fact("Pan", "Drag the canvas");
  fact("Type into a slider", "Double-click");
  fact("Open a scene", "Drop its file");
  fact("Have something explained", "Rest on it");
  heading("Controls");
  fact("Next, previous", "Tab, Shift+Tab");
  fact("Press it, or type into it", "Enter");
  fact("Move a slider", "← →");
  fact("Ten times as far", "Shift+← →");
  fact("The menus", "F10");
  fact("Leave, close or stop", "Esc");
  keys("Tabs", {Group::tabs});
  ImGui::TableNextColumn();
  keys("View", {Group::view, Group::keys});
  ImGui::TableNextColumn();
  keys("Edit", {Group::edit});
  keys("File", {Group::file});
  ImGui::EndTable();
}

}  // namespace

void help_page(Session& session) {
  // Beside the title, since the foot of the page may be out of sight.
  const ImVec2 start = ImGui::GetCursorPos();
  ImGui::SetCursorPos({start.x + room() - px(72), start.y - px(6) - ImGui::GetFrameHeight()});
  if (button("Close", px(72), Emphasis::strong)) {
    session.help = false;
  }
  ImGui::SetCursorPos(start);
  paragraph(
      "Every ellipse on the canvas is written into a plain block of memory, pixel by pixel, "
      "by the integer algorithm of David Eberly's 1999 paper and its tuned descendants. Zoom "
      "in to see those pixels against the true curve. A kernel is one build of that code: Scalar "
      "is plain C++, and a vector kernel decides several pixels at once.",
      palette::dim, Font::body);
  block(px(6));
  ImGui::PushStyleVar(ImGuiStyleVar_CellPadding, {px(14), 0});
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {px(6), px(3)});
  look().by_finger() ? finger_help() : mouse_and_key_help();
  ImGui::PopStyleVar(2);
}

}  // namespace pixellipse::window
