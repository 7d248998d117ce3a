#include "window/platform/keys.hpp"

#include <string_view>

namespace pixellipse::window {
namespace {

std::optional<KeyPress> sign_typed(const SDL_Event& event) {
  const std::string_view text = event.type == SDL_TEXTINPUT ? event.text.text : "";
  if (text == "+" || text == "=") {
    return KeyPress{.code = SDLK_PLUS};
  }
  if (text == "-") {
    return KeyPress{.code = SDLK_MINUS};
  }
  return std::nullopt;
}

/// The text of a key follows its press in the queue. A Swiss + is Shift+1, and must not be 1 too.
bool sign_follows() {
  SDL_Event next;
  return SDL_PeepEvents(&next, 1, SDL_PEEKEVENT, SDL_KEYDOWN, SDL_TEXTINPUT) == 1 &&
         sign_typed(next);
}

bool is_sign_key(SDL_Keycode code) {
  return code == SDLK_PLUS || code == SDLK_EQUALS || code == SDLK_MINUS || code == SDLK_KP_PLUS ||
         code == SDLK_KP_MINUS;
}

}  // namespace

SDL_Keycode latin_code(const SDL_Keysym& key) {
  // The scancodes from A on, in their order.
  constexpr std::string_view american = "abcdefghijklmnopqrstuvwxyz1234567890";
  const auto place = static_cast<std::size_t>(key.scancode - SDL_SCANCODE_A);
  const bool is_latin = key.sym >= SDLK_a && key.sym <= SDLK_z;
  if (!is_latin && place < american.size() &&
      SDL_GetScancodeFromKey(american[place]) == SDL_SCANCODE_UNKNOWN) {
    return american[place];
  }
  return key.sym;
}

std::optional<KeyPress> shortcut_key(const SDL_Event& event) {
  if (event.type != SDL_KEYDOWN) {
    return sign_typed(event);
  }
  const SDL_Keycode code = latin_code(event.key.keysym);
  const int held = event.key.keysym.mod;
  if (is_sign_key(code) && (held & (KMOD_CTRL | KMOD_GUI)) != 0 && (held & KMOD_ALT) == 0) {
    if (SDL_Event text; sign_follows()) {  // Some systems type the sign all the same.
      SDL_PeepEvents(&text, 1, SDL_GETEVENT, SDL_TEXTINPUT, SDL_TEXTINPUT);
    }
    const bool minus = code == SDLK_MINUS || code == SDLK_KP_MINUS;
    return KeyPress{.code = minus ? SDLK_MINUS : SDLK_PLUS, .control = true};
  }
  if (is_sign_key(code) || sign_follows()) {
    return std::nullopt;
  }
  return KeyPress{.code = code,
                  .control = (held & (KMOD_CTRL | KMOD_GUI)) != 0,
                  .shift = (held & KMOD_SHIFT) != 0,
                  .alt = (held & KMOD_ALT) != 0,
                  .repeat = event.key.repeat != 0};
}

}  // namespace pixellipse::window
