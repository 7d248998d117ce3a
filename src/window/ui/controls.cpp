#include "window/ui/controls.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "window/base/text.hpp"

namespace pixellipse::window {
namespace {

bool hit_area(const std::string& name, float width) {
  const bool pressed =
      ImGui::InvisibleButton(name.c_str(), {width > 0 ? width : room(), ImGui::GetFrameHeight()});
  remember(name);
  return pressed;
}

double share_of(double value, const Scale& scale) {
  if (scale.high <= scale.low) {
    return 1;
  }
  return scale.logarithmic
             ? std::log(std::max(value / scale.low, 1.0)) / std::log(scale.high / scale.low)
             : (value - scale.low) / (scale.high - scale.low);
}

/// Shades from zero to the value, and marks the value on the lower edge, clear of the text.
void draw_level(const Bounds& bounds, double value, const Scale& scale) {
  const double share = std::clamp(share_of(value, scale), 0.0, 1.0);
  const double zero = scale.low < 0 ? share_of(0, scale) : 0;
  ImGui::PushClipRect({across(bounds, std::min(share, zero)), bounds.min.y}, bounds.max, true);
  draw_bar(bounds, std::max(share, zero), palette::faded(palette::blue, 40));
  ImGui::PopClipRect();
  const float x =
      std::max(std::min(across(bounds, share), bounds.max.x - px(8)), bounds.min.x + px(8));
  draw_rect({{x - px(5), bounds.max.y - px(3)}, {x + px(5), bounds.max.y}}, palette::blue);
}

/// A logarithmic slider stops at round numbers: two significant digits.
double snapped(double value, const Scale& scale) {
  if (scale.logarithmic && value >= 100) {
    const double unit = std::pow(10, std::floor(std::log10(value)) - 1);
    return rounded(value / unit) * unit;
  }
  return rounded(value, scale.parts);
}

}  // namespace

bool blank_button(const std::string& name, float width, Emphasis emphasis) {
  const bool pressed = hit_area(name, width);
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
  const bool pressed = hit_area(name, px(34) + text_width(name));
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
    if (blank_button(name + '/' + option.name, std::max(std::round(right) - left, 1.0F),
                     index == before ? Emphasis::strong : Emphasis::quiet)) {
      chosen = index;
    }
    draw_text(middle(last_bounds()), option.name, index == before ? palette::text : palette::dim,
              Font::body, align_center);
    tip(option.explanation);
  }
  return chosen != before;
}

bool dropdown(const std::string& name, std::size_t& chosen, std::span<const Option> options,
              float width) {
  if (blank_button(name, width)) {
    ImGui::OpenPopup(name.c_str());
  }
  const Bounds bounds = last_bounds();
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
  tip(shown.explanation);

  bool picked = false;
  const bool upward = bounds.max.y + px(26) * static_cast<float>(options.size()) + px(12) >
                      ImGui::GetIO().DisplaySize.y;
  ImGui::SetNextWindowPos({bounds.max.x, upward ? bounds.min.y - px(2) : bounds.max.y + px(2)},
                          ImGuiCond_Always, {1, upward ? 1.0F : 0.0F});
  ImGui::SetNextWindowSizeConstraints({bounds.max.x - bounds.min.x, 0}, {px(400), px(400)});
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {px(12), px(10)});
  if (ImGui::BeginPopup(name.c_str(), ImGuiWindowFlags_NoMove)) {
    for (std::size_t index = 0; index < options.size(); ++index) {
      if (ImGui::Selectable(options[index].name.c_str(), index == chosen)) {
        chosen = index;
        picked = true;
      }
      remember(name + '/' + options[index].name);
      tip(options[index].explanation);
    }
    ImGui::EndPopup();
  }
  ImGui::PopStyleVar();
  return picked;
}

bool slider(const std::string& name, double& value, const Scale& scale, float width) {
  width = width > 0 ? width : room();
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const Bounds bounds{corner, corner + ImVec2{width, ImGui::GetFrameHeight()}};
  const bool hovered =
      ImGui::IsWindowHovered() && ImGui::IsMouseHoveringRect(bounds.min, bounds.max);
  draw_rounded(bounds, hovered ? palette::hovered : palette::control);

  // ImGui's slider takes the input, and draws nothing but the text being typed: "##" hides the
  // rest.
  for (const ImGuiCol part : {ImGuiCol_FrameBg, ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive}) {
    ImGui::PushStyleColor(part, 0U);
  }
  ImGui::SetNextItemWidth(width);
  double entered = value;
  const bool changed = ImGui::SliderScalar(
      ("##" + name).c_str(), ImGuiDataType_Double, &entered, &scale.low, &scale.high, "##%.9g",
      ImGuiSliderFlags_NoRoundToFormat | (scale.logarithmic ? ImGuiSliderFlags_Logarithmic : 0));
  ImGui::PopStyleColor(3);
  remember(name);

  const bool typing = ImGui::GetIO().WantTextInput && (ImGui::IsItemActive() || changed);
  const double before = value;
  if (changed && !std::isnan(entered)) {
    value = std::clamp(typing ? entered : snapped(entered, scale), scale.least, scale.most);
  }
  if (!typing) {
    draw_level(bounds, value, scale);
    const std::string text = fmt::format("{}{}", decimal(value), scale.unit);
    const float y = middle(bounds).y;
    draw_text({bounds.min.x + px(8), y}, scale.prefix, palette::dim);
    draw_text({bounds.max.x - px(8), y}, text, palette::text, Font::body, align_right);
  }
  return value != before;
}

bool slider_row(const std::string& name, double& value, const Scale& scale,
                std::string_view explanation) {
  label(name, explanation);
  const bool changed = slider(name, value, scale);
  tip(fmt::format("{}\nCtrl+click to type a value.", explanation));
  return changed;
}

}  // namespace pixellipse::window
