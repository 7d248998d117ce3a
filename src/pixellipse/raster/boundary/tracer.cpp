#include "pixellipse/raster/boundary/tracer.hpp"

#include "pixellipse/raster/boundary/closed.hpp"

namespace pixellipse::detail {
namespace {

/// A mask is wider than the band, so that the undashed shape alone decides the band's edges. An
/// outline's pixels are within 1 of the curve.
Band traced_band(const Shape& shape) {
  const Band band = Band::of(shape);
  return shape.antialias
             ? band
             : Band{std::min(band.inner, -1.0) - 0.25, std::max(band.outer, 1.0) + 0.25};
}

}  // namespace

Tracer::Tracer(const Shape& shape, FindPhases& find_phases)
    : axes{true_axes(shape.ellipse)}, shape_{shape}, ring_{Curve::of(axes), traced_band(shape)} {
  if (shape.arc.whole() && !is_dashed(shape)) {
    return;
  }
  const CurvePart& part = part_.emplace(ring_.curve(), axes, ArcEnds::of(shape, axes));
  if (is_dashed(shape)) {
    cuts_.emplace<Dashes>(shape, ring_, part, find_phases);
  } else if (!is_closed(shape) && cap_of(shape) == Cap::radial) {
    cuts_.emplace<Rays>() = {ring_.cut_by(part.ends.start.direction, part.quadrants[0]),
                             ring_.cut_by(part.ends.end.direction, part.quadrants[1])};
  }
}

void Tracer::trace(Pen& pen) const {
  if (const auto* dashes = std::get_if<Dashes>(&cuts_)) {
    dashes->trace(pen);
    return;
  }
  if (part_ && is_closed(shape_)) {
    trace_closed(ring_, *part_, shape_.close, pen);
    return;
  }
  trace_band(pen);
  if (part_ && Caps::are_loops(cap_of(shape_))) {
    Station before = part_->end;
    Station after = part_->start;
    before.phase -= 4;
    after.phase += 4;
    Caps{ring_, ring_.band, false, pen}.add_both(before, part_->start, part_->end, after);
  }
}

PIXELLIPSE_NOINLINE void Tracer::trace_band(Pen& pen) const {
  if (!part_) {
    pen.draw(ring_.half_of_outer());
    pen.draw(ring_.half_of_hole());
  } else if (const auto* rays = std::get_if<Rays>(&cuts_)) {
    pen.draw(ring_.between((*rays)[0], (*rays)[1]));
  } else {
    pen.draw(ring_.between(part_->start, part_->end));
  }
}

}  // namespace pixellipse::detail
