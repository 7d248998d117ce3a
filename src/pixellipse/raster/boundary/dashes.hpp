// A dashed band, one dash at a time. Only those near the pen's view are visited.
#pragma once

#include "pixellipse/raster/boundary/caps.hpp"
#include "pixellipse/raster/boundary/closed.hpp"
#include "pixellipse/raster/boundary/pattern.hpp"
#include "pixellipse/raster/boundary/ruler.hpp"

namespace pixellipse::detail {

class Dashes {
 public:
  /// It keeps references to all of these. Without antialiasing it draws a mask.
  Dashes(const Shape& shape, const Ring& ring, const CurvePart& part, const Edges& edges,
         FindPhases& find_phases);

  void trace(Pen& pen) const;

 private:
  struct Ends {
    Station from;
    Station to;
    double middle;  ///< The phase halfway along its part on the arc, if it `needs_mark`.
  };

  void draw(int first, int last, Pen& pen) const;
  void locate(int first, std::span<Ends> dashes) const;
  void draw_body(const Station& from, const Station& to, Pen& pen) const;
  [[nodiscard]] bool needs_mark(int number) const;

  const Shape& shape_;
  const Ring& ring_;
  const CurvePart& part_;
  const Edges& edges_;
  Ruler ruler_;
  bool has_rays_;  // If rays cut the arc, the pattern runs for a whole turn.
  double start_;   // The length to the arc's start,
  double arc_;     // and from there to its end.
  Pattern pattern_;
};

}  // namespace pixellipse::detail
