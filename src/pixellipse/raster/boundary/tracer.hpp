// An antialiased shape's boundary, as loops. Every style and option is only another set of them:
//
//   a whole shape    the outer contour, and the hole
//   an arc           the band between two rays or two normals, and its caps (caps.hpp)
//   a closed arc     the contour, round corners and straight edges, and the hole (closed.hpp)
//   dashes           an arc for each dash (dash_loops.hpp)
#pragma once

#include <optional>
#include <variant>

#include "pixellipse/raster/boundary/band_edges.hpp"
#include "pixellipse/raster/boundary/dashes.hpp"
#include "pixellipse/raster/boundary/pen.hpp"

namespace pixellipse::detail {

class Tracer {
 public:
  /// For an antialiased shape whose arc is not empty, which must outlive it.
  Tracer(const Recipe& recipe, FindPhases& find_phases);
  Tracer(const Tracer&) = delete;
  Tracer& operator=(const Tracer&) = delete;
  ~Tracer() = default;

  /// It may be called for one view after another.
  void trace(Pen& pen) const;

  const PrincipalAxes axes;

 private:
  using Rays = std::array<BandEdges::Cut, 2>;

  void trace_band(Pen& pen) const;

  const Recipe& recipe_;
  BandEdges edges_;
  std::optional<CurvePart> part_;
  std::variant<std::monostate, Rays, Dashes> cuts_;
};

}  // namespace pixellipse::detail
