// From a scene to the figures that it shows at one moment. The results are the same on every
// platform. No time makes these throw: what moves or grows past the library's limits stops there.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "scene/scene.hpp"

namespace pixellipse::scene {

/// Replaces `figures` with the scene's, in drawing order: each shape, followed by its copies.
void figures_at(const Scene& scene, double time, std::vector<Figure>& figures);

/// The same for some of the scene's shapes.
void figures_at(const Scene& scene, std::span<const Item> shapes, double time,
                std::vector<Figure>& figures);

/// The shape itself, without its copies. `scene` gives the edges that drift wraps at.
[[nodiscard]] Figure figure_at(const Scene& scene, const Item& item, double time);

/// The index of the shape that made a figure; `scene.shapes.size()` past the last figure.
[[nodiscard]] std::size_t shape_of_figure(const Scene& scene, std::size_t figure_index);

}  // namespace pixellipse::scene
