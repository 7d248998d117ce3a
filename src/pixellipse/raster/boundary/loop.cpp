#include "pixellipse/raster/boundary/loop.hpp"

namespace pixellipse::detail {

// Sutherland and Hodgman's method: all that lies outside is left out, and each crossing is kept.
// The straight line from one crossing to the next then runs along the edge.
void Loop::cut(const HalfPlane& kept) {
  Point last = size_ > 0 ? pieces().back().to.point : Point{};
  // The pieces move to the end of the list, so that what is kept can grow from its start.
  const std::span given = std::span{slots_.pieces}.last(size_);
  std::copy_backward(pieces().begin(), pieces().end(), given.end());
  size_ = 0;
  for (const Piece piece : given) {
    const double before = kept.depth(last);
    const double after = kept.depth(piece.from.point);
    if ((before < 0) != (after < 0)) {
      add(last + (piece.from.point - last) * (before / (before - after)));
    }
    if (piece.contour != nullptr) {
      add_cut(piece, kept);
    } else if (after >= 0) {
      add(piece);
    }
    last = piece.to.point;
  }
}

// A contour is convex. So it crosses a line once at most between two of the places, half a turn
// apart, where it runs parallel to it.
void Loop::add_cut(const Piece& piece, const HalfPlane& kept) {
  const Contour& contour = *piece.contour;
  const Curve& curve = contour.curve;
  const double parallel = phase_of(
      {dot(kept.inward, curve.heading), dot(kept.inward, turned(curve.heading)) * curve.roundness});
  const double way = piece.to.phase < piece.from.phase ? -1 : 1;
  double turn = parallel + 2 * way * (round_down((piece.from.phase - parallel) * way / 2) + 1);

  Spot entry = piece.from;
  Spot last = piece.from;
  for (bool ends = false; !ends; turn += 2 * way) {
    ends = (piece.to.phase - turn) * way <= 0;
    const Spot next = ends ? piece.to : contour.at(turn);
    const bool enters = kept.depth(last.point) < 0;
    if (enters != (kept.depth(next.point) < 0)) {
      const auto [spot, on_line] = contour.crossing(kept, last, next);
      if (!enters) {
        add(contour, entry, spot);
      }
      if (on_line != spot.point) {
        add(on_line);
      }
      entry = spot;
    }
    last = next;
  }
  if (kept.depth(last.point) >= 0) {
    add(contour, entry, last);
  }
}

}  // namespace pixellipse::detail
