#pragma once

#include <cstddef>
#include <functional>

#include "scene/scene.hpp"

namespace pixellipse::scene {

/// Receives the share of a job that is done, from 0 to 1.
using Progress = std::function<void(double)>;

/// Clears the surface to the background and draws `figures_at` the scene's time through
/// `draw_batch`. Returns the number of pixels that the shapes wrote.
std::size_t render(const Scene& scene, const Surface& surface, BatchOptions options = {},
                   const Progress& progress = {});

}  // namespace pixellipse::scene
