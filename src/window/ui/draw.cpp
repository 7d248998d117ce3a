#include "window/ui/draw.hpp"

#include <algorithm>
#include <cfloat>

#include "window/base/palette.hpp"

namespace pixellipse::window {
namespace {

/// Fades with a disabled control.
ImU32 packed(Color color) {
  return ImGui::GetColorU32(to_floats(color));
}

ImVec2 whole(ImVec2 point) {
  return {std::round(point.x), std::round(point.y)};
}

}  // namespace

float across(const Bounds& bounds, double share) {
  return bounds.min.x + (bounds.max.x - bounds.min.x) * static_cast<float>(share);
}

float up(const Bounds& bounds, double share) {
  return bounds.max.y - (bounds.max.y - bounds.min.y) * static_cast<float>(share);
}

void draw_rect(const Bounds& bounds, Color color) {
  const ImVec2 min = whole(bounds.min);
  const ImVec2 max = whole(bounds.max);
  if (min.x < max.x && min.y < max.y) {
    ImGui::GetWindowDrawList()->AddRectFilled(min, max, packed(color));
  }
}

void draw_border(const Bounds& bounds, Color color, float thickness) {
  const auto [min, max] = bounds;
  draw_rect({min, {max.x, min.y + thickness}}, color);
  draw_rect({{min.x, max.y - thickness}, max}, color);
  draw_rect({min, {min.x + thickness, max.y}}, color);
  draw_rect({{max.x - thickness, min.y}, max}, color);
}

void draw_line(std::span<const ImVec2> points, Color color) {
  ImGui::GetWindowDrawList()->AddPolyline(points.data(), static_cast<int>(points.size()),
                                          packed(color), ImDrawFlags_None, 1.5F * look().scale());
}

float draw_text(ImVec2 at, std::string_view text, Color color, Font font, float align) {
  ImFont* face = look().font(font);
  const float width = text_width(text, font);
  const ImVec2 start = whole(at - ImVec2{width * align, size_of(*face) / 2});
  if (!text.empty()) {
    ImGui::GetWindowDrawList()->AddText(face, size_of(*face), start, packed(color), text.data(),
                                        text.data() + text.size());
  }
  return start.x + width;
}

void draw_tag(ImVec2 at, std::string_view text, Color color, Font font, float align) {
  const float width = text_width(text, font);
  const ImVec2 left = at - ImVec2{width * align, 0};
  draw_rect({left - ImVec2{px(2), px(7)}, left + ImVec2{width + px(2), px(7)}},
            palette::faded(palette::ink, 190));
  draw_text(left, text, color, font);
}

float text_width(std::string_view text, Font font) {
  ImFont* face = look().font(font);
  return text.empty() ? 0
                      : face->CalcTextSizeA(size_of(*face), FLT_MAX, 0, text.data(),
                                            text.data() + text.size())
                            .x;
}

std::string first_that_fits(std::initializer_list<std::string> texts, float width, Font font) {
  const auto* text = std::ranges::find_if(
      texts, [&](const std::string& candidate) { return text_width(candidate, font) <= width; });
  return text != texts.end() ? *text : "";
}

std::string elided(std::string_view text, float width, Font font) {
  const std::string_view line = text.substr(0, text.find('\n'));
  if (line == text && text_width(line, font) <= width) {
    return std::string{text};
  }
  ImFont* face = look().font(font);
  const char* end = line.data();
  face->CalcTextSizeA(size_of(*face), width - text_width("…", font), 0, line.data(),
                      line.data() + line.size(), &end);
  return std::string{line.data(), end} + "…";
}

}  // namespace pixellipse::window
