#pragma once

#include <string>

#include "scene/scene.hpp"

namespace pixellipse::scene {

/// C++ statements that draw one of the scene's shapes, or its whole group, on a `Surface` named
/// `surface`. Each shape is as it stands at `time`, and without its copies, as a comment then says.
[[nodiscard]] std::string to_cpp(const Scene& scene, std::size_t index, double time);

}  // namespace pixellipse::scene
