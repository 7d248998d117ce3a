#include "window/ui/controls.hpp"

#include <imgui_stdlib.h>

#include <algorithm>
#include <array>

namespace pixellipse::window {

float list_spacing() {
  return std::max(px(10), 2 * ImGui::GetStyle().FramePadding.y);
}

bool button(const std::string& name, float width, Emphasis emphasis, const std::string& text) {
  const bool strong = emphasis == Emphasis::strong;
  ImGui::PushStyleColor(ImGuiCol_Button, to_floats(strong ? palette::chosen : palette::control));
  ImGui::PushStyleColor(ImGuiCol_ButtonHovered,
                        to_floats(strong ? palette::chosen_hovered : palette::hovered));
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, ImGui::GetStyle().FramePadding.y});
  const bool pressed = ImGui::Button(((text.empty() ? name : text) + "###" + name).c_str(),
                                     {width > 0 ? width : room(), 0});
  ImGui::PopStyleVar();
  ImGui::PopStyleColor(2);
  remember_control(name);
  return pressed;
}

bool hit_area(const std::string& name, ImVec2 size, Focus::Kind kind) {
  ImGui::PushStyleColor(ImGuiCol_HeaderHovered, to_floats(palette::control));
  ImGui::PushStyleColor(ImGuiCol_HeaderActive, to_floats(palette::hovered));
  const bool pressed = ImGui::Selectable(("##" + name).c_str(), false, 0, size);
  ImGui::PopStyleColor(2);
  remember_control(name, kind);
  return pressed;
}

bool checkbox(const std::string& name, bool& value) {
  const bool pressed = ImGui::Checkbox(name.c_str(), &value);
  remember_control(name);
  return pressed;
}

bool color_button(const std::string& name, Color& color, float width) {
  const ImVec4 floats = to_floats(palette::faded(color, 255));
  if (ImGui::ColorButton(name.c_str(), floats,
                         ImGuiColorEditFlags_NoTooltip | ImGuiColorEditFlags_NoDragDrop,
                         {width, 0})) {
    ImGui::OpenPopup(name.c_str());
  }
  remember_control(name);
  if (!ImGui::BeginPopup(name.c_str(), ImGuiWindowFlags_NoMove)) {
    return false;
  }
  std::array channels{floats.x, floats.y, floats.z};
  ImGui::SetNextItemWidth(px(200));
  const bool changed =
      ImGui::ColorPicker3("##picker", channels.data(),
                          ImGuiColorEditFlags_NoSidePreview | ImGuiColorEditFlags_NoSmallPreview |
                              ImGuiColorEditFlags_DisplayHex | ImGuiColorEditFlags_NoOptions);
  remember(name + "/picker");
  const auto [min, max] = last_bounds();
  look().pad = {static_cast<int>(min.x), static_cast<int>(min.y), static_cast<int>(max.x - min.x),
                static_cast<int>(max.y - min.y)};
  ImGui::EndPopup();
  if (changed) {
    const auto byte = [](float share) {
      return static_cast<std::uint8_t>(std::lround(share * 255));
    };
    color = {byte(channels[0]), byte(channels[1]), byte(channels[2]), color.alpha};
  }
  return changed;
}

bool text_field(const std::string& name, std::string& text, const char* hint) {
  if (look().focus.moves_to(name)) {
    ImGui::SetKeyboardFocusHere();
  }
  ImGui::SetNextItemWidth(room());
  const bool entered = ImGui::InputTextWithHint(
      ("##" + name).c_str(), hint, &text,
      ImGuiInputTextFlags_AutoSelectAll | ImGuiInputTextFlags_EnterReturnsTrue);
  remember_control(name);
  return entered;
}

bool section(const std::string& name, const std::string& title, bool open_at_first) {
  ImGui::PushFont(look().font(Font::strong));
  ImGui::PushStyleColor(ImGuiCol_Header, to_floats(palette::backdrop));
  const bool open = ImGui::CollapsingHeader((title + "###" + name).c_str(),
                                            open_at_first ? ImGuiTreeNodeFlags_DefaultOpen : 0);
  ImGui::PopStyleColor();
  ImGui::PopFont();
  remember_control(name);
  return open;
}

bool segments(const std::string& name, std::size_t& chosen, std::span<const Option> options) {
  const std::size_t before = chosen;
  // Each takes its text's width, and an equal part of what is left.
  float spare = room();
  for (const Option& option : options) {
    spare -= text_width(option.name) + 1;
  }
  const float padding = std::floor(spare / static_cast<float>(options.size()));
  for (std::size_t index = 0; const Option& option : options) {
    if (index > 0) {
      ImGui::SameLine(0, 1);
    }
    const float width = index + 1 < options.size() ? text_width(option.name) + padding : 0;
    ImGui::BeginDisabled(!option.enabled);
    if (button(name + '/' + option.name, width,
               index == before ? Emphasis::strong : Emphasis::normal, option.name)) {
      chosen = index;
    }
    ImGui::EndDisabled();
    tip(option.explanation);
    ++index;
  }
  return chosen != before;
}

bool dropdown(const std::string& name, std::size_t& chosen, std::span<const Option> options,
              float width) {
  const Option& shown = options[chosen];
  bool picked = false;
  ImGui::SetNextItemWidth(width > 0 ? width : room());
  if (ImGui::BeginCombo(("##" + name).c_str(), shown.name.c_str(), ImGuiComboFlags_HeightLargest)) {
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {px(12), list_spacing()});
    for (std::size_t index = 0; index < options.size(); ++index) {
      if (ImGui::Selectable(options[index].name.c_str(), index == chosen)) {
        chosen = index;
        picked = true;
      }
      if (index == chosen) {
        ImGui::SetItemDefaultFocus();
      }
      remember_control(name + '/' + options[index].name);
      tip(options[index].explanation);
    }
    ImGui::PopStyleVar();
    ImGui::EndCombo();
  }
  remember_control(name);
  tip(shown.explanation);
  return picked;
}

}  // namespace pixellipse::window
