// Any bytes must give either one line of error, or a scene that can be written, read back and
// moved.
#include <cstdint>
#include <cstdlib>

#include "scene/edit.hpp"
#include "scene/figures.hpp"
#include "scene/read.hpp"
#include "scene/write.hpp"

namespace {

void require(bool condition) {
  if (!condition) {
    std::abort();
  }
}

void require_one_line(const std::string& message) {
  require(!message.empty() && message.size() < 500 &&
          message.find_first_of("\n\r\x1b") == std::string::npos);
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace pixellipse::scene;
  Scene scene;
  try {
    scene = parse_scene({reinterpret_cast<const char*>(data), size}, require_one_line);
  } catch (const Error& error) {
    require_one_line(error.what());
    return 0;
  }
  require(parse_scene(to_json(scene)) == scene);
  if (figure_count(scene) <= 2000) {
    std::vector<pixellipse::Figure> figures;
    figures_at(scene, scene.time, figures);
    figures_at(parse_scene(to_json(fitted(scene, 3840, 2160))), max_time, figures);
    figures_at(parse_scene(to_json(fitted(scene, 1, 1))), 0, figures);
  }
  return 0;
}
