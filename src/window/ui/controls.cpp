#include "window/ui/controls.hpp"

#include <imgui_stdlib.h>

#include <algorithm>
#include <array>

namespace pixellipse::window {

Bounds draw_frame(float width) {
  width = width > 0 ? width : room();
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const Bounds bounds{corner, corner + ImVec2{width, ImGui::GetFrameHeight()}};
  const bool hovered =
      ImGui::IsWindowHovered() && ImGui::IsMouseHoveringRect(bounds.min, bounds.max);
  draw_rounded(bounds, hovered ? palette::hovered : palette::control);
  ImGui::SetNextItemWidth(width);
  return bounds;
}

bool hit_area(const std::string& name, ImVec2 size, Focus::Kind kind) {
  const bool pressed = without_frame([&] { return ImGui::Button(("##" + name).c_str(), size); });
  remember_control(name, kind);
  return pressed;
}

bool blank_button(const std::string& name, float width, Emphasis emphasis) {
  const bool pressed = hit_area(name, {width > 0 ? width : room(), ImGui::GetFrameHeight()});
  const bool hovered = ImGui::IsItemHovered();
  if (emphasis == Emphasis::strong) {
    draw_rounded(last_bounds(), hovered ? palette::chosen_hovered : palette::chosen);
  } else if (hovered || emphasis == Emphasis::normal) {
    draw_rounded(last_bounds(), hovered ? palette::hovered : palette::control);
  }
  return pressed;
}

bool button(const std::string& name, float width, Emphasis emphasis) {
  const bool pressed = blank_button(name, width, emphasis);
  draw_text(middle(last_bounds()), name, palette::text, Font::body, align_center);
  return pressed;
}

bool play_button(const std::string& name, bool playing, Emphasis emphasis) {
  const bool pressed = blank_button(name, px(emphasis == Emphasis::strong ? 44 : 28), emphasis);
  const ImVec2 center = middle(last_bounds());
  if (playing) {
    for (const float x : {-px(4), px(1)}) {
      draw_rect({center + ImVec2{x, -px(5)}, center + ImVec2{x + px(3), px(5)}}, palette::text);
    }
  } else {
    draw_sprite(Sprite::play, center + ImVec2{px(1), 0}, palette::text);
  }
  return pressed;
}

bool arrow_button(const std::string& name, Sprite arrow) {
  ImGui::PushButtonRepeat(true);
  const bool pressed = blank_button(name, px(26));
  ImGui::PopButtonRepeat();
  draw_sprite(arrow, middle(last_bounds()), palette::dim);
  return pressed;
}

bool toggle(const std::string& name, bool& value) {
  const bool pressed = hit_area(name, {px(34) + text_width(name), ImGui::GetFrameHeight()});
  value = value != pressed;
  const ImVec2 left{last_bounds().min.x, middle(last_bounds()).y};
  const float radius = look().side(Sprite::halo) / 2;
  const std::array ends{left + ImVec2{radius, 0}, left + ImVec2{radius + px(12), 0}};
  const Color off = ImGui::IsItemHovered() ? palette::faint : palette::hovered;
  const Color track = value ? palette::chosen_hovered : off;
  draw_rect({ends[0] - ImVec2{0, radius}, ends[1] + ImVec2{0, radius}}, track);
  for (const ImVec2 end : ends) {
    draw_sprite(Sprite::halo, end, track);
  }
  draw_sprite(Sprite::knob, ends[value ? 1 : 0], value ? palette::text : palette::dim);
  draw_text(left + ImVec2{px(34), 0}, name, palette::text);
  return pressed;
}

bool color_button(const std::string& name, Color& color, float width) {
  if (blank_button(name, width)) {
    ImGui::OpenPopup(name.c_str());
  }
  const ImVec2 inset{px(3), px(3)};
  draw_rounded({last_bounds().min + inset, last_bounds().max - inset}, palette::faded(color, 255));
  if (!ImGui::BeginPopup(name.c_str(), ImGuiWindowFlags_NoMove)) {
    return false;
  }
  const ImVec4 floats = to_floats(color);
  std::array channels{floats.x, floats.y, floats.z};
  ImGui::SetNextItemWidth(px(200));
  const bool changed =
      ImGui::ColorPicker3("##picker", channels.data(),
                          ImGuiColorEditFlags_NoSidePreview | ImGuiColorEditFlags_NoSmallPreview |
                              ImGuiColorEditFlags_DisplayHex | ImGuiColorEditFlags_NoOptions);
  remember(name + "/picker");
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
  draw_frame(0);
  if (look().focus.moves_to(name)) {
    ImGui::SetKeyboardFocusHere();
  }
  const bool entered = without_frame([&] {
    return ImGui::InputTextWithHint(
        ("##" + name).c_str(), hint, &text,
        ImGuiInputTextFlags_AutoSelectAll | ImGuiInputTextFlags_EnterReturnsTrue);
  });
  remember_control(name);
  return entered;
}

bool section(const std::string& name, const std::string& title, bool open_at_first) {
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  ImGui::PushFont(look().font(Font::small));
  ImGui::PushStyleColor(ImGuiCol_Text, to_floats(palette::faint));
  ImGui::PushStyleColor(ImGuiCol_Header, 0U);
  ImGui::PushStyleColor(ImGuiCol_HeaderHovered, to_floats(palette::control));
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {px(1), px(5)});
  const bool open = ImGui::CollapsingHeader(("##" + name).c_str(),
                                            open_at_first ? ImGuiTreeNodeFlags_DefaultOpen : 0);
  ImGui::PopStyleVar();
  ImGui::PopStyleColor(3);
  ImGui::PopFont();
  remember_control(name);
  const float y = middle(last_bounds()).y;
  const float end = draw_text({corner.x + px(20), y}, title, palette::text, Font::strong);
  draw_rect({{end + px(10), y}, {corner.x + room(), y + 1}}, palette::line);
  return open;
}

