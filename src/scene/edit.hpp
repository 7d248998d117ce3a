// Changes to a scene that touch many of its numbers at once.
#pragma once

#include "scene/scene.hpp"

namespace pixellipse::scene {

/// Whole-pixel axes are the paper's integers, which someone may be checking by hand. So they keep
/// their values in a scene that is scaled, unless they only draw a straight line.
enum class WholeAxes : std::uint8_t { keep, scale };

/// The scene on a canvas of another size, centred or scaled as its `fit` says. Scaling rounds, so
/// after several resizes fit the original again rather than the last result.
[[nodiscard]] Scene fitted(Scene scene, int width, int height, WholeAxes whole = WholeAxes::keep);

/// Makes `item`, one of the scene's shapes, draw `count` ellipses, or the nearest number that the
/// limits allow, by the count of its repeat at `level` or else its innermost. A shape without a
/// repeat becomes a swarm over the canvas.
void set_figure_count(const Scene& scene, Item& item, int count, std::size_t level = max_repeats);

}  // namespace pixellipse::scene
