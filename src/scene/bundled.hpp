// The scenes that come with the program.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "scene/scene.hpp"

namespace pixellipse::scene {

struct BundledScene {
  std::filesystem::path path;
  std::string title;
  std::string description;
};

/// The scenes in the program's data folder, in the order of their file names. Files that do not
/// load are left out.
[[nodiscard]] std::vector<BundledScene> bundled_scenes();

/// What the window opens on. It is compiled in, so it needs no file.
[[nodiscard]] Scene default_scene();

}  // namespace pixellipse::scene
