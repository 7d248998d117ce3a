#include "pixellipse/raster/boundary/tracer.hpp"

#include "pixellipse/raster/boundary/closed.hpp"
#include "pixellipse/raster/boundary/dash_loops.hpp"

namespace pixellipse::detail {

Tracer::Tracer(const Recipe& recipe, FindPhases& find_phases)
    : axes{true_axes(recipe.ellipse())}, recipe_{recipe}, edges_{Curve::of(axes), recipe.band()} {
  if (recipe.whole() && !recipe.dashed) {
    return;
  }
  const CurvePart& part = part_.emplace(edges_.curve(), axes, ArcEnds::of(recipe, axes));
  if (recipe.dashed) {
    cuts_.emplace<Dashes>(recipe, edges_.curve(), part, find_phases);
  } else if (recipe.ending == Ending::rays) {
    cuts_.emplace<Rays>() = {edges_.cut_by(part.ends.start.direction, part.quadrants[0]),
                             edges_.cut_by(part.ends.end.direction, part.quadrants[1])};
  }
}

void Tracer::trace(Pen& pen) const {
  if (const auto* dashes = std::get_if<Dashes>(&cuts_)) {
    DashLoops loops{recipe_, edges_, *part_, dashes->pattern(), pen};
    dashes->trace(pen.view, loops);
    return;
  }
  if (recipe_.closed()) {
    trace_closed(edges_, *part_, recipe_.ending, pen);
    return;
  }
  trace_band(pen);
  if (Caps::are_loops(recipe_.cap)) {
    CurvePoint before = part_->end;
    CurvePoint after = part_->start;
    before.phase -= 4;
    after.phase += 4;
    Caps{edges_, pen}.add_both(before, part_->start, part_->end, after);
  }
}

PIXELLIPSE_NOINLINE void Tracer::trace_band(Pen& pen) const {
  if (!part_) {
    pen.draw(edges_.half_of_outer());
    pen.draw(edges_.half_of_hole());
  } else if (const auto* rays = std::get_if<Rays>(&cuts_)) {
    pen.draw(edges_.between((*rays)[0], (*rays)[1]));
  } else {
    pen.draw(edges_.between(part_->start, part_->end));
  }
}

}  // namespace pixellipse::detail
