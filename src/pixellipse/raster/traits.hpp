// Which of a shape's settings are in effect.
#pragma once

#include "pixellipse/raster/shape.hpp"

namespace pixellipse::detail {

constexpr bool is_filled(const Shape& shape) {
  return shape.style == Style::interior || shape.style == Style::fill;
}

constexpr bool is_closed(const Shape& shape) {
  return shape.close != Close::open && !shape.arc.whole();
}

constexpr bool is_dashed(const Shape& shape) {
  return !shape.dash.solid() && !is_filled(shape) && !is_closed(shape);
}

constexpr Cap cap_of(const Shape& shape) {
  const bool has_ends = is_dashed(shape) || !shape.arc.whole();
  return shape.cap != Cap::radial && has_ends && !is_filled(shape) && !is_closed(shape)
             ? shape.cap
             : Cap::radial;
}

/// Whether its pixels are kept or dropped by where on the curve their nearest points lie.
constexpr bool follows_path(const Shape& shape) {
  return is_dashed(shape) || cap_of(shape) != Cap::radial;
}

constexpr Align align_of(const Shape& shape) {
  return shape.style == Style::stroke && !is_closed(shape) ? shape.align : Align::center;
}

/// Whether the signs of Q and of a sector's two boundaries decide every pixel. All other shapes
/// are defined by distance.
constexpr bool is_integer_only(const Shape& shape) {
  return !shape.antialias && shape.style != Style::stroke && !follows_path(shape) &&
         (!is_closed(shape) || shape.style == Style::interior);
}

/// Whether the paper's own loops draw it.
constexpr bool is_published(const Shape& shape) {
  return shape.rule == Rule::published && shape.style == Style::outline && is_integer_only(shape);
}

}  // namespace pixellipse::detail
