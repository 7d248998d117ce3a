#include "window/ui/draw.hpp"

#include <algorithm>
#include <cfloat>

namespace pixellipse::window {
namespace {

/// Fades with a disabled control.
ImU32 packed(Color color) {
  return ImGui::GetColorU32(to_floats(color));
}

ImVec2 whole(ImVec2 point) {
  return {std::round(point.x), std::round(point.y)};
}

void draw_from_atlas(const Bounds& bounds, const Bounds& area, Color color) {
  ImGui::GetWindowDrawList()->AddImage(ImGui::GetIO().Fonts->TexID, bounds.min, bounds.max,
                                       area.min, area.max, packed(color));
}

bool continues_character(char byte) {
  return (static_cast<unsigned char>(byte) & 0xc0) == 0x80;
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

void draw_rounded(const Bounds& bounds, Color color) {
  const ImVec2 min = whole(bounds.min);
  const ImVec2 max = whole(bounds.max);
  const float radius = look().side(Sprite::dot) / 2;
  if (std::min(max.x - min.x, max.y - min.y) < 2 * radius) {
    draw_rect(bounds, color);
    return;
  }
  draw_rect({{min.x + radius, min.y}, {max.x - radius, max.y}}, color);
  const Bounds dot = look().texture_area(Sprite::dot);
  const ImVec2 quarter = middle(dot) - dot.min;
  for (const bool right : {false, true}) {
    const float x = right ? max.x - radius : min.x;
    draw_rect({{x, min.y + radius}, {x + radius, max.y - radius}}, color);
    for (const bool low : {false, true}) {
      const ImVec2 corner{x, low ? max.y - radius : min.y};
      const ImVec2 source = dot.min + ImVec2{right ? quarter.x : 0, low ? quarter.y : 0};
      draw_from_atlas({corner, corner + ImVec2{radius, radius}}, {source, source + quarter}, color);
    }
  }
}

void draw_border(const Bounds& bounds, Color color, float thickness) {
  const auto [min, max] = bounds;
  draw_rect({min, {max.x, min.y + thickness}}, color);
  draw_rect({{min.x, max.y - thickness}, max}, color);
  draw_rect({min, {min.x + thickness, max.y}}, color);
  draw_rect({{max.x - thickness, min.y}, max}, color);
}

void draw_bar(const Bounds& bounds, double share, Color color) {
  const ImVec2 end{std::round(across(bounds, std::clamp(share, 0.0, 1.0))), bounds.max.y};
  if (end.x > bounds.min.x) {
    ImGui::PushClipRect(whole(bounds.min), whole(end), true);
    draw_rounded(bounds, color);
    ImGui::PopClipRect();
  }
}

void draw_line(std::span<const ImVec2> points, Color color) {
  ImGui::GetWindowDrawList()->AddPolyline(points.data(), static_cast<int>(points.size()),
                                          packed(color), ImDrawFlags_None, 1.5F * look().scale());
}

void draw_sprite(Sprite sprite, ImVec2 center, Color color) {
  const float radius = look().side(sprite) / 2;
  draw_from_atlas({whole(center) - ImVec2{radius, radius}, whole(center) + ImVec2{radius, radius}},
                  look().texture_area(sprite), color);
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

float text_width(std::string_view text, Font font) {
  ImFont* face = look().font(font);
  return text.empty() ? 0
                      : face->CalcTextSizeA(size_of(*face), FLT_MAX, 0, text.data(),
                                            text.data() + text.size())
                            .x;
}

std::string elided(std::string_view text, float width, Font font, bool keep_end) {
  constexpr std::size_t longest = 400;  // Bytes: more than any line has room for.
  std::string_view kept = text.substr(0, std::min(text.find('\n'), longest));
  if (kept == text && text_width(kept, font) <= width) {
    return std::string{text};
  }
  while (!kept.empty() && text_width(kept, font) + text_width("…", font) > width) {
    std::size_t cut = keep_end ? 1 : kept.size() - 1;
    while (cut > 0 && cut < kept.size() && continues_character(kept[cut])) {
      cut = keep_end ? cut + 1 : cut - 1;
    }
    kept = keep_end ? kept.substr(cut) : kept.substr(0, cut);
  }
  return keep_end ? "…" + std::string{kept} : std::string{kept} + "…";
}

}  // namespace pixellipse::window
