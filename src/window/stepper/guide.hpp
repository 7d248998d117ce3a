// Which of the paper's loops draws which part of the selected curve.
#pragma once

#include <string_view>
#include <vector>

#include "pixellipse/paint/paint.hpp"
#include "pixellipse/paper/paper.hpp"
#include "pixellipse/raster/shape.hpp"
#include "window/canvas/view.hpp"

namespace pixellipse::window {

/// The loops' names, and a tick with its slope wherever two of them meet, in canvas positions.
struct Guide {
  struct Tick {
    Point from;
    Point to;
  };

  struct Label {
    Point at;
    std::string_view text;  ///< A loop's name, or the slope at which one ends.
    Color color;
  };

  std::vector<Tick> ticks;
  std::vector<Label> labels;  ///< Those that have room. All lie within the canvas.
};

/// The guide lies just outside the shape, and keeps to its arc. `unit` is about half the height of
/// a label, in screen pixels. A flat ellipse has none.
[[nodiscard]] Guide loop_guide(const Shape& shape, const View& view, double unit);

struct LoopPixel {
  paper::Pixel pixel;
  paper::Loop loop;
};

/// Whether the shape is a plain outline, whole or cut to an arc, so that it has `loop_pixels`.
[[nodiscard]] bool is_drawn_by_loops(const Shape& shape);

/// The shape's own pixels that the view shows, each with the loop whose test holds there.
[[nodiscard]] std::vector<LoopPixel> loop_pixels(const Shape& shape, const View& view);

/// Whether a point of the scene lies in one of the directions that the shape's arc keeps.
[[nodiscard]] bool is_within_arc(const Shape& shape, Point point);

}  // namespace pixellipse::window
