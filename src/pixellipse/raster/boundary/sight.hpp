// Finds the parts of a ring that a view may show, so that a giant's other dashes cost nothing.
#pragma once

#include <optional>

#include "pixellipse/raster/boundary/pen.hpp"
#include "pixellipse/raster/boundary/ring.hpp"

namespace pixellipse::detail {

class Sight {
 public:
  struct Range {
    double from;
    double to;
  };

  /// Searches between two phases, to about `grain` pixels along the curve. If caps `stray` across
  /// the major axis, all within the band's width of it counts as a part of it.
  Sight(const Ring& ring, const View& view, double from, double to, double grain, bool stray);

  /// The next range of phases, in order.
  std::optional<Range> next();

 private:
  [[nodiscard]] bool misses(const Station& from, const Station& to) const;

  const Ring& ring_;
  const View& view_;
  Station at_;
  double end_;
  double grain_;
  double margin_;
  double stride_ = 1;
};

}  // namespace pixellipse::detail
