// Ellipses small enough to follow pixel by pixel, each showing one trait of the paper's loops.
#pragma once

#include <span>

#include "scene/scene.hpp"

namespace pixellipse::window {

/// Scenes of one shape each, with a title and a description.
[[nodiscard]] std::span<const scene::Scene> paper_examples();

/// The one that is large enough for every vector kernel to walk in lanes.
[[nodiscard]] const scene::Scene& lanes_example();

/// Those of them that the loops as printed get wrong.
[[nodiscard]] std::span<const scene::Scene> paper_faults();

}  // namespace pixellipse::window
