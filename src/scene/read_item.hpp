// The meaning of the keys: from parsed values to the parts of a scene.
#pragma once

#include <functional>

#include "scene/json/value.hpp"
#include "scene/scene.hpp"

namespace pixellipse::scene {

/// Receives a key that is allowed but will surprise, and the reason as a literal.
using Remark = std::function<void(const json::Value&, std::string_view)>;

/// The shape, `simplified`. Throws `Error`.
[[nodiscard]] Item read_item(const json::Value& node, const Remark& remark);

/// Sets those of the scene's own settings that are among the members. Throws `Error`.
void read_settings(json::Members& members, Scene& scene);

}  // namespace pixellipse::scene
