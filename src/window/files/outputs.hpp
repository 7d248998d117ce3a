// What the window can write, and under which name. Each is of what is on the canvas.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>

#include "window/session.hpp"

namespace pixellipse::window {

/// What a file is being chosen for.
enum class Purpose : std::uint8_t {
  open,
  save,
  picture,  ///< The framebuffer.
  view,     ///< The canvas as it was seen: `Canvas::photo`.
  results,  ///< The steps while stepping, and otherwise the rates.
};

[[nodiscard]] std::string extension_for(Purpose purpose);

/// The name that is offered at first.
[[nodiscard]] std::string name_for(Purpose purpose, const Session& session);

/// The steps by which `worker` writes the file. They hold all that they need of the session.
[[nodiscard]] Worker::Step writing(Purpose purpose, const Session& session,
                                   const std::filesystem::path& path, const Worker& worker);

}  // namespace pixellipse::window
