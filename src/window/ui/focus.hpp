#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "window/platform/keys.hpp"

namespace pixellipse::window {

/// The keyboard's place among the controls. ImGui moves it by the arrow keys within one panel;
/// this adds what it lacks: Tab through all panels, and ← and → on a slider.
class Focus {
 public:
  enum class Kind : std::uint8_t {
    control,
    slider,
    entry,  ///< Of a list: the arrow keys reach it, and Tab passes it by.
  };

  /// Call once a frame, before the panels.
  void begin_frame();

  /// Call after each control, in the order for Tab.
  void add(std::string_view name, Kind kind);

  /// Acts on Tab, and on the arrow keys where ImGui would not. Returns whether it did.
  bool press(const KeyPress& key);

  /// Moves the focus to a control, in the next frame.
  void move_to(std::string name) { wanted_ = std::move(name); }
  [[nodiscard]] bool is_moving() const { return !wanted_.empty(); }
  [[nodiscard]] bool moves_to(std::string_view name) const { return wanted_ == name; }

  /// The name of the control that shows the focus ring; empty if none does.
  [[nodiscard]] std::string_view shown() const;

  /// Whether the key is one by which ImGui works the control in focus, or an open menu or dialog.
  [[nodiscard]] bool needs(const KeyPress& key) const;

  /// The steps that the arrow keys have asked of the slider in focus since the last call.
  [[nodiscard]] int take_steps();

 private:
  struct Place {
    std::string name;
    Kind kind = Kind::control;
    std::size_t stops_before = 0;
  };

  std::vector<std::string> stops_;
  std::optional<Place> place_;
  std::string wanted_;
  std::string shown_;
  int steps_ = 0;
};

}  // namespace pixellipse::window
