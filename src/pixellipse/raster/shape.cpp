#include "pixellipse/raster/shape.hpp"

#include "pixellipse/raster/recipe.hpp"

namespace pixellipse {

Shape simplified(Shape shape) noexcept {
  const Shape defaults;
  const detail::Recipe recipe{shape};
  return {.ellipse = shape.ellipse,
          .style = recipe.style,
          .rule = recipe.rule,
          .antialias = shape.antialias,
          .thickness = recipe.style == Style::stroke ? shape.thickness : defaults.thickness,
          .arc = shape.arc,
          .align = recipe.align,
          .cap = recipe.cap,
          .close = recipe.closed() ? shape.close : defaults.close,
          .dash = recipe.dashed ? shape.dash : defaults.dash};
}

}  // namespace pixellipse
