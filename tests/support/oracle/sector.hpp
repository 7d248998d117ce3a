#pragma once

#include <optional>

#include "pixellipse/raster/shape.hpp"

namespace pixellipse::testing {

/// The directions that a shape's arc keeps, found by measuring each pixel's angle.
class Sector {
 public:
  explicit Sector(const Shape& shape);

  /// Where the arc starts, in degrees from 0 to 360, and how far it runs.
  [[nodiscard]] double start() const { return from_; }
  [[nodiscard]] double sweep() const;

  /// The unit vector that lies `degrees` clockwise from axis a.
  [[nodiscard]] Point ray(double degrees) const;

  /// The direction of a pixel, in degrees from 0 to 360 clockwise from axis a.
  [[nodiscard]] double direction(int x, int y) const { return bearing(x, y).degrees; }

  /// Whether the arc keeps a pixel. An end at a multiple of 45° is exact. For a pixel within a
  /// millionth of a degree of any other end there is no answer.
  [[nodiscard]] std::optional<bool> keeps(int x, int y) const;

 private:
  struct Bearing {
    int octant;  // ⌊degrees / 45⌋, exactly.
    double degrees;
  };

  /// A vector whose direction is known by definition.
  struct Reference {
    FixedPoint vector;
    int quarters;  // Its direction, in quarter turns.
  };

  [[nodiscard]] static Reference reference_of(const Ellipse& ellipse);
  [[nodiscard]] Bearing bearing(int x, int y) const;

  FixedPoint center_;
  Reference reference_;
  bool whole_;
  double from_;
  double to_;
};

}  // namespace pixellipse::testing
