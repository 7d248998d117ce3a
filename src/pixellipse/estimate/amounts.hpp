#pragma once

#include <optional>

#include "pixellipse/dispatch/plan.hpp"

namespace pixellipse::detail {

/// The things that take time in drawing: how much of each a shape has, or the price of one. A
/// length is in pixels, and counts the way across and the way down together.
struct Items {
  double call = 0;
  double clipped = 0;  ///< The clip rectangle cuts the shape, which loses its symmetry.
  double arc = 0;
  double rows = 0;   ///< Those that are searched, whether they hold pixels or not.
  double curve = 0;  ///< The length of the curve that is followed.
  double giant = 0;  ///< It is so large that it needs wider numbers, and its visible part a search.
  double giant_rows = 0;
  double giant_curve = 0;
  double area = 0;
  double dashes = 0;
  double butt_ends = 0;  ///< The visible length of the dashes' ends, across the band.
  double round_ends = 0;
};

/// Found from the geometry alone, in a time that does not depend on the shape's size.
Items amounts_of(const Plan& plan);

/// Planning a small shape takes nearly as long as drawing it, and callers ask about thousands. So
/// one that is in full view and has no dashes counts as its box, or as a third of that if it is an
/// arc.
PIXELLIPSE_INLINE std::optional<Items> amounts_if_small(const Recipe& recipe, const Rect& clip) {
  constexpr double most = 80;  // Columns and rows together.
  const auto [x, y] = recipe.ellipse().center();
  const Point a = recipe.ellipse().a();
  const Point b = recipe.ellipse().b();
  const double margin = recipe.filled() ? 0.5 : std::max(recipe.band().outer, -recipe.band().inner);
  const double columns = 2 * (length_of({a.x, b.x}) + margin);
  const double rows = 2 * (length_of({a.y, b.y}) + margin);
  const bool in_view = x - columns / 2 >= clip.x && x + columns / 2 - clip.x < clip.width &&
                       y - rows / 2 >= clip.y && y + rows / 2 - clip.y < clip.height;
  if (columns + rows > most || !in_view || recipe.dashed) {
    return {};
  }
  const double share = recipe.whole() ? 1 : 1.0 / 3;
  return Items{.call = 1,
               .arc = recipe.whole() ? 0 : 1.0,
               .rows = share * rows,
               .curve = share * 2 * (columns + rows),
               .area = share * columns * rows};
}

}  // namespace pixellipse::detail
