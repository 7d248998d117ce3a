#include "scene/bundled.hpp"

#include <algorithm>

#include "scene/default_scene_text.hpp"
#include "scene/read.hpp"
#include "system/system.hpp"

namespace pixellipse::scene {

std::vector<BundledScene> bundled_scenes() {
  namespace fs = std::filesystem;
  std::error_code missing;
  std::vector<BundledScene> scenes;
  const fs::path folder = system::data_folder() / "scenes";
  for (const auto& entry : fs::directory_iterator{folder, missing}) {
    try {
      if (entry.path().extension() == ".json") {
        const Scene scene = load_scene(entry.path());
        scenes.push_back({entry.path(),
                          scene.title.empty() ? entry.path().stem().string() : scene.title,
                          scene.description});
      }
    } catch (const Error&) {
      continue;
    }
  }
  std::ranges::sort(scenes, {}, &BundledScene::path);
  return scenes;
}

Scene default_scene() {
  return parse_scene(default_scene_text);
}

}  // namespace pixellipse::scene
