// How much of a pixel a shape covers.
//
// The shape is what one contour encloses, less what another does, within a sector. Across a square
// cell a contour is nearly its tangent line, and the area under a line is known exactly. A cell
// where that is not near enough (a tight bend at a tip, the sector's apex, or a contour and the
// sector's edge together) is cut into 4 × 4, and those cells once more.
#if defined(PIXELLIPSE_COVERAGE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_COVERAGE_INL
#undef PIXELLIPSE_COVERAGE_INL
#else
#define PIXELLIPSE_COVERAGE_INL
#endif

#include <array>
#include <bit>
#include <optional>

#include "pixellipse/geometry/distance-inl.hpp"
#include "pixellipse/raster/sector.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// The signed distances between which a shape lies.
struct Levels {
  double outer;
  std::optional<double> inner;
};

/// Square cells of one size, by their centres relative to the ellipse's.
template <class Real>
struct Cells {
  static constexpr std::size_t capacity = max_shares;
  using Array = std::array<Real, capacity + 2 * Lanes<Real>::count>;

  Array x;
  Array y;
  std::size_t count = 0;
};

/// How much of a unit cell lies behind a straight edge of a given normal.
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
    const Reals lesser = (corner * corner * Real{0.5} + small_ * (cut - corner)) * per_product_;
    return select(depth > 0, Reals{1} - lesser, lesser);
  }

  /// How far, on average within the cell, a curve of curvature 1 falls behind its tangent: half the
  /// mean square along the edge. That is 1/24 on an axis, and from 1/12 to 0 on a diagonal; the
  /// constants between are fitted to circles of radius 1¼ to 2½.
  [[nodiscard]] PIXELLIPSE_INLINE Reals sag(Reals depth) const {
    return (product_ * max(Reals{2} - abs(depth - 0.08F) * 5, Reals{-2}) + 0.95F) * (Real{1} / 24);
  }

 private:
  Reals small_;
  Reals product_;
  Reals reach_;
  Reals per_product_;
};

template <class Real>
class Coverage {
 public:
  using Array = typename Cells<Real>::Array;

  Coverage(const DistanceField<Real>& field, const PrincipalAxes& axes, Levels levels,
           const Sector* sector)
      : field_{field},
        minor_squared_{static_cast<Real>(axes.minor * axes.minor)},
        d_{static_cast<Real>(axes.major * axes.major * axes.minor * axes.minor)},
        outer_{axes, levels.outer},
        inner_{levels.inner ? std::optional<Boundary>{{axes, *levels.inner}} : std::nullopt},
        thin_{axes.minor * axes.minor < (1 - levels.inner.value_or(levels.outer)) * axes.major},
        sector_{sector} {}

  /// Each cell's covered share, from 0 to 1. `depth` counts the cuts from a pixel to these cells.
  [[gnu::noinline]] void measure(Cells<Real>& cells, Array& shares, int depth = 0) const {
    Reals{cells.x[0]}.store(&cells.x[cells.count]);  // Spare lanes repeat the first cell.
    Reals{cells.y[0]}.store(&cells.y[cells.count]);
    const auto cells_per_pixel = static_cast<Real>(1 << 2 * depth);
    std::array<std::size_t, Cells<Real>::capacity + 1> doubtful;
    std::size_t doubts = 0;

    // In three passes, each short enough for the processor to overlap its turns.
    const std::size_t vectors = (cells.count + Reals::count - 1) / Reals::count;
    std::array<typename DistanceField<Real>::Search, Cells<Real>::capacity / Reals::count> searches;
    std::array<Tangent<Real>, Cells<Real>::capacity / Reals::count> tangents;
    for (std::size_t index = 0; index < vectors; ++index) {
      const std::size_t at = index * Reals::count;
      searches[index] = field_.begin(Reals::load(&cells.x[at]), Reals::load(&cells.y[at]));
    }
    const Real tolerance = depth == 0 ? 0.02F : 0.005F;
    for (std::size_t index = 0; index < vectors; ++index) {
      tangents[index] = field_.finish(searches[index], tolerance);
    }
    for (std::size_t index = 0; index < vectors; ++index) {
      const std::size_t at = index * Reals::count;
      const Estimate estimate = guess(tangents[index], Reals::load(&cells.x[at]),
                                      Reals::load(&cells.y[at]), cells_per_pixel);
      estimate.share.store(&shares[at]);
      for (unsigned bits = lane_bits(estimate.doubtful); bits != 0; bits &= bits - 1) {
        doubtful[doubts] = at + static_cast<std::size_t>(std::countr_zero(bits));
        doubts += doubtful[doubts] < cells.count ? 1U : 0U;
      }
    }
    constexpr std::size_t at_once = Cells<Real>::capacity / parts;
    for (std::size_t done = 0; depth < max_depth && done < doubts; done += at_once) {
      refine(cells, {&doubtful[done], std::min(at_once, doubts - done)}, shares, depth);
    }
  }

