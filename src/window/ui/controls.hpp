// ImGui's controls, as the panels use them. Each returns whether it was used, and is remembered
// among the landmarks under its name. A width of 0 is the rest of the line.
#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>

#include "window/ui/blocks.hpp"

namespace pixellipse::window {

struct Option {
  std::string name;
  std::string_view explanation{};
  bool enabled = true;
};

enum class Emphasis : std::uint8_t { normal, strong };

/// The gap between the lines of a menu or a list, which makes each as high as any other control.
[[nodiscard]] float list_spacing();

/// Shows `text`, or else its name.
bool button(const std::string& name, float width = 0, Emphasis emphasis = Emphasis::normal,
            const std::string& text = "");

/// An empty area that lights up under the mouse, for the caller to draw on within `last_bounds()`.
bool hit_area(const std::string& name, ImVec2 size, Focus::Kind kind = Focus::Kind::control);
bool checkbox(const std::string& name, bool& value);
bool color_button(const std::string& name, Color& color, float width);

/// Edits the text as it is typed, and returns whether Enter was pressed.
bool text_field(const std::string& name, std::string& text, const char* hint = "");

/// A heading that folds what follows it. Returns whether that is to be shown.
bool section(const std::string& name, const std::string& title, bool open_at_first);

/// Options side by side, or in a list that drops down. Each is a landmark "name/option".
bool segments(const std::string& name, std::size_t& chosen, std::span<const Option> options);
bool dropdown(const std::string& name, std::size_t& chosen, std::span<const Option> options,
              float width = 0);

/// `segments` for an enumeration whose values are in the order of the options.
template <class Enum>
bool choice(const std::string& name, Enum& value, std::span<const Option> options) {
  auto index = static_cast<std::size_t>(value);
  const bool changed = segments(name, index, options);
  value = static_cast<Enum>(index);
  return changed;
}

/// A label, then a choice of the same name.
template <class Enum>
bool choice_row(const std::string& name, Enum& value, std::span<const Option> options,
                std::string_view explanation) {
  label(name, explanation);
  return choice(name, value, options);
}

struct Scale {
  double low = 0;  ///< Of what dragging reaches.
  double high = 1;
  std::string_view unit{};
  double least = low;  ///< Of what typing reaches.
  double most = high;
  double parts = 1;  ///< Dragging snaps to 1/`parts`.
  bool logarithmic = false;
  std::string_view prefix{};
  double notch = 0;  ///< Dragging rests at each multiple of this, unless it is 0.
};

/// Pixels, which can be typed up to the library's limits.
[[nodiscard]] inline Scale lengths_within(double low, double high) {
  return {
      .low = low, .high = high, .unit = " px", .least = -max_coordinate, .most = max_coordinate};
}

/// A double click, Ctrl+click or Enter types a value.
bool slider(const std::string& name, double& value, const Scale& scale, float width = 0);

/// A label, then one slider of the same name, both with the explanation.
bool slider_row(const std::string& name, double& value, const Scale& scale,
                std::string_view explanation);

/// A label, then a slider for each coordinate, named "name part".
bool pair_row(const std::string& name, Point& value, std::array<Scale, 2> scales,
              std::string_view explanation, std::array<std::string_view, 2> parts = {"x", "y"});

}  // namespace pixellipse::window