std::size_t page_state(const char* name) {
  return static_cast<std::size_t>(ImGui::GetStateStorage()->GetInt(ImGui::GetID(name)));
}

void set_page_state(const char* name, std::size_t value) {
  ImGui::GetStateStorage()->SetInt(ImGui::GetID(name), static_cast<int>(value));
}

bool segments(const std::string& name, std::size_t& chosen, std::span<const Option> options) {
  const std::size_t before = chosen;
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const Bounds whole{corner, corner + ImVec2{room(), ImGui::GetFrameHeight()}};
  draw_rounded(whole, palette::control);
  // Each takes its text's width, and an equal part of what is left.
  float spare = room();
  for (const Option& option : options) {
    spare -= text_width(option.name);
  }
  float right = corner.x;
  for (std::size_t index = 0; index < options.size(); ++index) {
    const Option& option = options[index];
    const float left = std::round(right);
    right += text_width(option.name) + spare / static_cast<float>(options.size());
    if (index > 0) {
      ImGui::SameLine(0, 0);
    }
    ImGui::BeginDisabled(!option.enabled);
    if (blank_button(name + '/' + option.name, std::max(std::round(right) - left, 1.0F),
                     index == before ? Emphasis::strong : Emphasis::quiet)) {
      chosen = index;
    }
    draw_text(middle(last_bounds()), option.name, index == before ? palette::text : palette::dim,
              Font::body, align_center);
    ImGui::EndDisabled();
    tip(option.explanation);
  }
  return chosen != before;
}

bool dropdown(const std::string& name, std::size_t& chosen, std::span<const Option> options,
              float width) {
  const Bounds bounds = draw_frame(width);
  const float y = middle(bounds).y;
  const Option shown = chosen < options.size() ? options[chosen] : Option{"Choose…"};
  draw_text({bounds.min.x + px(8), y}, elided(shown.name, bounds.max.x - bounds.min.x - px(28)),
            palette::text);
  const int rows = static_cast<int>(px(4));
  for (int row = 0; row < rows; ++row) {
    const ImVec2 center{bounds.max.x - px(12), y + static_cast<float>(row) - px(2)};
    const auto half = static_cast<float>(rows - row);
    draw_rect({center - ImVec2{half, 0}, center + ImVec2{half, 1}}, palette::dim);
  }

  bool picked = false;
  if (without_frame([&] {
        return ImGui::BeginCombo(("##" + name).c_str(), nullptr,
                                 ImGuiComboFlags_NoArrowButton | ImGuiComboFlags_HeightLargest);
      })) {
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {px(12), px(10)});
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