 private:
  using Reals = Lanes<Real>;

  static constexpr int max_depth = 2;
  static constexpr std::size_t parts = 16;

  // In cells:
  static constexpr auto half_diagonal = static_cast<Real>(0.7072);
  static constexpr Real tip_reach = 1.25F;
  static constexpr Real least_radius = 1.25F;
  static constexpr auto apex_reach = static_cast<Real>(1.5);

  /// One of the shape's two contours.
  struct Boundary {
    Boundary(const PrincipalAxes& axes, double at_level) : level{static_cast<Real>(at_level)} {
      const double a = axes.major;
      const double b = axes.minor;
      // Further in than the tip's radius of curvature, a contour ends in a corner.
      const bool cornered = b * b < -at_level * a;
      const double corner = (a * a - b * b) * (1 - at_level * at_level / (b * b));
      tip_starts = static_cast<Real>(cornered ? std::sqrt(corner) : a + std::min(at_level, 0.0));
      tip_ends = cornered ? tip_starts : far_away;
      trusted_radius = b * b < 1.5 * std::abs(at_level) * a ? 3 * least_radius : least_radius;
    }

    Real level;
    Real tip_starts;  ///< Along the major axis.
    Real tip_ends;
    Real trusted_radius;  ///< In cells. Larger for a corner or a cap, where curvature jumps.
  };

  struct Estimate {
    Reals share;
    Mask<Real> doubtful;
  };

  [[gnu::noinline]] void refine(const Cells<Real>& cells, std::span<const std::size_t> chosen,
                                Array& shares, int depth) const {
    const Real size = Real{1} / static_cast<Real>(4 << 2 * depth);
    Cells<Real> smaller;
    for (const std::size_t cell : chosen) {
      for (std::size_t part = 0; part < parts; part += Reals::count) {
        const Reals number = Reals::counting() + static_cast<Real>(part);
        const Reals row = floor(number * Real{0.25});
        ((number - row * 4 - Real{1.5}) * size + cells.x[cell]).store(&smaller.x[smaller.count]);
        ((row - Real{1.5}) * size + cells.y[cell]).store(&smaller.y[smaller.count]);
        smaller.count += Reals::count;
      }
    }
    Array smaller_shares;
    measure(smaller, smaller_shares, depth + 1);
    // Whole multiples of 2⁻¹² add up exactly, so the sum is the same from the opposite side.
    for (std::size_t at = 0; at < smaller.count; at += Reals::count) {
      floor(Reals::load(&smaller_shares[at]) * 4096 + 0.5F).store(&smaller_shares[at]);
    }
    const Real* share = smaller_shares.data();
    for (const std::size_t cell : chosen) {
      std::array<Real, 4> sums{};
      for (std::size_t part = 0; part < parts; ++part) {
        sums[part % 4] += *share++;
      }
      shares[cell] = (sums[0] + sums[1] + (sums[2] + sums[3])) / (parts * 4096);
    }
  }

