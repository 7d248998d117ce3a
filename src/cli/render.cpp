#include "scene/render.hpp"

#include <vector>

#include "cli/commands.hpp"
#include "cli/terminal.hpp"
#include "scene/image.hpp"
#include "scene/read.hpp"
#include "scene/save_file.hpp"

namespace pixellipse::cli {

void render(const RenderOptions& options) {
  scene::check_writable(options.output);
  ProgressLine line;
  const scene::Scene scene = scene::load_scene(
      options.scene, [](const std::string& warning) { report("warning: " + warning); });

  std::vector<std::uint32_t> pixels(static_cast<std::size_t>(scene.width * scene.height));
  const Surface surface{pixels, scene.width, scene.height};
  scene::render(scene, surface, options.batch, [&](double share) { line.show("Drawing", share); });
  scene::save_image(options.output, surface, [&](double share) { line.show("Saving", share); });
}

}  // namespace pixellipse::cli
