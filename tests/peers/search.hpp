// The search for shapes whose cost does not follow their visible part.
#pragma once

#include <cstdint>
#include <string>

#include "peers/task.hpp"

namespace pixellipse::peers {

/// The floor: a shape with almost no pixels may take as long as an ellipse of this longer radius.
inline constexpr int least_ordinary_radius = 4;

/// A whole ellipse in the figure's style, with radii of 4 to 3, in the middle of the surface. It is
/// the largest that fits and has no more pixels than the figure shows, but not below the floor.
[[nodiscard]] Figure ordinary(const Figure& figure, const Surface& surface);

struct Search {
  std::uint64_t seed = 1;
  int shapes = 300;
  bool options = false;  ///< Whether they have caps, alignment, dashes or closed arcs.
};

/// Arcs, needles and giants in the model's style, most of them at least partly visible on the
/// standard surface.
[[nodiscard]] std::vector<Figure> suspects(const Figure& model, const Search& search);

/// A line on how the figures' times compare with `estimated_seconds`, and then each shape that it
/// misjudges by more than its factor of 10.
[[nodiscard]] std::string judge_estimates(const std::vector<Figure>& figures);

/// The figure and kernel that take longest on the standard surface, relative to the figure's
/// `ordinary` one on that kernel. A draw that does not return ends the program.
[[nodiscard]] Task costliest(const std::vector<Figure>& figures);

}  // namespace pixellipse::peers
