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
    Spot from;
    Spot to;
  };

  void clear() { size_ = 0; }

  void add(Point point) { add({nullptr, {0, point}, {0, point}}); }

  /// The contour must outlive the loop. It is followed backward if `to` has the lesser phase.
  void add(const Contour& contour, Spot from, Spot to) { add({&contour, from, to}); }

  /// Leaves what lies in a half-plane, and closes it along the edge.
  void cut(const HalfPlane& kept);

  [[nodiscard]] std::span<const Piece> pieces() const { return {slots_.pieces.data(), size_}; }

  Point shift;  ///< Added to every point when it is drawn.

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
  void add_cut(const Piece& piece, const HalfPlane& kept);

  union Slots {  // Left as it is found: a `Point` would clear itself.
    Slots() {}   // NOLINT(modernize-use-equals-default)
    std::array<Piece, capacity> pieces;
  } slots_;
  std::size_t size_ = 0;
};

}  // namespace pixellipse::detail
