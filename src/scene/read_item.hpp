// The meaning of one shape's keys.
#pragma once

#include <functional>

#include "scene/json/node.hpp"
#include "scene/scene.hpp"

namespace pixellipse::scene {

/// Receives a key that has no effect, and the reason as a literal.
using Ignored = std::function<void(const json::Node&, std::string_view)>;

/// The shape, `simplified`. Throws `Error`.
[[nodiscard]] Item read_item(const json::Node& node, const Ignored& ignored);

[[nodiscard]] Color read_color(const json::Node& node);

}  // namespace pixellipse::scene
