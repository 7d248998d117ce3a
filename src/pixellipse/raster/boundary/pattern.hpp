// Where a shape's dashes lie, by length from the start of its arc.
#pragma once

#include <algorithm>
#include <cmath>
#include <optional>

#include "pixellipse/geometry/fixed.hpp"
#include "pixellipse/raster/recipe.hpp"

namespace pixellipse::detail {

/// Less of the dash at an arc's start than this is not drawn.
inline constexpr double least_remnant = 1.0 / 64;

/// The same for a later dash, which the arc's end cuts. Rounding the axes may lengthen a curve by
/// up to 1/20 pixel, and a pattern that was made to measure must not start again there.
inline constexpr double least_overrun = 1.0 / 16;

/// Dashes are numbered from 0. Numbers below that, and from `count()` on, name the same dashes on
/// the turns of the curve before and after.
class Pattern {
 public:
  struct Extent {
    double from;
    double to;

    [[nodiscard]] double middle() const { return (from + to) / 2; }
  };

  /// `arc` is the arc's length, at most a turn. The pattern runs for that *span*, or for a whole
  /// turn if rays cut it.
  Pattern(const Recipe& recipe, double arc, double perimeter)
      : arc_{arc},
        span_{recipe.ending == Ending::rays ? perimeter : arc},
        perimeter_{perimeter},
        is_whole_{recipe.whole()} {
    const Dash& dash = recipe.dash();
    // An arc too short to hold a fitted dash gets its pattern as it is given.
    const double fit = dash.is_fitted() && arc >= least_remnant ? fit_of(dash, is_whole_, arc) : 1;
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
    const double last_start = std::min(std::max(span_ - std::min(on_, least_overrun), 0.0) + slack,
                                       perimeter + std::max(first_start_, 0.0) - slack);
    count_ =
        span_ < needed ? 0 : std::max(round_down((last_start - first_start_) / period_) + 1, 0);
  }

  [[nodiscard]] int count() const { return count_; }
  [[nodiscard]] double period() const { return period_; }
  [[nodiscard]] double off() const { return period_ - on_; }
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

  /// A dash as the eye sees it: only its part on the arc, and joined to the last one if the two
  /// meet at a whole curve's seam. Where that leaves nothing, it ends before it starts.
  [[nodiscard]] Extent as_seen(int number) const {
    const auto [from, to] = extent(number);
    if (is_whole_ && count_ > 1 && (from == 0 || to == span_) && !has_dots()) {
      if (const Extent last = extent(count_ - 1); extent(0).from == 0 && last.to == span_) {
        return from == 0 ? Extent{last.from - span_, to} : Extent{to, from};
      }
    }
    return {from, std::min(to, arc_)};
  }

  /// Whether a dash runs to the end of the span, or as good as.
  [[nodiscard]] bool reaches_end(int number) const {
    return extent(number).to > span_ - least_overrun;
  }

  /// The gap from a dash to the next one on the arc. At a whole curve's seam, what is left of a gap
  /// counts if it is at least half of one.
  [[nodiscard]] std::optional<Extent> gap_after(int number) const {
    const bool wraps = turn_of(number + 1) != turn_of(number);
    const Extent gap{extent(number).to, extent(number + 1).from + (wraps ? perimeter_ : 0)};
    const bool counts = wraps ? is_whole_ && gap.to - gap.from >= off() / 2 : gap.to <= arc_;
    return counts ? std::optional{gap} : std::nullopt;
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
  double arc_;
  double span_;
  double perimeter_;
  bool is_whole_;
  int count_;
};

}  // namespace pixellipse::detail
