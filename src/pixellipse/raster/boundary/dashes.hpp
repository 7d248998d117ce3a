// Where on the curve a shape's dashes lie, and which of them a view may show.
#pragma once

#include "pixellipse/raster/boundary/pattern.hpp"
#include "pixellipse/raster/boundary/ruler.hpp"
#include "pixellipse/raster/boundary/view.hpp"
#include "pixellipse/raster/recipe.hpp"

namespace pixellipse::detail {

/// The two ends of a dash. Those of a dot are the same.
struct DashEnds {
  CurvePoint from;
  CurvePoint to;
};

/// What is done with dashes: they become loops with antialiasing, and a mask without it.
class DashPen {
 public:
  /// The most dashes that come in one call.
  static constexpr int capacity = built_for_size ? 3 : 16;

  /// Takes some dashes in a row, of which the first has this number in the `Pattern`. Returns
  /// whether it wants more.
  virtual bool draw(int first, std::span<const DashEnds> dashes) = 0;

  /// If so, the dash before the list and the one after it lie beside it in memory.
  bool needs_neighbours = false;

 protected:
  ~DashPen() = default;
};

class Dashes {
 public:
  /// It keeps references to all of these.
  Dashes(const Recipe& recipe, const Curve& curve, const CurvePart& part, FindPhases& find_phases);

  /// Gives the pen each dash that may reach the view, once. Without a view it gives them all.
  void trace(const View* view, DashPen& pen) const;

  [[nodiscard]] const Pattern& pattern() const { return pattern_; }

  /// Replaces the first `count` of some lengths from the arc's start with their phases.
  void to_phases(Ruler::List& lengths, std::size_t count) const;

 private:
  [[nodiscard]] bool draw(int first, int last, DashPen& pen) const;
  void locate(int first, std::span<DashEnds> dashes) const;

  const Recipe& recipe_;
  const Curve& curve_;
  const CurvePart& part_;
  Ruler ruler_;
  double start_;  // The length to the arc's start.
  Pattern pattern_;
};

}  // namespace pixellipse::detail
