#pragma once

#include "pixellipse/geometry/units.hpp"

namespace pixellipse {

/// The curve centre + a·cos t + b·sin t. The semi-axis vectors a and b need not be perpendicular.
///
/// Every number is rounded to the nearest 1/256 pixel, halves away from zero. The `from_` functions
/// throw `std::invalid_argument`, naming the value and the limit, for NaN, infinity, a magnitude
/// over `max_coordinate`, a negative radius or an empty box.
class Ellipse {
 public:
  /// The point (0, 0).
  constexpr Ellipse() noexcept = default;

  /// From the centre and the two semi-axis vectors, in any quadrant and order.
  [[nodiscard]] static Ellipse from_axes(Point center, Point a, Point b);

  /// From two radii, the first along `angle`. Quarter turns are exact.
  [[nodiscard]] static Ellipse from_radii(Point center, double radius_x, double radius_y,
                                          Degrees angle = {});

  /// The ellipse whose outline touches all four sides of a box of pixels at least 1 × 1.
  [[nodiscard]] static Ellipse from_box(double x, double y, double width, double height);

  /// The points that lie `sigmas` standard deviations from the mean of a normal distribution, whose
  /// covariance matrix in pixels² is [xx xy; xy yy]. Axis a is the longer one. A negative variance,
  /// or a correlation beyond ±1 by more than a millionth, is refused.
  [[nodiscard]] static Ellipse from_covariance(Point center, double xx, double xy, double yy,
                                               double sigmas = 1);

  /// The centre and semi-axes after rounding, in pixels.
  [[nodiscard]] constexpr Point center() const noexcept { return in_pixels(center_); }
  [[nodiscard]] constexpr Point a() const noexcept { return in_pixels(a_); }
  [[nodiscard]] constexpr Point b() const noexcept { return in_pixels(b_); }

  /// The same, in units of 1/256 pixel.
  [[nodiscard]] constexpr FixedPoint fixed_center() const noexcept { return center_; }
  [[nodiscard]] constexpr FixedPoint fixed_a() const noexcept { return a_; }
  [[nodiscard]] constexpr FixedPoint fixed_b() const noexcept { return b_; }

  /// The curve's least and greatest distance from its centre.
  struct Radii {
    double longer = 0;
    double shorter = 0;
    friend bool operator==(const Radii&, const Radii&) = default;
  };

  [[nodiscard]] Radii radii() const noexcept;

  /// The direction of the longer radius, from 0° up to 180°. A circle's is 0°.
  [[nodiscard]] Degrees angle() const noexcept;

  /// The curve's length, to one part in 10⁹. A flat ellipse's runs along both of its sides.
  [[nodiscard]] double perimeter() const noexcept;

  /// Q = A·x² + 2B·x·y + C·y² − D at a point, in pixels⁴: negative inside, positive outside.
  /// The point is rounded to 1/256 pixel; the sign is then exact.
  [[nodiscard]] double level(Point point) const noexcept;

  /// The distance from a point to the curve, in pixels; never negative.
  [[nodiscard]] double distance(Point point) const noexcept;

  friend bool operator==(const Ellipse&, const Ellipse&) = default;

 private:
  constexpr Ellipse(FixedPoint center, FixedPoint a, FixedPoint b) noexcept
      : center_{center}, a_{a}, b_{b} {}

  /// What a refused call gives without exceptions: a point that no surface can see.
  static constexpr Ellipse unseen() noexcept {
    constexpr int corner = -max_coordinate * units_per_pixel;
    return {{corner, corner}, {}, {}};
  }

  static constexpr Point in_pixels(FixedPoint point) noexcept {
    return {static_cast<double>(point.x) / units_per_pixel,
            static_cast<double>(point.y) / units_per_pixel};
  }

  FixedPoint center_;
  FixedPoint a_;
  FixedPoint b_;
};

}  // namespace pixellipse
