#pragma once

#include <filesystem>
#include <string>

#include "scene/error.hpp"
#include "scene/scene.hpp"

namespace pixellipse::scene {

/// The scene as JSON, one shape a line and defaults left out. Reading it gives the same scene,
/// number for number, with each shape `simplified`.
[[nodiscard]] std::string to_json(const Scene& scene);

/// Writes `to_json` through `save_file`. Throws `Error`, also for a scene that would not load.
void save_scene(const std::filesystem::path& path, const Scene& scene);

}  // namespace pixellipse::scene
