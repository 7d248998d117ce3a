// The guide that shows which of the paper's loops draws which part of the selected curve. It runs
// just outside the shape, so that it hides none of the shape's own pixels.
#pragma once

#include <string_view>
#include <vector>

#include "pixellipse/paint/paint.hpp"
#include "pixellipse/raster/shape.hpp"
#include "window/canvas/view.hpp"

namespace pixellipse::window {

/// In canvas positions.
struct Guide {
  struct Segment {
    Point from;
    Point to;
    Color color;
  };

  struct Label {
    Point at;
    std::string_view text;  ///< A loop's name, or the slope at which one ends.
    Color color;
  };

  std::vector<Segment> segments;
  std::vector<Label> labels;  ///< Those that have room.
};

/// The guide lies `gap` screen pixels from the shape, and keeps to its arc. A flat ellipse has
/// none.
[[nodiscard]] Guide loop_guide(const Shape& shape, const View& view, double gap);

/// Whether a point of the scene lies in one of the directions that the shape's arc keeps.
[[nodiscard]] bool is_within_arc(const Shape& shape, Point point);

}  // namespace pixellipse::window
