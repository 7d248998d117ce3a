#include "window/ui/look.hpp"

#include <array>
#include <initializer_list>

#include "pixellipse/draw.hpp"
#include "window/base/palette.hpp"
#include "window/platform/typeface.hpp"

namespace pixellipse::window {
namespace {

/// Latin, Greek and Cyrillic for names and titles, then punctuation, arrows and mathematics.
constexpr std::array<ImWchar, 19> all_glyphs{0x20,   0x17f,  0x391,  0x3c9,  0x400,  0x45f,  0x2013,
                                             0x203a, 0x2070, 0x2079, 0x2190, 0x2193, 0x2212, 0x221e,
                                             0x2248, 0x2248, 0x2264, 0x2265, 0};
constexpr std::array<ImWchar, 5> number_glyphs{0x20, 0x39, 0x2013, 0x2013, 0};

/// Corners are square, since SDL's software renderer makes round ones slow and rough.
ImGuiStyle make_style() {
  ImGuiStyle style;
  style.WindowPadding = {px(12), px(10)};
  style.FramePadding.x = px(8);
  style.ItemSpacing = {px(6), px(6)};
  style.ItemInnerSpacing = {px(6), px(4)};
  style.WindowMinSize = {1, 1};
  style.WindowBorderSize = px(1);
  style.PopupBorderSize = px(1);
  style.ScrollbarSize = px(10);
  style.ScrollbarRounding = 0;
  style.GrabMinSize = px(8);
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
  set({ImGuiCol_MenuBarBg, ImGuiCol_ScrollbarBg}, {0, 0, 0, 0});
  set({ImGuiCol_NavHighlight, ImGuiCol_CheckMark}, palette::blue);
  set({ImGuiCol_ModalWindowDimBg}, {0, 0, 0, 150});
  return style;
}

}  // namespace

Look::Look() {
  ImGui::GetIO().UserData = this;
}

void Look::set_scale(double scale, bool for_fingers) {
  if (std::exchange(scale_, static_cast<float>(scale)) != static_cast<float>(scale)) {
    ImGui::GetStyle() = make_style();
    make_fonts();
  }
  ImGui::GetStyle().FramePadding.y =
      for_fingers ? std::ceil((px(32) - size_of(*font(Font::body))) / 2) : px(4);
}

void Look::make_fonts() {
  const Typeface& face = typeface();
  const std::array<FontRequest, 4> fonts{
      {{.file = face.regular, .size = px(16) * face.size, .glyphs = all_glyphs.data()},
       {.file = face.bold, .size = px(16) * face.size, .glyphs = all_glyphs.data()},
       {.file = face.regular, .size = px(14) * face.size, .glyphs = all_glyphs.data()},
       {.file = face.bold,
        .size = px(34) * face.size,
        .glyphs = number_glyphs.data(),
        .even_digits = false}}};
  fonts_ = load_fonts(fonts);
}

void Look::begin_frame(bool by_finger) {
  by_finger_ = by_finger;
  ImGuiIO& io = ImGui::GetIO();
  io.MouseDoubleClickMaxDist = px(by_finger ? 24 : 6);
  const bool stirs = std::abs(io.MouseDelta.x) + std::abs(io.MouseDelta.y) > px(2) ||
                     ImGui::IsAnyMouseDown() || io.MouseWheel != 0;
  rest_seconds_ = stirs ? 0 : rest_seconds_ + io.DeltaTime;
  landmarks.clear();
  last_used = std::exchange(used, {});
  took_back = false;
  pad = {};
  if (typing.frames > 0 && !std::exchange(typing.shown, false)) {
    typing = {};  // Its slider has gone.
  }
  focus.begin_frame();
}

void Look::hide_tips() {
  rest_seconds_ = focus.shown().empty() ? -HUGE_VALF : -1;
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

Image icon(int side) {
  Image image;
  image.resize({side, side});
  clear(image.surface(), palette::panel);
  const double middle = (side - 1) / 2.0;
  const double radius = 0.42 * side;
  draw(image.surface(),
       {.ellipse = Ellipse::from_radii({middle, middle}, radius, radius / 2, Degrees{-35}),
        .style = Style::stroke,
        .antialias = true,
        .thickness = Thickness{radius / 4.5}},
       palette::amber);
  return image;
}

}  // namespace pixellipse::window
