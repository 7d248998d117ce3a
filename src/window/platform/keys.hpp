// Shortcuts that work under any keyboard layout.
#pragma once

#include <SDL.h>

#include <optional>

namespace pixellipse::window {

struct KeyPress {
  SDL_Keycode code = SDLK_UNKNOWN;
  bool control = false;  ///< Or a Mac's Command key.
  bool shift = false;
  bool alt = false;
  bool repeat = false;
};

/// The key's own code; but a Latin letter or a digit that the layout lacks, as a Russian one lacks
/// all letters, stands where an American keyboard has it.
[[nodiscard]] SDL_Keycode latin_code(const SDL_Keysym& key);

/// The press that an event stands for, if any. Call it as the event leaves SDL's queue.
/// Whatever keys type + or = give one `SDLK_PLUS`, and those that type - give one `SDLK_MINUS`.
[[nodiscard]] std::optional<KeyPress> shortcut_key(const SDL_Event& event);

}  // namespace pixellipse::window
