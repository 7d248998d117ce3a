// Round caps. A cap is a disc, of which the dash already covers a part and the next cap may cover
// another. Areas add up, so each point must be given to one of them.
#pragma once

#include "pixellipse/raster/boundary/band_edges.hpp"
#include "pixellipse/raster/boundary/pen.hpp"

namespace pixellipse::detail {

class Caps {
 public:
  Caps(const BandEdges& edges, Pen& pen)
      : edges_{edges},
        band_{edges.band},
        pen_{pen},
        circle_{Curve::circle({}, band_.radius()), 0} {}

  /// Whether such a cap is a loop of its own. The others only end the band.
  static constexpr bool are_loops(Cap cap) { return cap == Cap::round; }

  /// Adds the caps of the dash from `start` to `end`. The dash before it ends at `before`, and the
  /// next starts at `after`. An arc without dashes is its own neighbour.
  void add_both(const CurvePoint& before, const CurvePoint& start, const CurvePoint& end,
                const CurvePoint& after) const {
    const auto add = [this](const CurvePoint& own, const CurvePoint& other,
                            const CurvePoint& facing, double way) {
      if (overhangs(own)) {
        add_disc(own, std::array{&other, &facing});
      } else {
        add_cap(own, other, facing, way);
      }
    };
    add(start, end, before, -1);
    add(end, start, after, 1);
  }

  /// Adds a whole disc, but for what is nearer to the centre of the disc at a rival.
  PIXELLIPSE_NOINLINE void add_disc(const CurvePoint& at,
                                    std::span<const CurvePoint* const> rivals) const {
    const Contour disc = disc_at(at, {1, 0});
    Loop loop;
    add_rim(loop, disc, 3);
    for (const CurvePoint* rival : rivals) {
      yield(loop, at, *rival);
    }
    pen_.draw(loop);
  }

 private:
  /// From phase −1 to 1 is the half of a disc that lies ahead of its centre, and to 3 is all of it.
  static void add_rim(Loop& loop, const Contour& disc, double until) {
    const Point aside = turned(disc.curve.heading) * disc.curve.major;
    const Point start = disc.curve.center - aside;
    loop.add(disc, {-1, start}, {until, until == 1 ? disc.curve.center + aside : start});
  }

  /// `other` is the same dash's other end, and `facing` is across the gap. `way` is 1 if the gap
  /// lies clockwise of the dash, and otherwise −1.
  PIXELLIPSE_NOINLINE void add_cap(const CurvePoint& end, const CurvePoint& other,
                                   const CurvePoint& facing, double way) const {
    const Contour disc = disc_at(end, end.tangent() * way);
    // Across the major axis the dash holds nothing of the disc, unless it comes round a tip to
    // there.
    const bool crosses = edges_.reaches_axis() && std::abs(disc.curve.center.y) < band_.radius() &&
                         other.phase != end.phase;
    const int own_half = -round_down(-end.phase * way / 2) - 1;
    const int tips = own_half - round_down(other.phase * way / 2);
    const Point own_side{0, own_half % 2 == 0 ? way : -way};
    Loop loop;
    if ((facing.phase - end.phase) * way > 1e-11) {  // Or else there is no gap.
      add_rim(loop, disc, 1);
      yield(loop, end, facing);
      if (crosses) {
        loop.cut({{}, own_side});
      }
      pen_.draw(loop);
    }
    if (crosses && tips < 2) {
      loop.clear();
      add_rim(loop, disc, 3);
      loop.cut({{}, own_side * -1});
      if (tips == 1) {
        loop.cut({other.point, other.tangent() * -way});
      }
      yield(loop, end, facing);
      yield(loop, end, other);
      pen_.draw(loop);
    }
  }

  [[nodiscard]] Contour disc_at(const CurvePoint& on_curve, Point heading) const {
    Contour disc = circle_;
    disc.curve.center = on_curve.at(band_.middle());
    disc.curve.heading = heading;
    return disc;
  }

  /// Two discs part at the perpendicular bisector of their centres.
  PIXELLIPSE_NOINLINE void yield(Loop& loop, const CurvePoint& own, const CurvePoint& rival) const {
    const Point center = own.at(band_.middle());
    const Point apart = center - rival.at(band_.middle());
    if (dot(apart, apart) >= 4 * band_.radius() * band_.radius()) {
      return;
    }
    // Rounding would swamp the direction of `apart` between points that are side by side, and
    // between discs with one centre. Those still part as neighbours do, or they would pile up.
    const Point turn = own.normal - rival.normal;
    Point way = apart;
    if (dot(turn, turn) < 1e-14) {
      const double ahead = own.phase - rival.phase;
      const bool backward = own.radius_at(band_.middle()) < -cusp_radius;
      way = own.tangent() * (ahead - 4 * round_down(ahead / 4 + 0.5)) * (backward ? -1 : 1);
    } else if (dot(apart, apart) < dot(turn, turn) * (cusp_radius * cusp_radius)) {
      way = turn;
    }
    if (dot(way, way) > 0) {
      loop.cut({center - apart * 0.5, normalized(way)});
    }
  }

  /// Whether an inside stroke's disc sticks out of the curve.
  [[nodiscard]] bool overhangs(const CurvePoint& on_curve) const {
    return -band_.middle() > on_curve.depth;
  }

  const BandEdges& edges_;
  Band band_;
  Pen& pen_;
  Contour circle_;
};

}  // namespace pixellipse::detail
