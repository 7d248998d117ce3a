#include "window/commands.hpp"
#include "window/shell/panels.hpp"
#include "window/ui/controls.hpp"

namespace pixellipse::window {
namespace {

/// Like `ImGui::BeginMenu`, with the title a landmark.
bool begin_menu(const char* title) {
  const float x = ImGui::GetCursorScreenPos().x;
  look().landmarks[title] = {{x, px(12)}, {x + text_width(title), px(28)}};
  const bool open = ImGui::BeginMenu(title);
  if (!open) {
    look().focus.add(title, Focus::Kind::control);
  }
  return open;
}

void command_menu(const char* title, Group group, Session& session, Files& files) {
  if (!begin_menu(title)) {
    return;
  }
  for (const Command& command : commands()) {
    if (command.group == group) {
      if (ImGui::MenuItem(command.name, command.shown_shortcut(), false,
                          command.enabled(session))) {
        command.run(session, files);
      }
      remember_control(command.name);
    }
  }
  ImGui::EndMenu();
}

void scenes_menu(const Session& session, Files& files,
                 std::span<const scene::BundledScene> scenes) {
  if (!begin_menu("Scenes")) {
    return;
  }
  for (const scene::BundledScene& scene : scenes) {
    if (ImGui::MenuItem(scene.title.c_str(), nullptr, scene.title == session.document.name())) {
      files.open_example(scene.path);
    }
    remember_control(scene.title);
    tip(scene.description);
  }
  if (scenes.empty()) {
    ImGui::MenuItem("No scenes are installed", nullptr, false, false);
  }
  ImGui::EndMenu();
}

}  // namespace

void menu_panel(const Rect& area, Session& session, Files& files,
                std::span<const scene::BundledScene> scenes, ImTextureID logo) {
  const float spacing = list_spacing();
  const float padding = (static_cast<float>(area.height) - ImGui::GetFontSize()) / 2;
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, std::max(std::floor(padding), 0.0F)});
  const Panel panel{"menu", area, {0, 0}, ImGuiWindowFlags_MenuBar | ImGuiWindowFlags_NoScrollbar};
  if (ImGui::BeginMenuBar()) {
    const float y = middle(panel.bounds).y;
    const ImVec2 corner{px(14), std::round(y - px(12))};
    ImGui::GetWindowDrawList()->AddImage(logo, corner, corner + ImVec2{px(24), px(24)});
    const bool has_room = static_cast<float>(area.width) >= px(480);
    ImGui::SetCursorPosX(
        has_room ? draw_text({px(44), y}, "Pixellipse", palette::text, Font::strong) + px(20)
                 : px(48));

    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {px(10), spacing});
    command_menu("File", Group::file, session, files);
    command_menu("Edit", Group::edit, session, files);
    command_menu("View", Group::view, session, files);
    scenes_menu(session, files, scenes);
    session.help = ImGui::MenuItem("Help") || session.help;
    remember_control("Help");
    ImGui::PopStyleVar();

    const float right = panel.bounds.max.x - px(14);
    const float width = right - ImGui::GetCursorScreenPos().x - px(2);
    const std::string state =
        session.shown().unsaved() ? first_that_fits({"edited", "•"}, width + px(10)) : "";
    draw_text({right, y}, state, palette::amber, Font::body, align_right);
    if (!has_room && state.empty()) {
      draw_text({right, y}, first_that_fits({"Pixellipse"}, width, Font::strong), palette::text,
                Font::strong, align_right);
    } else if (const float taken = state.empty() ? 0 : text_width(state) + px(12);
               width - taken >= px(54)) {
      draw_text({right - taken, y}, elided(session.shown().name(), width - taken - px(14)),
                palette::dim, Font::body, align_right);
    }
    ImGui::EndMenuBar();
  }
  ImGui::PopStyleVar();
}

}  // namespace pixellipse::window
