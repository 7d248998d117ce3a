// Joins ImGui to SDL. Every difference between ImGui's versions is behind this interface.
#pragma once

#include <SDL.h>
#include <imgui.h>

#include <filesystem>
#include <span>
#include <vector>

#include "window/platform/display.hpp"
#include "window/platform/imgui_renderer.hpp"

namespace pixellipse::window {

struct FontRequest {
  std::filesystem::path file;  ///< Empty for ImGui's own font.
  float size;
  const ImWchar* glyphs;
  bool even_digits = true;  ///< Gives all digits one width, so that changing numbers stand still.
};

/// Call between frames. Replaces ImGui's fonts with these, and returns them in the same order.
[[nodiscard]] std::vector<ImFont*> load_fonts(std::span<const FontRequest> requests);

/// The height of a line, in pixels.
[[nodiscard]] float size_of(const ImFont& font);

/// Whether the keyboard can reach the last item: it is enabled, and no popup is over it.
[[nodiscard]] bool last_item_is_reachable();

/// Gives the last item the keyboard's focus, with its ring, and scrolls to it.
void focus_last_item();

/// Makes Enter press the last item as Space does, which newer versions do by themselves.
void press_last_item_on_enter();

/// Scrolls the topmost panel or popup at a point, by some pixels.
void scroll_at(ImVec2 point, float distance);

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
  void render() const;

  /// The next frame makes the font texture anew: after a device reset, or a change of fonts.
  static void forget_textures();

 private:
  SDL_Renderer* renderer_;
  SDL_Window* window_;
  Texture font_;
  float pixels_per_unit_ = 1;

  // The mouse as the events so far leave it. ImGui's back ends ask SDL for its state instead, which
  // runs ahead of the events on a slow frame, and is stale after the pointer is warped.
  ImVec2 mouse_;
  bool mouse_inside_ = false;
  Uint32 buttons_ = 0;
};

}  // namespace pixellipse::window
