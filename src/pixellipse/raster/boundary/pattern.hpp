// Where a shape's dashes lie, by length from the start of its arc.
#pragma once

#include "pixellipse/geometry/dash.hpp"

namespace pixellipse::detail {

/// Dashes are numbered from 0. Numbers below that, and from `count()` on, name the same dashes on
/// the turns of the curve before and after.
class Pattern {
 public:
  struct Extent {
    double from;
    double to;
  };

  /// A pattern is fitted to `arc`, the arc's length, and runs for `span`. Each is at most a turn.
  Pattern(const Dash& dash, bool whole, double arc, double span, double perimeter);

  [[nodiscard]] int count() const { return count_; }
  [[nodiscard]] double period() const { return period_; }
  [[nodiscard]] double span() const { return span_; }
  [[nodiscard]] bool has_dots() const { return on_ == 0; }

  /// Which turn a dash is on, and its extent within that turn, cut to the span. `count()` is not 0.
  [[nodiscard]] int turn_of(int number) const;
  [[nodiscard]] Extent extent(int number) const;

  /// The last dash that starts at or before a length, which may be on any turn.
  [[nodiscard]] int last_started(double length) const;

 private:
  double on_;
  double period_;
  double first_start_;  // Of dash 0, before it is cut.
  double span_;
  double perimeter_;
  int count_;
};

/// Less of a dash than this, where an end of the arc cuts it, is not drawn.
inline constexpr double least_remnant = 1.0 / 64;

}  // namespace pixellipse::detail
