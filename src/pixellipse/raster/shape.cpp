#include "pixellipse/raster/shape.hpp"

#include "pixellipse/raster/traits.hpp"

namespace pixellipse {

Shape simplified(Shape shape) noexcept {
  const Shape defaults;
  const Align align = detail::align_of(shape);
  const bool has_outline =
      !shape.antialias && shape.style != Style::interior && align == Align::center;
  const bool by_paper = shape.rule == Rule::eberly || shape.rule == Rule::published;
  const Rule rule = has_outline && by_paper ? Rule::eberly : defaults.rule;
  return {.ellipse = shape.ellipse,
          .style = shape.style,
          .rule = detail::is_published(shape) ? Rule::published : rule,
          .antialias = shape.antialias,
          .thickness = shape.style == Style::stroke ? shape.thickness : defaults.thickness,
          .arc = shape.arc,
          .align = align,
          .cap = detail::cap_of(shape),
          .close = detail::is_closed(shape) ? shape.close : defaults.close,
          .dash = detail::is_dashed(shape) ? shape.dash : defaults.dash};
}

}  // namespace pixellipse
