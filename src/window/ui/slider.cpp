#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "window/base/text.hpp"
#include "window/platform/imgui_backend.hpp"
#include "window/ui/controls.hpp"

namespace pixellipse::window {
namespace {

/// ImGui's format for a slider. It shows the text before "##", and is typed into by the rest.
std::string format_of(double value, const Scale& scale) {
  return fmt::format("{}{}{}{}##%.10g", scale.prefix, scale.prefix.empty() ? "" : "  ",
                     decimal(value), scale.unit == "%" ? "%%" : scale.unit);
}

/// A logarithmic slider stops at round numbers: two significant digits.
double snapped(double value, const Scale& scale) {
  return scale.logarithmic && value >= 100 ? two_digits(value) : rounded(value, scale.parts);
}

/// Some presses of an arrow key on: each is the snap, or on a logarithmic slider about a tenth.
double stepped(double value, int steps, const Scale& scale) {
  const double near = rounded(value + steps / scale.parts, scale.parts);
  const double far = scale.logarithmic ? snapped(value * std::pow(1.1, steps), scale) : near;
  return steps > 0 ? std::max(near, far) : std::min(near, far);
}

void explain(std::string_view explanation) {
  tip(fmt::format("{}\nDouble-click to type a value.", explanation));
}

}  // namespace

bool slider(const std::string& name, double& value, const Scale& scale, float width) {
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const ImVec2 size{width > 0 ? width : room(), ImGui::GetFrameHeight()};
  const double before = value;

  // The first click of a double one has moved the slider. The second takes that back, and is given
  // to ImGui as the Ctrl+click that starts typing.
  ImGuiIO& io = ImGui::GetIO();
  const bool control = io.KeyCtrl;
  if (ImGui::IsWindowHovered() && ImGui::IsMouseHoveringRect(corner, corner + size) &&
      ImGui::IsMouseClicked(ImGuiMouseButton_Left) && !io.WantTextInput) {
    auto& [clicked, old_value] = look().clicked_slider;
    if (ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left) && clicked == name) {
      look().took_back = std::exchange(value, old_value) != old_value;
      io.KeyCtrl = true;
    }
    look().clicked_slider = {name, value};
  }

  double entered = value;
  ImGui::SetNextItemWidth(size.x);
  const bool changed = ImGui::SliderScalar(
      ("##" + name).c_str(), ImGuiDataType_Double, &entered, &scale.low, &scale.high,
      format_of(value, scale).c_str(),
      ImGuiSliderFlags_NoRoundToFormat | (scale.logarithmic ? ImGuiSliderFlags_Logarithmic : 0));
  io.KeyCtrl = control;
  const bool typing = last_item_is_typed_into() || (changed && io.WantTextInput);
  remember_control(name, Focus::Kind::slider);

  if (changed && !std::isnan(entered)) {
    value = std::clamp(typing ? entered : snapped(entered, scale), scale.least, scale.most);
  }
  if (const int steps = ImGui::IsItemFocused() ? look().focus.take_steps() : 0; steps != 0) {
    value = std::clamp(stepped(value, steps, scale), scale.least, scale.most);
    look().used = name;
  }
  return value != before;
}

bool slider_row(const std::string& name, double& value, const Scale& scale,
                std::string_view explanation) {
  label(name, explanation);
  const bool changed = slider(name, value, scale);
  explain(explanation);
  return changed;
}

bool pair_row(const std::string& name, Point& value, std::array<Scale, 2> scales,
              std::string_view explanation, std::array<std::string_view, 2> parts) {
  const Point before = value;
  scales[0].prefix = parts[0];
  scales[1].prefix = parts[1];
  label(name, explanation);
  slider(fmt::format("{} {}", name, parts[0]), value.x, scales[0], room(2));
  explain(explanation);
  ImGui::SameLine();
  slider(fmt::format("{} {}", name, parts[1]), value.y, scales[1]);
  explain(explanation);
  return value != before;
}

}  // namespace pixellipse::window
