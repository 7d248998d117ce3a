#include "window/platform/imgui_backend.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <cfloat>

#if __has_include(<imgui_impl_sdlrenderer2.h>)
#include <imgui_impl_sdl2.h>
#include <imgui_impl_sdlrenderer2.h>
#define RENDERER_BACKEND(function) ImGui_ImplSDLRenderer2_##function
#else
#include <imgui_impl_sdl.h>
#include <imgui_impl_sdlrenderer.h>
#define RENDERER_BACKEND(function) ImGui_ImplSDLRenderer_##function
#endif

#define HAS_INPUT_QUEUE (IMGUI_VERSION_NUM >= 18700)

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

}  // namespace

ImguiBackend::ImguiBackend(SDL_Window* window, SDL_Renderer* renderer)
    : renderer_{renderer}, window_{window} {
  IMGUI_CHECKVERSION();
  ImGui::CreateContext();
  ImGui::GetIO().IniFilename = nullptr;
  ImGui::GetIO().LogFilename = nullptr;
  call_with_renderer(ImGui_ImplSDL2_InitForSDLRenderer, window, renderer);
  RENDERER_BACKEND(Init)(renderer);
}

ImguiBackend::~ImguiBackend() {
  RENDERER_BACKEND(Shutdown)();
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
  RENDERER_BACKEND(NewFrame)();
  ImGui_ImplSDL2_NewFrame();

  int units = 0;
  SDL_GetWindowSize(window_, &units, nullptr);
  pixels_per_unit_ = static_cast<float>(width) / static_cast<float>(std::max(units, 1));

  ImGuiIO& io = ImGui::GetIO();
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

void ImguiBackend::render() {
  ImGui::Render();
  call_with_renderer(RENDERER_BACKEND(RenderDrawData), ImGui::GetDrawData(), renderer_);
}

void ImguiBackend::forget_textures() {
  RENDERER_BACKEND(DestroyDeviceObjects)();
}

void ImguiBackend::close_popups() {
  if (!ImGui::GetCurrentContext()->OpenPopupStack.empty()) {
    ImGui::ClosePopupToLevel(0, true);
  }
}

ImTextureID ImguiBackend::texture_id(SDL_Texture* texture) {
  return reinterpret_cast<ImTextureID>(texture);  // A pointer, or from 1.91 an integer.
}

}  // namespace pixellipse::window
