// Small scenes, and what they must look like.
#pragma once

#include "scene/render.hpp"
#include "window/base/image.hpp"

namespace pixellipse::test {

/// One white outline with radii 40 and 20, in the middle of 200 × 100.
inline scene::Scene one_ellipse(double spin = 0) {
  return {.width = 200,
          .height = 100,
          .shapes = {{.geometry = scene::Radii{{100, 50}, {40, 20}}, .motion = {.spin = spin}}}};
}

/// Large translucent antialiased fills, which take many seconds to draw.
inline scene::Scene heaviest_scene() {
  return {.width = 900,
          .height = 600,
          .shapes = {{.geometry = scene::Radii{{450, 300}, {400, 250}, 20},
                      .shape = {.style = Style::fill, .antialias = true},
                      .paint = Color{255, 160, 0, 40},
                      .repeats = {{.count = 100'000, .scatter = {.angle = 180}}}}}};
}

/// The pixels of `pixellipse render`.
inline std::vector<std::uint32_t> rendered(const scene::Scene& scene) {
  window::Image image;
  image.resize({scene.width, scene.height});
  render(scene, image.surface());
  return image.pixels;
}

}  // namespace pixellipse::test
