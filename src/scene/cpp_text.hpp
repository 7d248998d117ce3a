#pragma once

#include <string>

#include "scene/scene.hpp"

namespace pixellipse::scene {

/// C++ statements that draw the shape, as it stands at `time` and without its copies, on a
/// `Surface` named `surface`.
[[nodiscard]] std::string to_cpp(const Scene& scene, const Item& item, double time);

}  // namespace pixellipse::scene
