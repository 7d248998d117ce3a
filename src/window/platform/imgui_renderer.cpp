#include "window/platform/imgui_renderer.hpp"

#include <stdexcept>
#include <string>

#include "window/platform/imgui_backend.hpp"

namespace pixellipse::window {

void ImguiRenderer::upload(ImFontAtlas& atlas) {
  if (atlas_ != nullptr) {
    return;
  }
  unsigned char* pixels = nullptr;
  int width = 0;
  int height = 0;
  atlas.GetTexDataAsRGBA32(&pixels, &width, &height);
  atlas_.reset(SDL_CreateTexture(renderer_, SDL_PIXELFORMAT_RGBA32, SDL_TEXTUREACCESS_STATIC, width,
                                 height));
  if (atlas_ == nullptr) {
    throw std::runtime_error{std::string{"cannot make the font's texture: "} + SDL_GetError()};
  }
  SDL_UpdateTexture(atlas_.get(), nullptr, pixels, 4 * width);
  SDL_SetTextureBlendMode(atlas_.get(), SDL_BLENDMODE_BLEND);
  atlas.SetTexID(ImguiBackend::texture_id(atlas_.get()));
}

void ImguiRenderer::draw(const ImDrawData& data) const {
  constexpr int stride = sizeof(ImDrawVert);
  for (int index = 0; index < data.CmdListsCount; ++index) {
    const ImDrawList& list = *data.CmdLists[index];
    for (const ImDrawCmd& command : list.CmdBuffer) {
      const auto left = static_cast<int>(command.ClipRect.x);
      const auto top = static_cast<int>(command.ClipRect.y);
      const SDL_Rect clip{left, top, static_cast<int>(command.ClipRect.z) - left,
                          static_cast<int>(command.ClipRect.w) - top};
      if (command.ElemCount == 0 || SDL_RectEmpty(&clip) == SDL_TRUE) {
        continue;
      }
      SDL_RenderSetClipRect(renderer_, &clip);
      const ImDrawVert& first = list.VtxBuffer.Data[command.VtxOffset];
      SDL_RenderGeometryRaw(renderer_, ImguiBackend::texture_of(command.GetTexID()), &first.pos.x,
                            stride, reinterpret_cast<const SDL_Color*>(&first.col), stride,
                            &first.uv.x, stride,
                            list.VtxBuffer.Size - static_cast<int>(command.VtxOffset),
                            list.IdxBuffer.Data + command.IdxOffset,
                            static_cast<int>(command.ElemCount), sizeof(ImDrawIdx));
    }
  }
  SDL_RenderSetClipRect(renderer_, nullptr);
}

}  // namespace pixellipse::window
