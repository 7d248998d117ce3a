#include "window/platform/imgui_renderer.hpp"

namespace pixellipse::window {

void draw_triangles(const ImDrawData& data, SDL_Renderer* renderer) {
  constexpr int stride = sizeof(ImDrawVert);
  for (const ImDrawList* list : lists_of(data)) {
    for (const ImDrawCmd& command : list->CmdBuffer) {
      const auto left = static_cast<int>(command.ClipRect.x);
      const auto top = static_cast<int>(command.ClipRect.y);
      const SDL_Rect clip{left, top, static_cast<int>(command.ClipRect.z) - left,
                          static_cast<int>(command.ClipRect.w) - top};
      if (command.ElemCount == 0 || SDL_RectEmpty(&clip) == SDL_TRUE) {
        continue;
      }
      SDL_RenderSetClipRect(renderer, &clip);
      // NOLINTNEXTLINE(performance-no-int-to-ptr)
      auto* const texture = reinterpret_cast<SDL_Texture*>(command.GetTexID());
      const ImDrawVert& first = list->VtxBuffer.Data[command.VtxOffset];
      SDL_RenderGeometryRaw(renderer, texture, &first.pos.x, stride,
                            reinterpret_cast<const SDL_Color*>(&first.col), stride, &first.uv.x,
                            stride, list->VtxBuffer.Size - static_cast<int>(command.VtxOffset),
                            list->IdxBuffer.Data + command.IdxOffset,
                            static_cast<int>(command.ElemCount), sizeof(ImDrawIdx));
    }
  }
  SDL_RenderSetClipRect(renderer, nullptr);
}

}  // namespace pixellipse::window
