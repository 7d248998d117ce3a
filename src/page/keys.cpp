#ifdef __EMSCRIPTEN__  // The linter reads every source, on Linux.

#include "page/keys.hpp"

#include <SDL.h>
#include <emscripten/val.h>
#include <imgui.h>

#include <algorithm>
#include <array>

#include "window/commands.hpp"

namespace pixellipse::page {
namespace {

using window::Command;

/// What a text field acts on, with Ctrl.
constexpr std::array editing_keys{SDLK_a,    SDLK_v,   SDLK_x,      SDLK_LEFT,     SDLK_RIGHT,
                                  SDLK_HOME, SDLK_END, SDLK_DELETE, SDLK_BACKSPACE};

bool is_command(SDL_Keycode code, Command::Modifiers modifiers) {
  return std::ranges::any_of(window::commands(), [&](const Command& command) {
    return std::ranges::any_of(command.keys, [&](const Command::Key& key) {
      return key.code == code && key.modifiers == modifiers;
    });
  });
}

/// What Alt or AltGr types arrives as text, without its key.
bool is_ours(const SDL_Keysym& key) {
  const SDL_Keycode code = window::latin_code(key);
  if (code >= SDLK_LCTRL && code <= SDLK_RGUI) {
    return true;
  }
  if ((key.mod & KMOD_ALT) != 0) {
    return false;
  }
  if ((key.mod & (KMOD_CTRL | KMOD_GUI)) != 0) {
    const bool shift = (key.mod & KMOD_SHIFT) != 0;
    return is_command(code, shift ? Command::control_shift : Command::control) ||
           (ImGui::GetIO().WantTextInput && std::ranges::count(editing_keys, code) != 0);
  }
  return code < SDLK_F2 || code > SDLK_F12 || code == SDLK_F10;
}

/// SDL calls it from within the browser's own event.
int filter(void* /*data*/, SDL_Event* event) {
  if (event->type != SDL_KEYDOWN) {
    return 1;
  }
  // The browser knows better what is held: the key that left a page never comes up in it, and nor
  // does one that was pressed with a Mac's Command key.
  const auto press = emscripten::val::global("event");
  const auto held = [&press](const char* name, int mask) {
    return press[name].isTrue() ? mask : 0;
  };
  event->key.repeat = static_cast<Uint8>(held("repeat", 1));
  event->key.keysym.mod =
      static_cast<Uint16>(held("ctrlKey", KMOD_LCTRL) | held("shiftKey", KMOD_LSHIFT) |
                          held("altKey", KMOD_LALT) | held("metaKey", KMOD_LGUI));
  if (!is_ours(event->key.keysym)) {
    return 0;
  }
  if (press["metaKey"].isTrue()) {
    press.call<void>("preventDefault");  // SDL does so only for Ctrl.
  }
  return 1;
}

}  // namespace

void share_keys() {
  SDL_SetEventFilter(filter, nullptr);
}

void give_up_keys() {
  SDL_StopTextInput();
  SDL_SetEventFilter([](void* /*data*/, SDL_Event* /*event*/) { return 0; }, nullptr);
}

}  // namespace pixellipse::page

#endif
