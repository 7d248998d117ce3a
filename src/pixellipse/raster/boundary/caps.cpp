#include "pixellipse/raster/boundary/caps.hpp"

namespace pixellipse::detail {

Caps::Caps(const Ring& ring, Band band, bool as_mask, Pen& pen)
    : ring_{ring},
      band_{band},
      as_mask_{as_mask},
      pen_{pen},
      circle_{Curve::circle({}, band.radius()), 0} {}

// `other` is the same dash's other end, and `facing` is across the gap. `way` is 1 if the gap lies
// clockwise of the dash, and otherwise −1.
void Caps::add_cap(const Station& end, const Station& other, const Station& facing,
                   double way) const {
  if (as_mask_ || overhangs(end)) {
    add_disc(end, std::array{&other, &facing});
    return;
  }
  const Contour disc = disc_at(end, end.tangent() * way);
  const Point center = disc.curve.center;
  const Point aside = turned(disc.curve.heading) * band_.radius();
  Loop front;
  if ((facing.phase - end.phase) * way > 1e-11) {  // Or else there is no gap.
    front.add(disc, {-1, center - aside}, {1, center + aside});
    yield(front, end, facing);
  }
  if (!ring_.reaches_axis() || std::abs(center.y) >= band_.radius() || other.phase == end.phase) {
    pen_.draw(front);
    return;
  }

  // Across the major axis the dash holds nothing of the disc, unless it comes round a tip to there.
  const int own_half = -round_down(-end.phase * way / 2) - 1;
  const int tips = own_half - round_down(other.phase * way / 2);
  const Point own_side{0, own_half % 2 == 0 ? way : -way};
  front.cut({{}, own_side});
  pen_.draw(front);
  if (tips < 2) {
    Loop across{disc};
    across.cut({{}, own_side * -1});
    if (tips == 1) {
      across.cut({other.point, other.tangent() * -way});
    }
    yield(across, end, facing);
    yield(across, end, other);
    pen_.draw(across);
  }
}

void Caps::add_disc(const Station& at, std::span<const Station* const> rivals) const {
  const Contour disc = disc_at(at, {1, 0});
  const Point start = disc.curve.center + Point{band_.radius(), 0};
  Loop loop;
  loop.add(disc, {0, start}, {4, start});
  for (const Station* rival : rivals) {
    yield(loop, at, *rival);
  }
  if (as_mask_ && overhangs(at)) {
    pen_.draw_beyond(loop);
  } else {
    pen_.draw(loop);
  }
}

Contour Caps::disc_at(const Station& station, Point heading) const {
  Contour disc = circle_;
  disc.curve.center = station.at(band_.middle());
  disc.curve.heading = heading;
  return disc;
}

// Two discs part at the perpendicular bisector of their centres. In a mask they overlap a little,
// so that no pixel's centre falls between them.
void Caps::yield(Loop& loop, const Station& own, const Station& rival) const {
  const Point center = own.at(band_.middle());
  const Point apart = center - rival.at(band_.middle());
  if (dot(apart, apart) >= 4 * band_.radius() * band_.radius()) {
    return;
  }
  // Between stations that are side by side, rounding would swamp the direction of `apart`.
  const Point turn = own.normal - rival.normal;
  const Point way =
      dot(turn, turn) < 1e-14 ? own.tangent() * std::remainder(own.phase - rival.phase, 4) : apart;
  if (dot(way, way) > 0) {
    const Point inward = normalized(way);
    loop.cut({center - apart * 0.5 - inward * (as_mask_ ? mask_overlap : 0), inward});
  }
}

}  // namespace pixellipse::detail
