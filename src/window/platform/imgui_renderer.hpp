// Draws ImGui's triangles with SDL. ImGui has a back end for this, but Debian 12 does not build it.
#pragma once

#include <SDL.h>
#include <imgui.h>

#include <span>

namespace pixellipse::window {

/// The lists of an `ImDrawData`. Once they are a vector, the old count beside them may be 0.
template <class DrawData>
std::span<ImDrawList* const> lists_of(const DrawData& data) {
  if constexpr (requires { data.CmdLists.Size; }) {
    return {data.CmdLists.Data, static_cast<std::size_t>(data.CmdLists.Size)};
  } else {
    return {data.CmdLists, static_cast<std::size_t>(data.CmdListsCount)};
  }
}

/// An `ImTextureID` is a pointer, or from 1.91 an integer.
inline ImTextureID texture_id(SDL_Texture* texture) {
  return reinterpret_cast<ImTextureID>(texture);
}

void draw_triangles(const ImDrawData& data, SDL_Renderer* renderer);

}  // namespace pixellipse::window
