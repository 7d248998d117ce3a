#pragma once

#include <limits>

#include "pixellipse/raster/traits.hpp"

namespace pixellipse::detail {

/// A style as a range of signed distances from the curve, which are called *levels*.
struct Band {
  double inner;  ///< Of a filled style, −∞.
  double outer;

  static constexpr Band of(const Shape& shape) {
    if (is_filled(shape)) {
      return {-std::numeric_limits<double>::infinity(), shape.style == Style::fill ? 0.5 : 0};
    }
    const double thickness = shape.style == Style::stroke ? shape.thickness.pixels() : 1;
    const Align align = align_of(shape);
    const double outer = align == Align::center    ? thickness / 2
                         : align == Align::outside ? thickness
                                                   : 0;
    return {outer - thickness, outer};
  }

  /// A round cap is a disc of this radius, whose centre is at the middle level.
  [[nodiscard]] constexpr double radius() const { return (outer - inner) / 2; }
  [[nodiscard]] constexpr double middle() const { return (outer + inner) / 2; }
};

}  // namespace pixellipse::detail
