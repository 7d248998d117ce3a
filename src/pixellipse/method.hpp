// Which of the library's methods a drawing call takes. The choice decides its speed, and never
// changes a pixel.
#pragma once

#include <cstdint>
#include <string_view>

#include "pixellipse/kernel.hpp"
#include "pixellipse/paint/surface.hpp"
#include "pixellipse/raster/shape.hpp"

namespace pixellipse {

enum class Method : std::uint8_t {
  none,          ///< Nothing can be seen.
  paper_loops,   ///< The paper's loops as printed.
  quarter_walk,  ///< The exact walk along a quarter of an outline, reflected four ways.
  half_walk,     ///< The exact walk along half of an outline, and its half turn.
  walk,          ///< The exact walk along all that is visible of an outline.
  wide_walk,     ///< The same, in integers of two words.
  row_masks,     ///< The rows of a small shape, as one bit mask each.
  rows,          ///< The rows of a shape, as runs.
  wide_rows,     ///< The same, in integers of two words.
  contours,      ///< The rows of a stroke, or of a capped or closed arc, between its edges.
  coverage,      ///< Antialiasing, from the areas that the boundary sweeps.
  dash_mask,     ///< Dashes without antialiasing: the pixels of the whole band that they keep.
};

/// The method that `draw` takes for this shape, surface, clip rectangle and kernel.
[[nodiscard]] Method method_for(const Surface& surface, const Shape& shape,
                                Kernel kernel = {}) noexcept;

/// A few words, such as "Half walk".
[[nodiscard]] std::string_view name_of(Method method) noexcept;

/// A sentence or two on which shapes take the method, and why.
[[nodiscard]] std::string_view reason_for(Method method) noexcept;

}  // namespace pixellipse
