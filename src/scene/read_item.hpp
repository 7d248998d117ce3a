// The meaning of the keys: from parsed values to the parts of a scene.
#pragma once

#include <functional>

#include "scene/json/node.hpp"
#include "scene/scene.hpp"

namespace pixellipse::scene {

/// Receives a key that has no effect, and the reason as a literal.
using Ignored = std::function<void(const json::Node&, std::string_view)>;

/// The shape, `simplified`. Throws `Error`.
[[nodiscard]] Item read_item(const json::Node& node, const Ignored& ignored);

/// Sets those of the scene's own settings that are among the members. Throws `Error`.
void read_settings(json::Members& members, Scene& scene);

}  // namespace pixellipse::scene
