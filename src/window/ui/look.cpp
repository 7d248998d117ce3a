#include "window/ui/look.hpp"

#include <algorithm>
#include <initializer_list>

#include "pixellipse/draw.hpp"
#include "window/base/palette.hpp"
#include "window/platform/typeface.hpp"

namespace pixellipse::window {
namespace {

/// Latin, Greek and Cyrillic for names and titles, then punctuation, arrows and mathematics.
constexpr std::array<ImWchar, 17> all_glyphs{0x20,   0x17f,  0x391,  0x3c9,  0x400,  0x45f,
                                             0x2013, 0x203a, 0x2070, 0x2079, 0x2190, 0x2193,
                                             0x2212, 0x221e, 0x2264, 0x2265, 0};
constexpr std::array<ImWchar, 5> number_glyphs{0x20, 0x39, 0x2013, 0x2013, 0};

void draw_logo(const Surface& surface, double radius, Color color) {
  const double middle = (surface.width() - 1) / 2.0;
  draw(surface,
       {.ellipse = Ellipse::from_radii({middle, middle}, radius, radius / 2, Degrees{-35}),
        .style = Style::stroke,
        .antialias = true,
        .thickness = Thickness{radius / 4.5}},
       color);
}

void draw_sprite(Sprite sprite, const Surface& mask) {
  constexpr Color white{255, 255, 255};
  const double radius = mask.width() / 2.0;
  const auto circle = [radius](double x, double size) {
    return Ellipse::from_radii({x - 0.5, radius - 0.5}, size, size);
  };
  if (sprite == Sprite::logo) {
    draw_logo(mask, 0.95 * radius, white);
  } else if (sprite == Sprite::ring) {
    draw(mask,
         {.ellipse = circle(radius, 0.9 * radius),
          .style = Style::stroke,
          .antialias = true,
          .thickness = Thickness{radius / 6}},
         white);
  } else if (sprite == Sprite::play || sprite == Sprite::back) {
    // A triangle is a slice of a circle whose rim lies outside the square.
    const bool right = sprite == Sprite::play;
    const double towards = right ? 180 : 0;
    draw(mask,
         {.ellipse = circle(right ? 2 * radius : 0, 4 * radius),
          .style = Style::interior,
          .antialias = true,
          .arc = {Degrees{towards - 26.5}, Degrees{towards + 26.5}}},
         white);
  } else {
    draw(mask, {.ellipse = circle(radius, radius), .style = Style::interior, .antialias = true},
         white);
  }
}

ImGuiStyle make_style() {
  ImGuiStyle style;
  style.WindowPadding = {px(12), px(10)};
  style.FramePadding = {px(8), px(4)};
  style.ItemSpacing = {px(6), px(5)};
  style.ItemInnerSpacing = {px(6), px(4)};
  style.WindowMinSize = {1, 1};
  style.WindowBorderSize = 1;
  style.PopupBorderSize = 1;
  style.ScrollbarSize = px(10);
  style.ScrollbarRounding = 0;
  style.GrabMinSize = 1;
  style.DisabledAlpha = 0.4F;
  style.AntiAliasedLinesUseTex = false;

  const auto set = [&style](std::initializer_list<ImGuiCol> parts, Color color) {
    for (const ImGuiCol part : parts) {
      style.Colors[part] = to_floats(color);
    }
  };
  set({ImGuiCol_Text}, palette::text);
  set({ImGuiCol_TextDisabled}, palette::dim);
  set({ImGuiCol_WindowBg, ImGuiCol_PopupBg}, palette::popup);
  set({ImGuiCol_Border, ImGuiCol_Separator, ImGuiCol_ScrollbarGrab}, palette::hovered);
  set({ImGuiCol_FrameBg, ImGuiCol_Button}, palette::control);
  set({ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive, ImGuiCol_ButtonHovered, ImGuiCol_Header},
      palette::hovered);
  set({ImGuiCol_HeaderHovered, ImGuiCol_HeaderActive, ImGuiCol_ButtonActive}, palette::chosen);
  set({ImGuiCol_TextSelectedBg}, palette::faded(palette::blue, 90));
  set({ImGuiCol_ScrollbarGrabHovered, ImGuiCol_ScrollbarGrabActive}, palette::faint);
  set({ImGuiCol_MenuBarBg, ImGuiCol_ScrollbarBg, ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive},
      {0, 0, 0, 0});
  set({ImGuiCol_NavHighlight}, palette::blue);
  set({ImGuiCol_ModalWindowDimBg}, {0, 0, 0, 150});
  return style;
}

}  // namespace

Look::Look() {
  ImGui::GetIO().UserData = this;
}

bool Look::set_scale(double scale) {
  if (static_cast<float>(scale) == scale_) {
    return false;
  }
  scale_ = static_cast<float>(scale);
  ImGui::GetStyle() = make_style();
  build_atlas();
  return true;
}

void Look::build_atlas() {
  const Typeface& face = typeface();
  const std::array<FontRequest, 4> fonts{
      {{.file = face.regular, .size = px(16) * face.size, .glyphs = all_glyphs.data()},
       {.file = face.bold, .size = px(16) * face.size, .glyphs = all_glyphs.data()},
       {.file = face.regular, .size = px(14) * face.size, .glyphs = all_glyphs.data()},
       {.file = face.bold,
        .size = px(34) * face.size,
        .glyphs = number_glyphs.data(),
        .even_digits = false}}};
  // Half of each sprite's side, in the order of `Sprite`.
  std::vector<int> sides;
  for (const float radius : {4.0F, 5.0F, 7.0F, 9.0F, 11.0F, 5.0F, 5.0F}) {
    sides.push_back(2 * static_cast<int>(px(radius)));
  }
  atlas_ = window::build_atlas(fonts, sides, [](std::size_t index, const Surface& mask) {
    draw_sprite(static_cast<Sprite>(index), mask);
  });
}

void Look::begin_frame() {
  const ImGuiIO& io = ImGui::GetIO();
  const bool stirs = std::abs(io.MouseDelta.x) + std::abs(io.MouseDelta.y) > px(2) ||
                     ImGui::IsAnyMouseDown() || io.MouseWheel != 0;
  rest_seconds_ = stirs ? 0 : rest_seconds_ + io.DeltaTime;
  landmarks.clear();
  used.clear();
  took_back = false;
  focus.begin_frame();
}

void Look::hide_tips() {
  rest_seconds_ = focus.shown().empty() ? -HUGE_VALF : -1;
}

Bounds Look::texture_area(Sprite sprite) const {
  const Atlas::Square& square = atlas_.squares[static_cast<std::size_t>(sprite)];
  return {square.min, square.max};
}

float Look::side(Sprite sprite) const {
  return static_cast<float>(atlas_.squares[static_cast<std::size_t>(sprite)].side);
}

Look& look() {
  return *static_cast<Look*>(ImGui::GetIO().UserData);
}

float px(float points) {
  return std::round(points * look().scale());
}

ImVec4 to_floats(Color color) {
  const auto share = [](std::uint8_t channel) { return static_cast<float>(channel) / 255; };
  return {share(color.red), share(color.green), share(color.blue), share(color.alpha)};
}

Image icon() {
  Image image;
  image.resize({64, 64});
  clear(image.surface(), palette::panel);
  draw_logo(image.surface(), 25, palette::amber);
  return image;
}

}  // namespace pixellipse::window
