#include "pixellipse/raster/shape.hpp"

namespace pixellipse {

Shape simplified(Shape shape) noexcept {
  const Shape defaults;
  if (shape.arc.whole()) {
    shape.close = defaults.close;
  }
  const bool closed = shape.close != Close::open;
  const bool line = shape.style == Style::outline || shape.style == Style::stroke;
  if (shape.style != Style::stroke) {
    shape.thickness = defaults.thickness;
  }
  if (shape.style != Style::stroke || closed) {
    shape.align = defaults.align;
  }
  if (!line || closed || shape.dash.solid()) {
    shape.dash = defaults.dash;
  }
  if (!line || closed || (shape.arc.whole() && shape.dash.solid())) {
    shape.cap = defaults.cap;
  }
  if (shape.antialias || shape.style == Style::interior || shape.align != Align::center) {
    shape.rule = defaults.rule;
  }
  const bool in_paper =
      shape.style == Style::outline && !closed && shape.cap == Cap::radial && shape.dash.solid();
  if (shape.rule == Rule::published && !in_paper) {
    shape.rule = Rule::eberly;
  }
  return shape;
}

}  // namespace pixellipse
