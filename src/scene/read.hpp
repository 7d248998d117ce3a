// Reading the scene format of docs/scenes.md, in one pass and in time linear in the file.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <string_view>

#include "scene/error.hpp"
#include "scene/scene.hpp"

namespace pixellipse::scene {

/// The newest version of the format that this program reads, and the one that it writes.
inline constexpr int format_version = 1;

/// Receives one line about something that is allowed but will surprise, such as a key without
/// effect; once for each kind.
using Warn = std::function<void(const std::string&)>;

/// Throws `Error`, starting with the file's name. Also warns of a scene that takes minutes to draw.
[[nodiscard]] Scene load_scene(const std::filesystem::path& path, const Warn& warn = {});

/// The same for a file's bytes.
[[nodiscard]] Scene parse_scene(std::string_view bytes, const Warn& warn = {});

}  // namespace pixellipse::scene
