// Joins ImGui to SDL. Every difference between ImGui's versions is behind this interface.
#pragma once

#include <SDL.h>
#include <imgui.h>

namespace pixellipse::window {

/// Owns the ImGui context. ImGui works in the renderer's pixels, not in the window's units, so a
/// HiDPI screen needs no render scale and the canvas meets the screen pixel for pixel.
class ImguiBackend {
 public:
  ImguiBackend(SDL_Window* window, SDL_Renderer* renderer);
  ~ImguiBackend();
  ImguiBackend(const ImguiBackend&) = delete;
  ImguiBackend& operator=(const ImguiBackend&) = delete;

  void handle(SDL_Event event);

  /// Starts a frame of this many pixels.
  void begin_frame(int width, int height);

  /// Ends the frame and draws it over what the renderer holds.
  void render();

  /// The next frame makes the font texture anew: after a device reset, or a change of fonts.
  static void forget_textures();

  /// Closes the open menus and lists, which only some versions do on Escape.
  static void close_popups();

  [[nodiscard]] static ImTextureID texture_id(SDL_Texture* texture);

 private:
  SDL_Renderer* renderer_;
  SDL_Window* window_;
  float pixels_per_unit_ = 1;

  // The mouse as the events so far leave it. ImGui's back ends ask SDL for its state instead, which
  // runs ahead of the events on a slow frame, and is stale after the pointer is warped.
  ImVec2 mouse_;
  bool mouse_inside_ = false;
  Uint32 buttons_ = 0;
};

}  // namespace pixellipse::window
