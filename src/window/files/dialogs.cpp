#include <fmt/format.h>
#include <imgui.h>

#include <algorithm>

#include "system/system.hpp"
#include "window/shell/panels.hpp"
#include "window/ui/controls.hpp"

namespace pixellipse::window {
namespace {

/// Shows `contents` in a modal window for as long as it is `due`.
template <class Contents>
void dialog(const char* name, bool due, std::string_view title, float width, Contents contents) {
  if (due && !ImGui::IsPopupOpen(name)) {
    ImGui::OpenPopup(name);
  }
  const ImVec2 screen = ImGui::GetIO().DisplaySize;
  ImGui::SetNextWindowPos({screen.x / 2, screen.y / 2}, ImGuiCond_Always, {0.5F, 0.5F});
  ImGui::SetNextWindowSize({std::min(px(width), screen.x), 0});
  ImGui::SetNextWindowSizeConstraints({0, 0}, screen);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {px(22), px(18)});
  const bool open = ImGui::BeginPopupModal(
      name, nullptr,
      ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove);
  ImGui::PopStyleVar();
  if (!open) {
    return;
  }
  if (due) {
    paragraph(title, palette::text, Font::strong);
    block(1);
    contents();
  } else {
    ImGui::CloseCurrentPopup();
  }
  ImGui::EndPopup();
}

/// Buttons at the right, of which the last accepts. The keyboard starts on the last that loses
/// nothing.
void answer(Files& files, std::initializer_list<std::string> names) {
  block(px(6));
  const float step = px(92) + ImGui::GetStyle().ItemSpacing.x;
  ImGui::SetCursorPosX(ImGui::GetCursorPosX() + room() - px(92) -
                       step * static_cast<float>(names.size() - 1));
  const std::string& last = *std::rbegin(names);
  for (const std::string& name : names) {
    if (button(name, px(92), name == last ? Emphasis::strong : Emphasis::normal)) {
      const auto other = name == "Cancel" ? &Files::cancel : &Files::discard;
      (files.*(name == last ? &Files::accept : other))();
    }
    if (name == (last == "Replace" ? "Cancel" : last)) {
      ImGui::SetItemDefaultFocus();
    }
    ImGui::SameLine();
  }
}

/// One line of the folder's list. Returns whether it was clicked.
bool entry_row(int index, const std::string& text, bool chosen, Color color) {
  ImGui::PushID(index);
  const bool clicked = ImGui::Selectable(
      "", chosen, ImGuiSelectableFlags_DontClosePopups | ImGuiSelectableFlags_AllowDoubleClick);
  ImGui::PopID();
  remember_control("File/" + text, index == 0 ? Focus::Kind::control : Focus::Kind::entry);
  const Bounds row = last_bounds();
  draw_text({row.min.x + px(10), middle(row).y}, elided(text, row.max.x - row.min.x - px(20)),
            color);
  return clicked;
}

void folder_list(Files& files) {
  Chooser& chooser = files.chooser;
  ImGui::PushStyleColor(ImGuiCol_ChildBg, to_floats(palette::backdrop));
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, px(8)});
  ImGui::BeginChild(("list " + chooser.folder().string()).c_str(),
                    {0, std::min(px(240), ImGui::GetIO().DisplaySize.y / 2.5F)});
  if (!chooser.entries().empty()) {  // ImGui 1.92 aborts if no item follows.
    ImGui::SetCursorPosY(px(4));
  }
  std::optional<Chooser::Entry> clicked;
  ImGuiListClipper clipper;
  clipper.Begin(static_cast<int>(chooser.entries().size()));
  while (clipper.Step()) {
    for (int index = clipper.DisplayStart; index < clipper.DisplayEnd; ++index) {
      const Chooser::Entry& entry = chooser.entries()[static_cast<std::size_t>(index)];
      if (entry_row(index, entry.is_file ? entry.name : entry.name + '/',
                    entry.name == chooser.name, entry.is_file ? palette::text : palette::blue)) {
        clicked = entry;
      }
    }
  }
  if (chooser.entries().empty()) {
    draw_text(ImGui::GetWindowPos() + ImVec2{px(10), px(16)},
              chooser.problem().empty() ? "No files of this kind here" : chooser.problem(),
              palette::dim);
  }
  ImGui::EndChild();
  ImGui::PopStyleVar();
  ImGui::PopStyleColor();

  const bool twice = ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left);
  if (clicked && clicked->is_file) {
    const bool again = std::exchange(chooser.name, clicked->name) == clicked->name;
    if ((twice || !look().focus.shown().empty()) && again) {
      files.accept();
    }
  } else if (clicked && !twice) {
    chooser.enter(system::to_path(clicked->name));
  }
}

void folder_page(Files& files) {
  Chooser& chooser = files.chooser;
  if (button("Up", px(44))) {
    chooser.enter("..");
  }
  ImGui::SameLine(0, px(10));
  ImGui::AlignTextToFramePadding();
  paragraph(chooser.folder().string(), palette::dim, Font::body);
  folder_list(files);
  block(1);
}

void name_page(const Session& session, Files& files) {
  Chooser& chooser = files.chooser;
  label("Name", files.prompt() == Prompt::choose ? "A file's name, or a whole path." : "");
  const bool idle =
      !ImGui::IsAnyItemActive() && !ImGui::IsAnyMouseDown() && !ImGui::IsMouseReleased(0);
  if (ImGui::IsWindowAppearing() || (idle && look().focus.shown().empty())) {
    ImGui::SetKeyboardFocusHere();
  }
  // Each folder has a field of its own, or ImGui could restore the text typed to get there.
  ImGui::PushID(chooser.folder().string().c_str());
  if (text_field("Name", chooser.name)) {
    files.accept();
  }
  ImGui::PopID();
  paragraph(session.notices.failure, palette::red, Font::body);
  answer(files, {"Cancel", files.purpose() == Purpose::open ? "Open" : "Save"});
}

}  // namespace

void dialogs(Session& session, Files& files) {
  constexpr std::array titles{"Open a scene", "Save the scene", "Export the framebuffer as PNG",
                              "Export the view as PNG", "Export as CSV"};
  const Prompt prompt = files.prompt();
  const bool failed = prompt == Prompt::none && !session.notices.failure.empty();
  dialog("unsaved", prompt == Prompt::unsaved, "Save your changes first?", 420, [&] {
    paragraph(fmt::format("“{}” has changes that are not saved.", session.document.name()),
              palette::dim, Font::body);
    answer(files, {"Discard", "Cancel", "Save"});
  });
  dialog("choose", prompt == Prompt::choose || prompt == Prompt::name,
         titles[static_cast<std::size_t>(files.purpose())], 560, [&] {
           if (prompt == Prompt::choose) {
             folder_page(files);
           }
           name_page(session, files);
         });
  dialog("overwrite", prompt == Prompt::overwrite, "Replace the file?", 420, [&] {
    paragraph(files.target().string() + " already exists, and what it holds now would be lost.",
              palette::dim, Font::body);
    answer(files, {"Cancel", "Replace"});
  });
  dialog("failure", failed, "That did not work", 480, [&] {
    paragraph(session.notices.failure, palette::red, Font::body);
    answer(files, {"Close"});
  });
  dialog("help", session.help && prompt == Prompt::none && !failed,
         fmt::format("Pixellipse {}", version()), 880, [&] { help_page(session); });
}

}  // namespace pixellipse::window
