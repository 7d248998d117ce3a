// What the menus, the keys and the panels' buttons can do. One table serves them and the help.
#pragma once

#include <SDL.h>

#include <array>
#include <cstdint>
#include <span>

#include "window/files/files.hpp"
#include "window/platform/keys.hpp"
#include "window/ui/controls.hpp"

namespace pixellipse::window {

enum class Group : std::uint8_t { file, edit, view, tabs, keys };

struct Command {
  enum Modifiers : std::uint8_t { plain, control, control_shift };

  struct Key {
    SDL_Keycode code = SDLK_UNKNOWN;
    Modifiers modifiers = plain;
  };

  Group group;
  const char* name;
  const char* shortcut;  ///< The first key, as the menus print it.
  std::array<Key, 3> keys;
  void (*run)(Session&, Files&);
  bool (*possible)(const Session&) = nullptr;  ///< Null for always.
  bool repeats = false;                        ///< While the key is held.

  /// `shortcut`, or nothing for someone who has only fingers.
  [[nodiscard]] const char* shown_shortcut() const { return look().by_finger() ? "" : shortcut; }

  [[nodiscard]] bool enabled(const Session& session) const {
    return possible == nullptr || possible(session);
  }
};

[[nodiscard]] std::span<const Command> commands();

/// Runs the command that a key stands for. Returns whether there is one.
bool press(const KeyPress& key, Session& session, Files& files);

/// A button that runs the command of that name, which its tooltip gives before any explanation.
/// Whatever follows it goes on the same line.
void command_button(std::string_view name, const std::string& text, float width, Session& session,
                    Files& files, std::string_view explanation = {});

}  // namespace pixellipse::window
