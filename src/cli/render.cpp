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
  scene::Scene scene = scene::load_scene(
      options.scene, [](const std::string& warning) { report("warning: " + warning); });
  scene.time = options.time.value_or(scene.time);

  std::vector<std::uint32_t> pixels(static_cast<std::size_t>(scene.width * scene.height));
  const Surface surface{pixels.data(), scene.width, scene.height, std::ptrdiff_t{4} * scene.width,
                        scene::format_for(scene, options.output)};
  scene::render(scene, surface, options.batch, [&](double share) { line.show("Drawing", share); });
  scene::save_image(options.output, surface, [&](double share) { line.show("Saving", share); });
}

}  // namespace pixellipse::cli
