// A slider is a number over a thin track. ImGui's own would draw its grip under the number, and
// read a typed "50,000" as 50.
#include <fmt/format.h>
#include <imgui.h>
#include <imgui_stdlib.h>

#include <algorithm>
#include <utility>

#include "window/base/text.hpp"
#include "window/ui/controls.hpp"

namespace pixellipse::window {
namespace {

double share_of(double value, const Scale& scale) {
  const double within = std::clamp(value, scale.low, scale.high);
  return scale.logarithmic ? std::log(within / scale.low) / std::log(scale.high / scale.low)
                           : (within - scale.low) / std::max(scale.high - scale.low, 1e-9);
}

/// A logarithmic slider stops at round numbers: two significant digits.
double snapped(double value, const Scale& scale) {
  return scale.logarithmic && value >= 100 ? two_digits(value) : rounded(value, scale.parts);
}

double value_at(float x, const Bounds& track, const Scale& scale) {
  const double share = std::clamp((x - track.min.x) / (track.max.x - track.min.x), 0.0F, 1.0F);
  const double value = scale.logarithmic ? scale.low * std::pow(scale.high / scale.low, share)
                                         : scale.low + share * (scale.high - scale.low);
  if (scale.notch > 0) {
    const double notch = rounded(value / scale.notch) * scale.notch;
    if (std::abs(across(track, share_of(notch, scale)) - x) <= px(4)) {
      return notch;
    }
  }
  return snapped(value, scale);
}

/// Some presses of an arrow key on: each is the snap, or on a logarithmic slider about a tenth.
double stepped(double value, int steps, const Scale& scale) {
  const double near = rounded(value + steps / scale.parts, scale.parts);
  const double far = scale.logarithmic ? snapped(value * std::pow(1.1, steps), scale) : near;
  return steps > 0 ? std::max(near, far) : std::min(near, far);
}

void start_typing(const std::string& name, double value) {
  const std::string text = fmt::format("{:.10g}", value);
  look().typing = {
      .name = name, .text = text, .first_text = text, .by_key = !look().focus.shown().empty()};
}

/// Shows the field in the slider's place. Returns a number once one has been entered. Esc brings
/// back the first text, and so changes nothing.
std::optional<double> typed(Look::Typing& typing, float width) {
  if (typing.frames++ == 0) {
    ImGui::SetKeyboardFocusHere();
  }
  ImGui::SetNextItemWidth(width);
  ImGui::InputText(("##typed " + typing.name).c_str(), &typing.text,
                   ImGuiInputTextFlags_AutoSelectAll);
  remember_control(typing.name);
  typing.shown = true;
  if (ImGui::IsItemActive() || (typing.frames < 4 && !ImGui::IsItemDeactivated())) {
    return std::nullopt;
  }
  const Look::Typing ended = std::exchange(typing, {});
  if (ended.by_key && !ImGui::IsAnyMouseDown() && !look().focus.is_moving()) {
    look().focus.move_to(ended.name);
  }
  if (ended.text == ended.first_text) {
    return std::nullopt;
  }
  look().used = ended.name;
  const auto number = parse_number(ended.text);
  if (!number) {
    look().complaint = fmt::format("“{}” is not clearly a number. Write it like 1,200.5 or 12.5.",
                                   ended.text.substr(0, 40));
  }
  return number;
}

/// Acts on the slider's button, which must be the last item.
void follow_mouse(const std::string& name, double& value, const Bounds& track, const Scale& scale) {
  if (!ImGui::IsItemActive() || !ImGui::IsMouseDown(ImGuiMouseButton_Left)) {
    return;
  }
  if (ImGui::IsMouseClicked(ImGuiMouseButton_Left)) {
    // The first click of a double one has moved the slider, and the second takes that back.
    auto& [clicked, old_value] = look().clicked_slider;
    const bool twice = ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left) && clicked == name;
    look().took_back = twice && std::exchange(value, old_value) != old_value;
    look().clicked_slider = {name, value};
    if (twice || ImGui::GetIO().KeyCtrl) {
      start_typing(name, value);
      return;
    }
  }
  value = value_at(ImGui::GetIO().MousePos.x, track, scale);
}

void draw_slider(double value, const Bounds& track, const Scale& scale) {
  const Bounds frame = last_bounds();
  const float zero = across(track, share_of(std::max(scale.low, 0.0), scale));
  const float x = across(track, share_of(value, scale));
  draw_rect(track, palette::faded(palette::text, 24));
  draw_rect({{std::min(zero, x), track.min.y}, {std::max(zero, x), track.max.y}},
            palette::chosen_hovered);
  draw_rect({{x - px(4), frame.max.y - px(5)}, {x + px(4), frame.max.y}}, palette::blue);
  const std::string text = fmt::format("{}{}{}{}", scale.prefix, scale.prefix.empty() ? "" : "  ",
                                       decimal(value), scale.unit);
  draw_text(middle(frame) - ImVec2{0, px(2)}, elided(text, frame.max.x - frame.min.x),
            palette::text, Font::body, align_center);
}

void explain(std::string_view explanation) {
  tip(fmt::format("{}\n{} to type a value.", explanation,
                  look().by_finger() ? "Tap twice" : "Double-click"));
}

}  // namespace

bool slider(const std::string& name, double& value, const Scale& scale, float width) {
  const double before = value;
  width = width > 0 ? width : room();
  std::optional<double> entered;
  if (look().typing.name == name) {
    entered = typed(look().typing, width);
  } else {
    ImGui::PushStyleColor(ImGuiCol_ButtonActive, to_floats(palette::hovered));
    const bool pressed = ImGui::Button(("##" + name).c_str(), {width, 0});
    ImGui::PopStyleColor();
    remember_control(name, Focus::Kind::slider);
    const auto [min, max] = last_bounds();
    const Bounds track{{min.x + px(4), max.y - px(3)}, {max.x - px(4), max.y - px(1)}};
    follow_mouse(name, value, track, scale);
    if (pressed && !ImGui::IsMouseReleased(ImGuiMouseButton_Left)) {
      start_typing(name, value);
    }
    if (const int steps = ImGui::IsItemFocused() ? look().focus.take_steps() : 0; steps != 0) {
      entered = stepped(value, steps, scale);
      look().used = name;
    }
    draw_slider(value, track, scale);
  }
  value = entered ? std::clamp(*entered, scale.least, scale.most) : value;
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