  [[nodiscard]] PIXELLIPSE_INLINE Estimate guess(const Tangent<Real>& tangent, Reals x, Reals y,
                                                 Real scale) const {
    const auto edge_of = [&](Reals across) PIXELLIPSE_LAMBDA {
      return Edge<Real>{field_.x_of(tangent.normal_along, across),
                        field_.y_of(tangent.normal_along, across)};
    };
    const Edge<Real> edge = edge_of(tangent.normal_across);
    const Edge<Real> far_edge = thin_ ? edge_of(-tangent.normal_across) : edge;
    Estimate band = enclosed(tangent, edge, far_edge, outer_, scale);
    if (inner_) {
      const Estimate hole = enclosed(tangent, edge, far_edge, *inner_, scale);
      band = {max(band.share - hole.share, Reals{0}), band.doubtful || hole.doubtful};
    }
    if (sector_ == nullptr) {
      return band;
    }
    const Estimate slice = in_sector(x * scale, y * scale);
    const Mask<Real> both_partial =
        band.share > 0 && band.share < 1 && slice.share > 0 && slice.share < 1;
    return {band.share * slice.share, band.doubtful || slice.doubtful || both_partial};
  }

  /// With h the tangent's distance from the centre, the ellipse's radius of curvature is D/h³, and
  /// the largest circle that touches it there from inside has radius b²/h. A contour's are larger
  /// by its level, and it lies between that circle and its tangent.
  [[nodiscard]] PIXELLIPSE_INLINE Estimate enclosed(const Tangent<Real>& tangent,
                                                    const Edge<Real>& edge,
                                                    const Edge<Real>& far_edge,
                                                    const Boundary& boundary, Real scale) const {
    const Reals h = tangent.support;
    const Reals h3 = h * h * h;
    const Reals depth = (Reals{boundary.level} - tangent.distance) * scale;
    const Reals curvature = h3 / max((h3 * boundary.level + d_) * scale, h3);
    const Reals sag = curvature * edge.sag(depth);
    const Real near = (scale > 1 ? half_diagonal : tip_reach) / scale;
    const Mask<Real> at_tip = abs(tangent.along) > boundary.tip_starts - near &&
                              abs(tangent.along) < boundary.tip_ends + near;
    Reals share = edge.area(depth - sag);
    if (thin_) {  // The tangent's mirror image across the major axis may cut the cell too.
      const Reals far_depth = depth + tangent.across * tangent.normal_across * (2 * scale);
      share = select(at_tip, share, max(share - far_edge.area(sag - far_depth), Reals{0}));
    }
    const Mask<Real> tight =
        h * ((scale > 1 ? least_radius : boundary.trusted_radius) / scale - boundary.level) >
        minor_squared_;
    return {share, at_tip && tight && abs(depth) < half_diagonal};
  }

  /// Away from the apex a cell misses one of the four angles between the boundaries' lines, so its
  /// share follows from its shares of the two half-planes.
  [[nodiscard]] PIXELLIPSE_INLINE Estimate in_sector(Reals x, Reals y) const {
    const Reals after_start = clockwise_of(sector_->start(), x, y);
    const Reals before_end = Reals{1} - clockwise_of(sector_->end(), x, y);
    const Reals sum = after_start + before_end;
    const std::array<Reals, 4> by_quarter{max(sum - 1, Reals{0}), min(after_start, before_end),
                                          max(after_start, before_end), min(sum, Reals{1})};
    return {by_quarter[static_cast<std::size_t>(sector_->sweep() / quarter_turn)],
            x * x + y * y < apex_reach * apex_reach};
  }

  PIXELLIPSE_INLINE static Reals clockwise_of(Point direction, Reals x, Reals y) {
    const auto cos = static_cast<Real>(direction.x);
    const auto sin = static_cast<Real>(direction.y);
    return Edge<Real>{cos, sin}.area(y * cos - x * sin);
  }

  const DistanceField<Real>& field_;
  Real minor_squared_;
  Real d_;  // a²b², in pixels⁴.
  Boundary outer_;
  std::optional<Boundary> inner_;
  bool thin_;  // Whether both sides of a contour can cross one cell.
  const Sector* sector_;
};

PIXELLIPSE_END_KERNEL
#endif
