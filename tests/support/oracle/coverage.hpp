#pragma once

#include <optional>

#include "support/mask.hpp"
#include "support/oracle/path.hpp"

namespace pixellipse::testing {

/// The share of each pixel's square that an antialiased shape truly covers.
///
/// Every band is the points within one signed distance of the curve, less those within another.
/// Both sets are convex, as are the cells that an arc or a dash keeps of them, and the discs and
/// straight edges that finish it. So the square is cut with their tangents, and the pieces' areas
/// are added up. The sum is good to 0.1/255, or to 0.5/255 at a disc.
class TrueCoverage {
 public:
  /// From 0 to 1. They differ by what the definition leaves free: `length_freedom`, and the side of
  /// the curve that decides a pixel which lies across the medial axis.
  struct Range {
    double least = 0;
    double most = 0;
  };

  /// Only the pixels in `window` may be asked for.
  TrueCoverage(const Shape& shape, const Rect& window);
  explicit TrueCoverage(const Shape& shape) : TrueCoverage{shape, window_around(shape)} {}

  [[nodiscard]] Range range(int x, int y) const;

  /// The middle of that range.
  [[nodiscard]] double at(int x, int y) const;

  /// Whether a pixel lies on the edge of a round cap that reaches across the major axis.
  [[nodiscard]] bool on_crossing_cap(int x, int y) const;

  /// How many straight ends of dashes may cross a pixel.
  [[nodiscard]] int dash_ends_in(int x, int y) const;

 private:
  /// One pixel's measurement, in which all that the answer `enough` or better holds counts.
  struct Probe {
    Point center;
    double distance;  // From the curve to that centre.
    Answer enough;
    std::vector<Capsule> capsules;  // Those that cut the square.
  };

  [[nodiscard]] double covered(Probe probe) const;
  [[nodiscard]] Polygon within(double level, const Probe& probe) const;
  [[nodiscard]] std::vector<Polygon> in_sector(const Polygon& polygon) const;
  [[nodiscard]] std::vector<Polygon> nearest_to_path(const Polygon& polygon,
                                                     const Probe& probe) const;
  [[nodiscard]] bool may_tie(Point pixel) const;
  [[nodiscard]] Answer holds(double length, Point pixel) const;
  [[nodiscard]] double kept_area(const Polygon& polygon, const Probe& probe) const;

  Shape shape_;
  DistanceField field_;
  Sector sector_;
  std::optional<Path> path_;  // Only if nearest points decide what is kept.
  std::vector<Path::Disc> caps_;
};

}  // namespace pixellipse::testing
