// Marks on the current ImGui window, at screen positions. None takes part in the layout.
// Text is always shown as it is: never as a format, and with any "##" kept.
#pragma once

#include <initializer_list>
#include <span>
#include <string>
#include <string_view>

#include "window/ui/look.hpp"

namespace pixellipse::window {

inline ImVec2 operator+(ImVec2 u, ImVec2 v) {
  return {u.x + v.x, u.y + v.y};
}

inline ImVec2 operator-(ImVec2 u, ImVec2 v) {
  return {u.x - v.x, u.y - v.y};
}

inline ImVec2 to_vector(Point point) {
  return {static_cast<float>(point.x), static_cast<float>(point.y)};
}

inline ImVec2 middle(const Bounds& bounds) {
  return {(bounds.min.x + bounds.max.x) / 2, (bounds.min.y + bounds.max.y) / 2};
}

inline bool overlap(const Bounds& one, const Bounds& other) {
  return one.min.x < other.max.x && other.min.x < one.max.x && one.min.y < other.max.y &&
         other.min.y < one.max.y;
}

/// The square that reaches some points to each side of a centre.
inline Bounds square(ImVec2 center, float reach) {
  return {center - ImVec2{px(reach), px(reach)}, center + ImVec2{px(reach), px(reach)}};
}

/// The coordinate that lies a share of the way across, or up.
[[nodiscard]] float across(const Bounds& bounds, double share);
[[nodiscard]] float up(const Bounds& bounds, double share);

void draw_rect(const Bounds& bounds, Color color);

/// A border of some thickness, inside the bounds.
void draw_border(const Bounds& bounds, Color color, float thickness);

void draw_line(std::span<const ImVec2> points, Color color);

/// How much of a text lies before its position.
inline constexpr float align_left = 0;
inline constexpr float align_center = 0.5F;
inline constexpr float align_right = 1;

/// One line, whose middle is at `at.y`. Returns the x where it ends.
float draw_text(ImVec2 at, std::string_view text, Color color, Font font = Font::body,
                float align = align_left);

/// The same on a dark patch, so that it can be read over a picture.
void draw_tag(ImVec2 at, std::string_view text, Color color, Font font = Font::body,
              float align = align_center);

[[nodiscard]] float text_width(std::string_view text, Font font = Font::body);

/// The first of some texts that is no wider than `width`; empty if all are.
[[nodiscard]] std::string first_that_fits(std::initializer_list<std::string> texts, float width,
                                          Font font = Font::body);

/// The first line of the text, cut to a width with an ellipsis.
[[nodiscard]] std::string elided(std::string_view text, float width, Font font = Font::body);

}  // namespace pixellipse::window
