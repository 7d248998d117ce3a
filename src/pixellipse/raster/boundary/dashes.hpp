// A dashed band, one dash at a time. Only those near the pen's view are visited.
#pragma once

#include "pixellipse/geometry/interval.hpp"
#include "pixellipse/raster/boundary/caps.hpp"
#include "pixellipse/raster/boundary/pattern.hpp"
#include "pixellipse/raster/boundary/ruler.hpp"
#include "pixellipse/raster/boundary/sight.hpp"

namespace pixellipse::detail {

class Dashes {
 public:
  /// It keeps references to all of these. Without antialiasing it draws a mask.
  Dashes(const Recipe& recipe, const BandEdges& edges, const CurvePart& part,
         FindPhases& find_phases)
      : recipe_{recipe},
        edges_{edges},
        part_{part},
        ruler_{edges.curve(), find_phases},
        has_rays_{recipe.ending == Ending::rays},
        start_{ruler_.length_to(part.start.phase)},
        arc_{recipe.whole()
                 ? ruler_.perimeter()
                 : std::clamp(ruler_.length_to(part.end.phase) - start_, 0.0, ruler_.perimeter())},
        pattern_{recipe.dash(), recipe.whole(), arc_, has_rays_ ? ruler_.perimeter() : arc_,
                 ruler_.perimeter()} {}

  PIXELLIPSE_NOINLINE void trace(Pen& pen) const {
    if (pattern_.count() == 0) {
      return;
    }
    // A ray leans from the normals, so it may keep points of any dash in its own quadrant.
    const double from = has_rays_ ? part_.quadrants[0] : part_.start.phase;
    const double to = has_rays_ ? part_.quadrants[1] + 1 : part_.end.phase;
    const auto dash_at = [this](double phase) {
      return pattern_.last_started(ruler_.length_to(phase) - start_);
    };
    int next = has_rays_ ? dash_at(from) - 1 : 0;
    const int last = has_rays_ ? dash_at(to) + 1 : pattern_.count() - 1;
    const auto draw_range = [&](int first, int until) {
      until = std::min(until, last);
      draw(std::max(first, next), until, pen);
      next = std::max(next, until + 1);
    };
    if (pen.view == nullptr || last - next < 4) {
      draw_range(next, last);
      return;
    }
    // A cap lies in the gap beside its dash, so one more dash is drawn on either side. The first
    // and the last have their gap outside the range that is searched.
    const bool strays = Caps::are_loops(recipe_.cap) && edges_.reaches_axis();
    Sight sight{edges_, *pen.view, from, to, pattern_.period(), strays};
    draw_range(next, next);
    while (const auto seen = sight.next()) {
      draw_range(dash_at(seen->from), dash_at(seen->to) + 1);
    }
    draw_range(last, last);
  }

 private:
  struct Ends {
    CurvePoint from;
    CurvePoint to;
    double middle;  ///< The phase halfway along its part on the arc, if it `needs_mark`.
  };

  PIXELLIPSE_NOINLINE void draw(int first, int last, Pen& pen) const {
    const Curve& curve = edges_.curve();
    const Caps caps{edges_, recipe_.band(), recipe_.kind == Kind::hard_dashes, pen};
    const int neighbours = Caps::are_loops(recipe_.cap) ? 1 : 0;
    std::array<Ends, built_for_size ? 3 : 16> batch;
    for (int count = 0; first <= last && !pen.full(); first += count) {
      count = std::min(last - first + 1, int{batch.size()} - 2 * neighbours);
      locate(first - neighbours, {batch.data(), static_cast<std::size_t>(count + 2 * neighbours)});
      for (int index = 0; index < count; ++index) {
        const Ends* const dash = batch.data() + neighbours + index;
        draw_one(dash, caps, pen);
        if (needs_mark(first + index)) {
          pen.mark(pattern_.has_dots() ? dash->from.point : curve.at(dash->middle).point);
        }
      }
    }
  }

