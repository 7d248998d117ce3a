// The controls. Each returns whether it was used, and is remembered among the landmarks under its
// name. A width of 0 is the rest of the line.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

#include "window/ui/blocks.hpp"

namespace pixellipse::window {

struct Option {
  std::string name;
  std::string_view explanation{};
};

enum class Emphasis : std::uint8_t { quiet, normal, strong };

/// An empty button, for the caller to draw on within `last_bounds()`.
bool blank_button(const std::string& name, float width, Emphasis emphasis = Emphasis::normal);
bool button(const std::string& name, float width = 0, Emphasis emphasis = Emphasis::normal);

/// Shows "pause" while `playing`, and "play" otherwise.
bool play_button(const std::string& name, bool playing, Emphasis emphasis);

/// Points back, or on.
bool arrow_button(const std::string& name, Sprite arrow);
bool toggle(const std::string& name, bool& value);
bool color_button(const std::string& name, Color& color, float width);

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

struct Scale {
  double low = 0;  ///< Of what dragging reaches.
  double high = 1;
  std::string_view unit{};
  double least = low;  ///< Of what typing reaches.
  double most = high;
  double parts = 1;  ///< Dragging snaps to 1/`parts`.
  bool logarithmic = false;
  std::string_view prefix{};
};

/// Ctrl+click types a value.
bool slider(const std::string& name, double& value, const Scale& scale, float width = 0);

/// A label, then one slider of the same name, both with the explanation.
bool slider_row(const std::string& name, double& value, const Scale& scale,
                std::string_view explanation);

}  // namespace pixellipse::window
