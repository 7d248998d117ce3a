// Antialiased dashes: a loop for each dash, and one for each of its round caps.
#pragma once

#include "pixellipse/raster/boundary/caps.hpp"
#include "pixellipse/raster/boundary/dashes.hpp"

namespace pixellipse::detail {

class DashLoops final : public DashPen {
 public:
  /// It keeps references to all of these.
  DashLoops(const Recipe& recipe, const BandEdges& edges, const CurvePart& part,
            const Pattern& pattern, Pen& pen)
      : recipe_{recipe},
        edges_{edges},
        part_{part},
        pattern_{pattern},
        caps_{edges, pen},
        pen_{pen} {
    needs_neighbours = Caps::are_loops(recipe.cap);
  }

  bool draw(int /*first*/, std::span<const DashEnds> dashes) override {
    for (const DashEnds& dash : dashes) {
      draw_one(&dash);
    }
    return !pen_.full();
  }

 private:
  void draw_one(const DashEnds* dash) const {
    if (pattern_.has_dots()) {
      const std::array rivals{&dash[-1].to, &dash[1].from};
      caps_.add_disc(dash->from, {rivals.data(), pattern_.count() > 1 ? rivals.size() : 0});
      return;
    }
    draw_body(dash->from, dash->to);
    if (Caps::are_loops(recipe_.cap)) {
      caps_.add_both(dash[-1].to, dash->from, dash->to, dash[1].from);
    }
  }

  PIXELLIPSE_NOINLINE void draw_body(const CurvePoint& from, const CurvePoint& to) const {
    if (recipe_.ending != Ending::rays) {
      pen_.draw(edges_.between(from, to));
      return;
    }
    // Each ray cuts what lies in its own quadrant.
    const auto [first, last] = part_.quadrants;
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
      pen_.draw(loop);
    }
  }

  const Recipe& recipe_;
  const BandEdges& edges_;
  const CurvePart& part_;
  const Pattern& pattern_;
  Caps caps_;
  Pen& pen_;
};

}  // namespace pixellipse::detail
