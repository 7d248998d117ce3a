#include "window/ui/look.hpp"

#include <algorithm>
#include <filesystem>
#include <initializer_list>
#include <string_view>

#include "pixellipse/draw.hpp"
#include "window/base/palette.hpp"

namespace pixellipse::window {
namespace {

/// Latin, Greek and Cyrillic for names and titles, then punctuation, arrows and mathematics.
constexpr std::array<ImWchar, 17> all_glyphs{0x20,   0x17f,  0x391,  0x3c9,  0x400,  0x45f,
                                             0x2013, 0x203a, 0x2070, 0x2079, 0x2190, 0x2193,
                                             0x2212, 0x221e, 0x2264, 0x2265, 0};
constexpr std::array<ImWchar, 5> number_glyphs{0x20, 0x39, 0x2013, 0x2013, 0};

struct Typeface {
  std::string_view regular;
  std::string_view bold;
  float size;  ///< Makes the typefaces look equally large.
};

constexpr std::array typefaces{
    Typeface{"opentype/inter/Inter-Regular.otf", "opentype/inter/Inter-SemiBold.otf", 1},
    Typeface{"truetype/dejavu/DejaVuSans.ttf", "truetype/dejavu/DejaVuSans-Bold.ttf", 0.88F},
    Typeface{"dejavu-sans-fonts/DejaVuSans.ttf", "dejavu-sans-fonts/DejaVuSans-Bold.ttf", 0.88F},
    Typeface{"TTF/DejaVuSans.ttf", "TTF/DejaVuSans-Bold.ttf", 0.88F}};

/// The first typeface that is installed, or else ImGui's own.
ImFont* add_font(ImFontAtlas& atlas, bool bold, float size, const ImWchar* glyphs) {
  ImFontConfig config;
  config.OversampleH = 1;  // The software renderer cannot filter, so glyphs sit on whole pixels.
  config.PixelSnapH = true;
  config.RasterizerMultiply = 1.15F;
  for (const Typeface& typeface : typefaces) {
    const auto path =
        std::filesystem::path{"/usr/share/fonts"} / (bold ? typeface.bold : typeface.regular);
    if (std::error_code unknown; is_regular_file(path, unknown)) {
      return atlas.AddFontFromFileTTF(path.c_str(), std::round(size * typeface.size), &config,
                                      glyphs);
    }
  }
  config.SizePixels = 13 * std::max(std::round(size / 16), 1.0F);
  return atlas.AddFontDefault(&config);
}

/// Gives all digits one width, so that changing numbers stand still.
void align_digits(ImFont& font) {
  const float width = font.GetCharAdvance('0');
  for (ImFontGlyph& glyph : font.Glyphs) {
    if (glyph.Codepoint >= '0' && glyph.Codepoint <= '9') {
      const float shift = std::round((width - glyph.AdvanceX) / 2);
      glyph.X0 += shift;
      glyph.X1 += shift;
      glyph.AdvanceX = width;
    }
  }
  font.BuildLookupTable();
}

/// Stand-ins for the signs that ImGui's own font lacks.
void replace_missing_signs(ImFont& font) {
  constexpr std::u16string_view signs = u"σ∞−–…≥←→‹›";
  constexpr std::u16string_view plain = u"s|--.><><>";
  for (std::size_t index = 0; index < signs.size(); ++index) {
    if (font.FindGlyphNoFallback(signs[index]) == nullptr) {
      font.AddRemapChar(signs[index], plain[index]);
    }
  }
}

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
  set({ImGuiCol_MenuBarBg, ImGuiCol_ScrollbarBg, ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive,
       ImGuiCol_NavHighlight},
      {0, 0, 0, 0});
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
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  atlas.Clear();
  fonts_ = {add_font(atlas, false, px(16), all_glyphs.data()),
            add_font(atlas, true, px(16), all_glyphs.data()),
            add_font(atlas, false, px(14), all_glyphs.data()),
            add_font(atlas, true, px(34), number_glyphs.data())};
  // Half of each sprite's side, in the order of `Sprite`.
  std::ranges::transform(std::array{4.0F, 5.0F, 7.0F, 9.0F, 11.0F, 5.0F, 5.0F}, sprites_.begin(),
                         [&atlas](float radius) {
                           const int side = 2 * static_cast<int>(px(radius));
                           return atlas.AddCustomRectRegular(side, side);
                         });

  unsigned char* alpha = nullptr;
  int width = 0;
  atlas.GetTexDataAsAlpha8(&alpha, &width, nullptr);
  for (std::size_t index = 0; index < sprites_.size(); ++index) {
    const ImFontAtlasCustomRect& area = *atlas.GetCustomRectByIndex(sprites_[index]);
    draw_sprite(static_cast<Sprite>(index), {alpha + std::ptrdiff_t{area.Y} * width + area.X,
                                             area.Width, area.Height, width, Format::alpha8});
  }
  for (ImFont* font : fonts_) {
    if (font != fonts_.back()) {
      align_digits(*font);
      replace_missing_signs(*font);
    }
  }
}

void Look::begin_frame() {
  const ImGuiIO& io = ImGui::GetIO();
  const bool stirs = std::abs(io.MouseDelta.x) + std::abs(io.MouseDelta.y) > px(2) ||
                     ImGui::IsAnyMouseDown() || io.MouseWheel != 0;
  rest_seconds_ = stirs ? 0 : rest_seconds_ + io.DeltaTime;
  landmarks.clear();
}

Bounds Look::texture_area(Sprite sprite) const {
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  Bounds area;
  atlas.CalcCustomRectUV(atlas.GetCustomRectByIndex(sprites_[static_cast<std::size_t>(sprite)]),
                         &area.min, &area.max);
  return area;
}

float Look::side(Sprite sprite) const {
  return ImGui::GetIO()
      .Fonts->GetCustomRectByIndex(sprites_[static_cast<std::size_t>(sprite)])
      ->Width;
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
