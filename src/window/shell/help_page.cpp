#include "window/commands.hpp"
#include "window/shell/parts.hpp"

namespace pixellipse::window {
namespace {

void column(const char* name, float width, void (*rows)()) {
  ImGui::BeginChild(name, {width, px(336)}, {}, ImGuiWindowFlags_NoScrollbar);
  rows();
  ImGui::EndChild();
}

void keys(std::string_view title, std::initializer_list<Group> groups) {
  heading(title);
  for (const Group group : groups) {
    for (const Command& command : commands()) {
      if (command.group == group) {
        fact(command.name, command.shortcut);
      }
    }
  }
}

}  // namespace

void help_page(Session& session) {
  paragraph(
      "Every ellipse on the canvas is written into a plain block of memory, pixel by pixel, "
      "by the integer algorithm of David Eberly's 1999 paper and its tuned descendants. Zoom "
      "in to see those pixels against the true curve.",
      palette::dim, Font::body);
  block(px(6));
  const float width = std::floor((room() - 2 * px(32)) / 3);
  column("mouse", width, [] {
    heading("Mouse");
    fact("Move, stretch or turn", "Drag a handle");
    fact("In 1/16 pixel", "Shift+drag");
    fact("Select a shape", "Click it");
    fact("Zoom", "Scroll");
    fact("Pan", "Drag the canvas");
    fact("Type into a slider", "Ctrl+click");
    fact("Open a scene", "Drop its file");
    keys("Tabs", {Group::tabs});
  });
  ImGui::SameLine(0, px(32));
  column("view", width, [] {
    keys("View", {Group::view, Group::keys});
    fact("Close, or stop measuring", "Esc");
  });
  ImGui::SameLine(0, px(32));
  column("edit", width, [] {
    keys("Edit", {Group::edit});
    keys("File", {Group::file});
  });
  ImGui::SetCursorPosX(ImGui::GetCursorPosX() + room() - px(96));
  if (button("Close", px(96), Emphasis::strong)) {
    session.help = false;
  }
}

}  // namespace pixellipse::window
