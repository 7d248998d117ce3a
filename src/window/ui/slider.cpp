#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "window/base/text.hpp"
#include "window/platform/imgui_backend.hpp"
#include "window/ui/controls.hpp"

namespace pixellipse::window {
namespace {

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
  ImGui::PushClipRect({std::round(across(bounds, std::min(share, zero))), bounds.min.y}, bounds.max,
                      true);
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
  const Bounds bounds = draw_frame(width);
  const double before = value;

  // The first click of a double one has moved the slider. The second takes that back, and is given
  // to ImGui as the Ctrl+click that starts typing.
  ImGuiIO& io = ImGui::GetIO();
  const bool control = io.KeyCtrl;
  if (ImGui::IsWindowHovered() && ImGui::IsMouseHoveringRect(bounds.min, bounds.max) &&
      ImGui::IsMouseClicked(ImGuiMouseButton_Left) && !io.WantTextInput) {
    auto& [clicked, old_value] = look().clicked_slider;
    if (ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left) && clicked == name) {
      look().took_back = std::exchange(value, old_value) != old_value;
      io.KeyCtrl = true;
    }
    look().clicked_slider = {name, value};
  }

  // ImGui's slider takes the input, and draws nothing but the text being typed: "##" hides the
  // rest.
  double entered = value;
  const bool changed = without_frame([&] {
    return ImGui::SliderScalar(
        ("##" + name).c_str(), ImGuiDataType_Double, &entered, &scale.low, &scale.high, "##%.10g",
        ImGuiSliderFlags_NoRoundToFormat | (scale.logarithmic ? ImGuiSliderFlags_Logarithmic : 0));
  });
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
