// Square cells, and how much of one lies behind a straight edge or behind two. A cell is a pixel,
// or a part of one. Lengths here are in cells, from a cell's centre.
#if defined(PIXELLIPSE_DISTANCE_CELL_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_DISTANCE_CELL_INL
#undef PIXELLIPSE_DISTANCE_CELL_INL
#else
#define PIXELLIPSE_DISTANCE_CELL_INL
#endif

#include <array>

#include "pixellipse/simd/lanes-inl.hpp"
#include "pixellipse/sink.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// How many are measured together. A kernel of single lanes gains nothing from long lists, and may
/// have little stack.
inline constexpr std::size_t cells_at_once = Lanes<float>::count > 1 ? max_shares
                                             : built_for_size        ? 8
                                                                     : 16;

/// Cells of one size, by their centres in pixels from the ellipse's.
template <class Real>
struct Cells {
  using Array = std::array<Real, cells_at_once + 2 * Lanes<Real>::count>;

  /// Spare lanes repeat the first cell.
  PIXELLIPSE_INLINE void pad() {
    Lanes<Real>{x[0]}.store(&x[count]);
    Lanes<Real>{y[0]}.store(&y[count]);
  }

  Array x;
  Array y;
  std::size_t count = 0;
};

template <class Real>
inline constexpr auto half_diagonal = static_cast<Real>(0.7072);

/// A cell's covered share, and whether a finer look is needed to be sure of it.
template <class Real>
struct Estimate {
  Lanes<Real> share;
  Mask<Real> doubtful;
};

template <class Real>
PIXELLIPSE_INLINE Mask<Real> no_lanes() {
  return Lanes<Real>{0} > 0;
}

template <class Real>
PIXELLIPSE_INLINE Mask<Real> is_partial(Lanes<Real> share) {
  return share * (Lanes<Real>{1} - share) > 0;
}

/// How much of a cell lies behind a straight edge of a given unit normal.
template <class Real>
class Edge {
 public:
  using Reals = Lanes<Real>;

  PIXELLIPSE_INLINE Edge(Reals normal_x, Reals normal_y)
      : small_{max(min(abs(normal_x), abs(normal_y)), Reals{Real{1} / 4096})},
        product_{small_ * max(abs(normal_x), abs(normal_y))},
        reach_{(abs(normal_x) + abs(normal_y)) * Real{0.5}},
        per_product_{Reals{1} / product_} {}

  /// `depth` is how far the cell's centre is behind the edge.
  [[nodiscard]] PIXELLIPSE_INLINE Reals area(Reals depth) const {
    // The lesser part is a triangle up to the second corner, and a parallelogram from there.
    const Reals cut = max(reach_ - abs(depth), Reals{0});
    const Reals corner = min(cut, small_);
    const Reals lesser = corner * (cut - corner * Real{0.5}) * per_product_;
    return select(depth > 0, Reals{1} - lesser, lesser);
  }

  /// How far, on average within the cell, a curve of curvature 1 falls behind its tangent: half the
  /// mean square along the edge. That is 1/24 on an axis, and from 1/12 to 0 on a diagonal; the
  /// constants between are fitted to circles of radius 1¼ to 2½.
  [[nodiscard]] PIXELLIPSE_INLINE Reals sag(Reals depth) const {
    return product_ * max(Reals{2.0F / 24} - abs(depth - 0.08F) * (5.0F / 24), Reals{-2.0F / 24}) +
           0.95F / 24;
  }

 private:
  Reals small_;
  Reals product_;
  Reals reach_;
  Reals per_product_;
};

/// The points p of a cell with (x, y)·p ≤ `depth`.
template <class Real>
struct HalfPlane {
  using Reals = Lanes<Real>;

  PIXELLIPSE_INLINE static HalfPlane of(Reals x, Reals y, Reals depth) {
    return {x, y, depth, Edge<Real>{x, y}.area(depth)};
  }

  /// All of the cell or none of it.
  PIXELLIPSE_INLINE static HalfPlane uniform(Reals area) { return {1, 0, 0, area}; }

  [[nodiscard]] PIXELLIPSE_INLINE HalfPlane opposite() const {
    return {-x, -y, -depth, Reals{1} - area};
  }

  Reals x;
  Reals y;
  Reals depth;
  Reals area;
};

/// Of two half-planes that both cross the cell. Seen from the point where their lines meet, the
/// part that they share is a triangle over each of the cell's sides.
template <class Real>
PIXELLIPSE_FLATTEN Lanes<Real> area_between(const HalfPlane<Real>& one,
                                            const HalfPlane<Real>& other) {
  using Reals = Lanes<Real>;
  const auto overlap = [](Mask<Real> nested, Reals first, Reals second) PIXELLIPSE_LAMBDA {
    return select(nested, min(first, second), max(first + second - 1, Reals{0}));
  };
  const auto off_axis = [](Reals value) PIXELLIPSE_LAMBDA {
    return with_sign(max(abs(value), Reals{Real{1} / 1024}), value);
  };
  const Reals x0 = off_axis(one.x);
  const Reals y0 = off_axis(one.y);
  const Reals x1 = off_axis(other.x);
  const Reals y1 = off_axis(other.y);
  const Reals determinant = x0 * y1 - y0 * x1;
  const Reals apex_x = one.depth * y1 - other.depth * y0;  // Times the determinant.
  const Reals apex_y = other.depth * x0 - one.depth * x1;
  // Lines that meet outside the cell may as well be parallel. The apex of a thin slice must count,
  // or a group of many has a hole there.
  const Reals sine = abs(determinant);
  const Mask<Real> parallel =
      sine < Real{0x1p-14} || (sine < Real{1} / 64 && max(abs(apex_x), abs(apex_y)) * 2 > sine);
  const Reals inverse = Reals{1} / select(parallel, Reals{1}, determinant);

  // The two sides that lie across one axis, given each normal along that axis and along them.
  const auto over_sides = [&](Reals apex, Reals across0, Reals along0, Reals across1,
                              Reals along1) PIXELLIPSE_LAMBDA {
    const Reals both = Reals{1} / abs(along0 * along1);
    const auto length = [&](Real side) PIXELLIPSE_LAMBDA {
      const auto held = [side](Reals depth, Reals across, Reals scale) PIXELLIPSE_LAMBDA {
        return clamp((depth - across * side) * scale + Real{0.5}, Reals{0}, Reals{1});
      };
      return overlap(along0 * along1 > 0, held(one.depth, across0, both * abs(along1)),
                     held(other.depth, across1, both * abs(along0)));
    };
    return (Reals{0.5} - apex) * length(0.5) + (Reals{0.5} + apex) * length(-0.5);
  };
  const Reals twice =
      over_sides(apex_x * inverse, x0, y0, x1, y1) + over_sides(apex_y * inverse, y0, x0, y1, x1);
  return select(parallel, overlap(x0 * x1 + y0 * y1 > 0, one.area, other.area),
                clamp(twice * Real{0.5}, Reals{0}, min(one.area, other.area)));
}

/// The share of the cell that lies in both.
template <class Real>
PIXELLIPSE_INLINE Lanes<Real> shared_area(const HalfPlane<Real>& one,
                                          const HalfPlane<Real>& other) {
  const Mask<Real> crossing = is_partial(one.area) && is_partial(other.area);
  const Lanes<Real> product = one.area * other.area;
  return any(crossing) ? select(crossing, area_between(one, other), product) : product;
}

PIXELLIPSE_END_KERNEL
#endif
