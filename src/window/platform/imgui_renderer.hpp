// Draws ImGui's triangles with SDL. ImGui has a back end for this, but Debian 12 does not build it.
#pragma once

#include <SDL.h>
#include <imgui.h>

#include <memory>

namespace pixellipse::window {

class ImguiRenderer {
 public:
  explicit ImguiRenderer(SDL_Renderer* renderer) : renderer_{renderer} {}

  /// Gives the atlas a texture, unless it has one. Throws `std::runtime_error`.
  void upload(ImFontAtlas& atlas);

  /// The next upload makes the texture anew.
  void forget() { atlas_.reset(); }

  void draw(const ImDrawData& data) const;

 private:
  SDL_Renderer* renderer_;
  std::unique_ptr<SDL_Texture, decltype(&SDL_DestroyTexture)> atlas_{nullptr, SDL_DestroyTexture};
};

}  // namespace pixellipse::window
