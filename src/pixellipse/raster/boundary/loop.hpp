// A closed path of contours and straight lines. It covers what it runs clockwise round, and takes
// away what it runs anticlockwise round.
#pragma once

#include <algorithm>
#include <span>

#include "pixellipse/raster/boundary/contour.hpp"

namespace pixellipse::detail {

class Loop {
 public:
  /// A part of a contour, or a single point if `contour` is null. A straight line leads from each
  /// piece to the next, and from the last to the first.
  struct Piece {
    const Contour* contour;
    ContourPoint from;
    ContourPoint to;
  };

  void clear() { size_ = 0; }

  void add(Point point) { add({nullptr, {0, point}, {0, point}}); }

  /// The contour must outlive the loop. It is followed backward if `to` has the lesser phase.
  void add(const Contour& contour, ContourPoint from, ContourPoint to) {
    add({&contour, from, to});
  }

  /// Leaves what lies in a half-plane, and closes it along the edge.
  ///
  /// Sutherland and Hodgman's method: all that lies outside is left out, and each crossing is kept.
  /// The straight line from one crossing to the next then runs along the edge.
  PIXELLIPSE_NOINLINE void cut(const HalfPlane& kept) {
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

  [[nodiscard]] std::span<const Piece> pieces() const { return {slots_.pieces.data(), size_}; }

  /// If set, the pieces end opposite their start, and the rest of the loop is their half turn about
  /// the ellipse's centre. Such a loop cannot be cut.
  bool is_half = false;

 private:
  /// A convex loop has three pieces at most, and each of four cuts adds two. A dash has four, and
  /// each of two cuts adds as many.
  static constexpr std::size_t capacity = 12;

  void add(const Piece& piece) {
    size_ = std::min(size_ + 1, capacity);
    slots_.pieces[size_ - 1] = piece;
  }

  /// A contour is convex. So it crosses a line once at most between two of the places, half a turn
  /// apart, where it runs parallel to it.
  PIXELLIPSE_NOINLINE void add_cut(const Piece& piece, const HalfPlane& kept) {
    const Contour& contour = *piece.contour;
    const Curve& curve = contour.curve;
    const double parallel = phase_of({dot(kept.inward, curve.heading),
                                      dot(kept.inward, turned(curve.heading)) * curve.roundness});
    const double way = piece.to.phase < piece.from.phase ? -1 : 1;
    double turn = parallel + 2 * way * (round_down((piece.from.phase - parallel) * way / 2) + 1);

    ContourPoint entry = piece.from;
    ContourPoint last = piece.from;
    for (bool ends = false; !ends; turn += 2 * way) {
      ends = (piece.to.phase - turn) * way <= 0;
      const ContourPoint next = ends ? piece.to : contour.at(turn);
      const bool enters = kept.depth(last.point) < 0;
      if (enters != (kept.depth(next.point) < 0)) {
        const auto [on_contour, on_line] = contour.crossing(kept, last, next);
        if (!enters) {
          add(contour, entry, on_contour);
        }
        if (on_line != on_contour.point) {
          add(on_line);
        }
        entry = on_contour;
      }
      last = next;
    }
    if (kept.depth(last.point) >= 0) {
      add(contour, entry, last);
    }
  }

  union Slots {  // Left as it is found: a `Point` would clear itself.
    Slots() {}   // NOLINT(modernize-use-equals-default)
    std::array<Piece, capacity> pieces;
  } slots_;
  std::size_t size_ = 0;
};

}  // namespace pixellipse::detail
