#pragma once

#include "pixellipse/geometry/principal_axes.hpp"
#include "pixellipse/raster/traits.hpp"

namespace pixellipse::detail {

/// A pixel whose centre is further than this from an edge is wholly on one side of it.
inline constexpr double pixel_reach = 0.72;

/// A style as a range of signed distances from the curve, which are called *levels*.
struct Band {
  explicit Band(const Shape& shape)
      : axes{PrincipalAxes::of(Conic::of(shape.ellipse),
                               follows_path(shape) ? least_path_radius : least_radius)} {
    const double thickness = shape.style == Style::stroke ? shape.thickness.pixels() : 1;
    const Align align = align_of(shape);
    outer = align == Align::outside ? thickness : thickness / 2;
    if (align == Align::inside || shape.style == Style::interior) {
      outer = 0;
    }
    inner = outer - thickness;
    hollow = !is_filled(shape) && -inner < axes.minor;
    if (align == Align::inside && cap_of(shape) == Cap::round) {
      overhang = std::max(thickness - 2 * tip_radius(), 0.0);
    }
  }

  /// The least radius of curvature.
  [[nodiscard]] double tip_radius() const { return axes.minor * axes.minor / axes.major; }

  /// A line is given this much width, which adds 0.7/255 to its coverage at most.
  static constexpr double least_radius = 0x1p-10;

  /// That would turn the normals along which a thick stroke is cut, so there it is given less.
  static constexpr double least_path_radius = 0x1p-24;

  PrincipalAxes axes;
  double outer;
  double inner;         ///< Of an outline or stroke.
  bool hollow;          ///< Whether any point lies below the inner level and is left out.
  double overhang = 0;  ///< How far an inside stroke's round cap may stick out of the curve.
};

}  // namespace pixellipse::detail
