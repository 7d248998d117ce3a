// Where a shape's dashes lie, by length from the start of its arc.
#pragma once

#include <algorithm>
#include <cmath>

#include "pixellipse/geometry/dash.hpp"
#include "pixellipse/geometry/fixed.hpp"

namespace pixellipse::detail {

/// Less of a dash than this, where an end of the arc cuts it, is not drawn.
inline constexpr double least_remnant = 1.0 / 64;

/// Dashes are numbered from 0. Numbers below that, and from `count()` on, name the same dashes on
/// the turns of the curve before and after.
class Pattern {
 public:
  struct Extent {
    double from;
    double to;
  };

  /// A pattern is fitted to `arc`, the arc's length, and runs for `span`. Each is at most a turn.
  Pattern(const Dash& dash, bool whole, double arc, double span, double perimeter)
      : span_{span}, perimeter_{perimeter} {
    // An arc too short to hold a fitted dash gets its pattern as it is given.
    const double fit = dash.is_fitted() && arc >= least_remnant ? fit_of(dash, whole, arc) : 1;
    const double given_period = dash.on() + dash.off();
    const double rest = dash.offset() == 0 ? 0 : std::fmod(dash.offset(), given_period);
    on_ = dash.on() * fit;
    period_ = given_period * fit;
    first_start_ = -(rest < 0 ? rest + given_period : rest) * fit;

    // A dot, or a dash that is shorter than any remnant, counts if it lies wholly on the span.
    // Rounding must not lose a fitted one at the end, nor repeat the first one after a whole turn.
    const double slack = 1e-12 * perimeter;
    const double needed = std::min(on_, least_remnant);
    first_start_ += first_start_ + on_ < needed - slack ? period_ : 0;
    const double last_start =
        std::min(span - needed + slack, perimeter + std::max(first_start_, 0.0) - slack);
    count_ = span < needed ? 0 : std::max(round_down((last_start - first_start_) / period_) + 1, 0);
  }

  [[nodiscard]] int count() const { return count_; }
  [[nodiscard]] double period() const { return period_; }
  [[nodiscard]] double span() const { return span_; }
  [[nodiscard]] bool has_dots() const { return on_ == 0; }

  /// Which turn a dash is on, and its extent within that turn, cut to the span. `count()` is not 0.
  [[nodiscard]] int turn_of(int number) const {
    return number >= 0 ? number / count_ : (number + 1) / count_ - 1;
  }

  [[nodiscard]] Extent extent(int number) const {
    const double from = first_start_ + (number - turn_of(number) * count_) * period_;
    return {std::clamp(from, 0.0, span_), std::clamp(from + on_, 0.0, span_)};
  }

  /// The last dash that starts at or before a length, which may be on any turn.
  [[nodiscard]] int last_started(double length) const {
    const int turn = round_down(length / perimeter_);
    const int own = round_down((length - turn * perimeter_ - first_start_) / period_);
    return turn * count_ + std::clamp(own, -1, count_ - 1);
  }

 private:
  /// The factor that `Dash::fitted` stands for.
  static double fit_of(const Dash& dash, bool whole, double length) {
    const double period = dash.on() + dash.off();
    const double lacking = whole ? 0 : dash.off();  // An arc ends without its last gap.
    const int least = !whole && dash.on() == 0 ? 2 : 1;
    // A tie, such as a flat ellipse may have, goes up whatever the rounding of its length.
    const int count = std::max(round_down((length + lacking) / period + 0.5 + 1e-9), least);
    return length / (count * dash.on() + (count * dash.off() - lacking));
  }

  double on_;
  double period_;
  double first_start_;  // Of dash 0, before it is cut.
  double span_;
  double perimeter_;
  int count_;
};

}  // namespace pixellipse::detail
