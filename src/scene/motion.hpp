// Where one copy of a shape is at one moment. Only IEEE arithmetic is used, never the C library's
// sine, so that the result is the same on every platform.
#pragma once

#include "scene/scene.hpp"

namespace pixellipse::scene {

/// The shape's ellipse with `change` added, moved to `time` and held within the library's limits.
[[nodiscard]] Ellipse moved(const Scene& scene, const Item& item, const Change& change,
                            double time);

/// The same ellipse as centre and radii.
[[nodiscard]] Radii to_radii(const Box& box);

}  // namespace pixellipse::scene