  /// If it has caps, its neighbours lie on either side of it in memory.
  PIXELLIPSE_INLINE void draw_one(const Ends* dash, const Caps& caps, Pen& pen) const {
    if (!pattern_.has_dots()) {
      draw_body(dash->from, dash->to, pen);
      if (Caps::are_loops(recipe_.cap)) {
        caps.add_both(dash[-1].to, dash->from, dash->to, dash[1].from);
      }
    } else if (recipe_.kind == Kind::antialiased ||
               recipe_.style != Style::outline) {  // Or else it is only a mark.
      const std::array rivals{&dash[-1].to, &dash[1].from};
      caps.add_disc(dash->from, {rivals.data(), pattern_.count() > 1 ? rivals.size() : 0});
    }
  }

  PIXELLIPSE_NOINLINE void locate(int first, std::span<Ends> dashes) const {
    Ruler::List list;
    std::size_t count = 0;
    for (int number = first; number < first + std::ssize(dashes); ++number) {
      const auto [from, to] = pattern_.extent(number);
      list[count++] = start_ + from;
      if (!pattern_.has_dots()) {
        list[count++] = start_ + to;
        list[count] = start_ + (from + std::min(to, arc_)) / 2;
        count += needs_mark(number) ? 1U : 0U;
      }
    }
    ruler_.to_phases(list, count);

    // The span's own ends are known exactly, so that dashes which meet there leave no crack.
    const double end = has_rays_ ? part_.start.phase + 4 : part_.end.phase;
    const double* found = list.data();
    for (int number = first; Ends & dash : dashes) {
      const auto [from, to] = pattern_.extent(number);
      const double turns = 4 * pattern_.turn_of(number);
      const auto take = [&](double length) {
        const double phase = *found++;
        const double own = length == 0                 ? part_.start.phase
                           : length == pattern_.span() ? end
                                                       : phase;
        return own + 16 - 16 + turns;  // Rounded first, so that it is the same point on every turn.
      };
      dash.to = dash.from = edges_.curve().at(take(from));
      if (!pattern_.has_dots()) {
        dash.to = edges_.curve().at(std::max(take(to), dash.from.phase));
        dash.middle = needs_mark(number) ? *found++ : 0;
      }
      ++number;
    }
  }

  PIXELLIPSE_NOINLINE void draw_body(const CurvePoint& from, const CurvePoint& to, Pen& pen) const {
    if (recipe_.kind == Kind::antialiased && !has_rays_) {
      pen.draw(edges_.between(from, to));
      return;
    }
    // The rays cut the undashed shape instead of a mask.
    const auto [first, last] =
        recipe_.kind == Kind::antialiased ? part_.quadrants : std::array{-far_away, far_away};
    for (int quadrant = std::max(round_down(from.phase), first);
         quadrant < to.phase && quadrant <= last; ++quadrant) {
      Loop loop = edges_.between(from.phase < quadrant ? edges_.curve().at(quadrant) : from,
                                 to.phase > quadrant + 1 ? edges_.curve().at(quadrant + 1) : to);
      if (quadrant == first) {
        loop.cut({{}, turned(part_.ends.start.direction)});
      }
      if (quadrant == last) {
        loop.cut({{}, turned(part_.ends.end.direction) * -1});
      }
      // The two halves of a mask overlap along the major axis, which often runs through pixels'
      // centres.
      loop.shift = {0, recipe_.kind == Kind::antialiased ? 0
                       : (quadrant & 2) == 0             ? -mask_overlap
                                                         : mask_overlap};
      pen.draw(loop);
    }
  }

  /// The outline's pixel that is nearest a point of the curve is within √2 of it, and its own
  /// nearest point within twice that. So a dash of 8 pixels has it already, unless the curve's
  /// other side is near.
  [[nodiscard]] bool needs_mark(int number) const {
    if (!recipe_.has_outline()) {
      return false;
    }
    const auto [from, to] = pattern_.extent(number);
    const double on_arc = std::min(to, arc_) - from;
    return on_arc >= 0 && (on_arc < 8 || edges_.curve().tip_radius() < 2);
  }

  const Recipe& recipe_;
  const BandEdges& edges_;
  const CurvePart& part_;
  Ruler ruler_;
  bool has_rays_;  // If rays cut the arc, the pattern runs for a whole turn.
  double start_;   // The length to the arc's start,
  double arc_;     // and from there to its end.
  Pattern pattern_;
};

}  // namespace pixellipse::detail
