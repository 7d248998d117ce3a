// Cost follows the visible part. These narrow the window that a method searches.
#pragma once

#include "pixellipse/raster/local_ellipse.hpp"

namespace pixellipse::detail {

/// How far, in pixels, a pixel of the shape can lie from the point of the curve that it belongs to.
double spread_of(const Recipe& recipe);

/// The whole numbers from `low` to `high`, which may be any distance away.
Interval whole_numbers(double low, double high);

/// A ring round the curve, between two similar ellipses, in pixels from the centre.
///
/// With M = [C −B; −B A] and r no more than the minor radius, the ellipse of (r + m)·(M/r + m·I)
/// holds all within m of the curve. Shrunk by (r − m)/(r + m), it holds none of that.
class Halo {
 public:
  /// It holds all within `margin` pixels of the curve, which is at least ½.
  Halo(const Conic& conic, double margin);

  /// The outer ellipse's radius in the direction of a unit vector.
  [[nodiscard]] double radius(Point direction) const;

  /// Its rightmost and its lowest point.
  [[nodiscard]] Point rightmost() const;
  [[nodiscard]] Point lowest() const;

  /// The inner ellipse's size, as a share of the outer one's.
  [[nodiscard]] double hole() const { return hole_; }

  /// Where a column leaves the outer ellipse, shrunk by `scale`, going up (−1) or down (1).
  [[nodiscard]] double crossing(double x, double scale, double way) const;

 private:
  double xx_;  // The outer ellipse's matrix.
  double xy_;
  double yy_;
  double root_determinant_;
  double hole_;
};

/// The rows of `local.window` in which its columns can show some of the shape, but for a closed
/// arc's straight edges.
Interval visible_rows(const Recipe& recipe, const LocalEllipse& local);

}  // namespace pixellipse::detail
