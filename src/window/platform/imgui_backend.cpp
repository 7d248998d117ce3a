#include "window/platform/imgui_backend.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <string_view>

#if __has_include(<imgui_impl_sdl2.h>)
#include <imgui_impl_sdl2.h>
#else
#include <imgui_impl_sdl.h>
#endif

#include "window/platform/keys.hpp"

#define HAS_INPUT_QUEUE (IMGUI_VERSION_NUM >= 18700)

// From 1.92 a font has many sizes, and the glyphs of each are a "baked" font. Our renderer asks for
// a fixed atlas, so each font has just the one.
#define HAS_BAKED_FONTS (IMGUI_VERSION_NUM >= 19200)

namespace pixellipse::window {
namespace {

/// Calls a back end's function with the renderer last, in the versions that ask for it.
template <class Function, class First>
void call_with_renderer(Function function, First first, [[maybe_unused]] SDL_Renderer* renderer) {
  if constexpr (requires { function(first, renderer); }) {
    function(first, renderer);
  } else {
    function(first);
  }
}

ImFont* add_font(ImFontAtlas& atlas, const FontRequest& request) {
  ImFontConfig config;
  config.OversampleH = 1;  // The software renderer cannot filter, so glyphs sit on whole pixels.
  config.PixelSnapH = true;
  config.RasterizerMultiply = 1.15F;
  if (request.file.empty()) {
    config.SizePixels = 13 * std::max(std::round(request.size / 16), 1.0F);
    return atlas.AddFontDefault(&config);
  }
  return atlas.AddFontFromFileTTF(request.file.string().c_str(), std::round(request.size), &config,
                                  request.glyphs);
}

void align_digits(ImFont& font) {
#if HAS_BAKED_FONTS
  ImFontBaked& baked = *font.GetFontBaked(size_of(font));
#else
  ImFont& baked = font;
#endif
  const float width = baked.GetCharAdvance('0');
  for (ImFontGlyph& glyph : baked.Glyphs) {
    if (glyph.Codepoint >= '0' && glyph.Codepoint <= '9') {
      const float shift = std::round((width - glyph.AdvanceX) / 2);
      glyph.X0 += shift;
      glyph.X1 += shift;
      glyph.AdvanceX = baked.IndexAdvanceX[glyph.Codepoint] = width;
    }
  }
}

/// Stand-ins for the signs that a font lacks, as ImGui's own does.
void replace_missing_signs(ImFont& font) {
  constexpr std::u16string_view signs = u"σ∞−–…≥≤←→↑↓≈†“”";
  constexpr std::u16string_view plain = u"s|--.><<>^v~*\"\"";
  for (std::size_t index = 0; index < signs.size(); ++index) {
#if HAS_BAKED_FONTS
    const bool missing = !font.IsGlyphInFont(signs[index]);
#else
    const bool missing = font.FindGlyphNoFallback(signs[index]) == nullptr;
#endif
    if (missing) {
      font.AddRemapChar(signs[index], plain[index]);
    }
  }
}

}  // namespace

std::vector<ImFont*> load_fonts(std::span<const FontRequest> requests) {
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  atlas.Clear();
  std::vector<ImFont*> fonts;
  for (const FontRequest& request : requests) {
    fonts.push_back(add_font(atlas, request));
#if HAS_BAKED_FONTS
    replace_missing_signs(*fonts.back());  // Before its glyphs are loaded; until 1.92, after.
#endif
  }
  atlas.Build();
  for (std::size_t index = 0; index < fonts.size(); ++index) {
    if (requests[index].even_digits) {
      align_digits(*fonts[index]);
    }
#if !HAS_BAKED_FONTS
    replace_missing_signs(*fonts[index]);
#endif
  }
  ImguiBackend::forget_textures();
  return fonts;
}

float size_of(const ImFont& font) {
#if HAS_BAKED_FONTS
  return font.LegacySize;
#else
  return font.FontSize;
#endif
}

bool last_item_is_reachable() {
  const ImGuiContext& context = *ImGui::GetCurrentContext();
  const ImGuiWindow* window = context.CurrentWindow;
  const ImGuiWindow* popup =
      context.OpenPopupStack.empty() ? window : context.OpenPopupStack.back().Window;
  return (popup == window || popup == window->RootWindow) && !window->SkipItems &&
         (ImGui::GetItemFlags() & ImGuiItemFlags_Disabled) == 0;
}

void focus_last_item() {
  ImGuiContext& context = *ImGui::GetCurrentContext();
  ImGui::ClearActiveID();
  ImGui::FocusWindow(context.CurrentWindow);
  ImGui::SetFocusID(ImGui::GetItemID(), context.CurrentWindow);
  ImGui::ScrollToItem();
  context.NavInitRequest = false;  // Or a window that had no focus would give it to its first item.
#if IMGUI_VERSION_NUM >= 19140
  context.NavCursorVisible = context.NavHighlightItemUnderNav = true;
#else
  context.NavDisableHighlight = false;
  context.NavDisableMouseHover = true;
#endif
}

void press_last_item_on_enter() {
#if IMGUI_VERSION_NUM < 18940
  const ImGuiContext& context = *ImGui::GetCurrentContext();
  if (context.NavActivateInputId == ImGui::GetItemID() &&
      (ImGui::GetItemFlags() & ImGuiItemFlags_Inputable) == 0) {
    ImGui::ActivateItem(ImGui::GetItemID());
  }
#endif
}

void scroll_at(ImVec2 point, float distance) {
  const auto& windows = ImGui::GetCurrentContext()->Windows;
  for (int index = windows.Size; index-- > 0;) {
    ImGuiWindow* window = windows[index];
    if (!window->Active || window->Hidden || (window->Flags & ImGuiWindowFlags_Tooltip) != 0) {
      continue;
    }
    const bool under = window->Rect().Contains(point);
    if (under && (window->Flags & ImGuiWindowFlags_NoScrollbar) == 0) {
      ImGui::SetScrollY(window, window->Scroll.y + distance);
    }
    if (under || (window->Flags & ImGuiWindowFlags_Modal) != 0) {
      return;
    }
  }
}

ImguiBackend::ImguiBackend(SDL_Window* window, SDL_Renderer* renderer)
    : renderer_{renderer}, window_{window} {
  IMGUI_CHECKVERSION();
  ImGui::CreateContext();
  ImGui::GetIO().IniFilename = nullptr;
  ImGui::GetIO().LogFilename = nullptr;
  ImGui::GetIO().ConfigFlags |= ImGuiConfigFlags_NavEnableKeyboard;
  call_with_renderer(ImGui_ImplSDL2_InitForSDLRenderer, window, renderer);
  ImGui::GetIO().BackendRendererUserData = &font_;
  ImGui::GetIO().BackendFlags |= ImGuiBackendFlags_RendererHasVtxOffset;
}

ImguiBackend::~ImguiBackend() {
  ImGui::GetIO().BackendRendererUserData = nullptr;
  ImGui_ImplSDL2_Shutdown();
  ImGui::DestroyContext();
}

void ImguiBackend::handle(SDL_Event event) {
  if (event.type == SDL_MOUSEMOTION) {
    event.motion.x = static_cast<int>(static_cast<float>(event.motion.x) * pixels_per_unit_);
    event.motion.y = static_cast<int>(static_cast<float>(event.motion.y) * pixels_per_unit_);
    mouse_ = {static_cast<float>(event.motion.x), static_cast<float>(event.motion.y)};
    mouse_inside_ = true;
  } else if (event.type == SDL_MOUSEBUTTONDOWN) {
    buttons_ |= SDL_BUTTON(event.button.button);
  } else if (event.type == SDL_MOUSEBUTTONUP) {
    buttons_ &= ~static_cast<Uint32>(SDL_BUTTON(event.button.button));
  } else if (event.type == SDL_WINDOWEVENT && event.window.event == SDL_WINDOWEVENT_LEAVE) {
    mouse_inside_ = false;
  } else if (event.type == SDL_KEYDOWN || event.type == SDL_KEYUP) {
    event.key.keysym.sym =
        latin_code(event.key.keysym);  // For Ctrl+V and its like in a text field.
  }
  ImGui_ImplSDL2_ProcessEvent(&event);

#if !HAS_INPUT_QUEUE
  if (event.type == SDL_KEYDOWN || event.type == SDL_KEYUP) {
    ImGui::GetIO().KeyCtrl = (event.key.keysym.mod & KMOD_CTRL) != 0;
    ImGui::GetIO().KeyShift = (event.key.keysym.mod & KMOD_SHIFT) != 0;
  }
#endif
}

void ImguiBackend::begin_frame(int width, int height) {
  ImGuiIO& io = ImGui::GetIO();
  if (font_.get() == nullptr) {
    unsigned char* pixels = nullptr;
    Size size;
    io.Fonts->GetTexDataAsRGBA32(&pixels, &size.width, &size.height);
    font_.upload(renderer_, pixels, size, SDL_PIXELFORMAT_RGBA32);
    SDL_SetTextureBlendMode(font_.get(), SDL_BLENDMODE_BLEND);
    io.Fonts->SetTexID(texture_id(font_.get()));
  }
#if HAS_INPUT_QUEUE
  // The back end queues the mouse in the window's units. Beside ours in pixels, that would be a
  // move in every frame, and ImGui makes each click and turn of the wheel wait behind a move.
  auto& queue = ImGui::GetCurrentContext()->InputEventsQueue;
  const int queued = queue.Size;
  ImGui_ImplSDL2_NewFrame();
  queue.resize(queued);
#else
  ImGui_ImplSDL2_NewFrame();
#endif

  int units = 0;
  SDL_GetWindowSize(window_, &units, nullptr);
  pixels_per_unit_ = static_cast<float>(width) / static_cast<float>(std::max(units, 1));

  io.DisplaySize = {static_cast<float>(width), static_cast<float>(height)};
  io.DisplayFramebufferScale = {1, 1};
  io.DeltaTime = std::max(io.DeltaTime, 1e-6F);  // 1.86 asserts on zero.
  const ImVec2 mouse = mouse_inside_ || buttons_ != 0 ? mouse_ : ImVec2{-FLT_MAX, -FLT_MAX};
#if HAS_INPUT_QUEUE
  io.AddMousePosEvent(mouse.x, mouse.y);
#else
  io.MousePos = mouse;
  io.MouseDown[ImGuiMouseButton_Left] = (buttons_ & SDL_BUTTON_LMASK) != 0;
  io.MouseDown[ImGuiMouseButton_Right] = (buttons_ & SDL_BUTTON_RMASK) != 0;
  io.MouseDown[ImGuiMouseButton_Middle] = (buttons_ & SDL_BUTTON_MMASK) != 0;
#endif
  ImGui::NewFrame();
}

void ImguiBackend::render() const {
  ImGui::Render();
  // The back ends of 1.89.3 and 1.89.4 stop text input when a field closes, but + and − need it.
  if (SDL_IsTextInputActive() == SDL_FALSE && SDL_HasScreenKeyboardSupport() == SDL_FALSE) {
    SDL_StartTextInput();
  }
  draw_triangles(*ImGui::GetDrawData(), renderer_);
}

void ImguiBackend::forget_textures() {
  static_cast<Texture*>(ImGui::GetIO().BackendRendererUserData)->forget();
}

}  // namespace pixellipse::window
