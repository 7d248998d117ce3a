// The parts of a panel that take room in its layout, but no input.
#pragma once

#include <functional>
#include <string_view>

#include "window/base/palette.hpp"
#include "window/ui/draw.hpp"

namespace pixellipse::window {

/// A fixed area of the window, current for as long as this lives.
class Panel {
 public:
  Panel(const char* name, const Rect& area, ImVec2 padding,
        ImGuiWindowFlags flags = ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
  ~Panel();
  Panel(const Panel&) = delete;
  Panel& operator=(const Panel&) = delete;

  const Bounds bounds;
};

/// While this lives, landmarks are named "owner/name", which keeps apart those of two tables.
class Within {
 public:
  explicit Within(std::string_view owner) { look().owner = std::string{owner} + '/'; }
  ~Within() { look().owner.clear(); }
  Within(const Within&) = delete;
  Within& operator=(const Within&) = delete;
};

/// Two parts of a panel, of which the first gets a share of the width. With less than `least`
/// points for both, the second goes under the first.
void side_by_side(const char* name, float share, float least, const std::function<void()>& first,
                  const std::function<void()>& second);

/// The width that is left on the line, and one of some equal parts of it.
[[nodiscard]] float room(int parts = 1);

/// Takes the rest of the line, at some height.
Bounds block(float height);

/// The bounds of the last control or block.
[[nodiscard]] Bounds last_bounds();

/// Records the last item among the look's landmarks; a control is put in the keyboard's reach too.
void remember(std::string_view name);
void remember_control(std::string_view name, Focus::Kind kind = Focus::Kind::control);

/// Shows text beside the mouse at once.
void show_tooltip(std::string_view text);

/// Explains the last control or block, once the mouse rests on it.
void tip(std::string_view text);

/// Starts a section of a panel.
void heading(std::string_view title);

/// Text that wraps at the panel's edge.
void paragraph(std::string_view text, Color color = palette::dim, Font font = Font::small);

/// A paragraph that stands on the top edge of a place, over whatever is there. It takes no input.
void note_above(const Bounds& place, std::string_view text, Color color);

/// Starts a row with a label, leaving the rest of the line to its controls. Of "owner/name" it
/// shows the name.
void label(std::string_view text, std::string_view explanation);

}  // namespace pixellipse::window
