// How much of a pixel a shape covers.
//
// The shape is what one contour encloses, less what another does, within a sector. Across a square
// cell a contour is nearly its tangent line, and the area under a line is known exactly. A cell
// where that is not near enough (a tight bend, a sliver, the sector's apex, or a contour and the
// sector's edge together) is cut into 4 × 4, and those cells once more.
#if defined(PIXELLIPSE_COVERAGE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_COVERAGE_INL
#undef PIXELLIPSE_COVERAGE_INL
#else
#define PIXELLIPSE_COVERAGE_INL
#endif

#include <array>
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
  static constexpr std::size_t capacity = 256;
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
  /// mean square along the edge, which is 1/12 on an axis and from 1/6 to 0 on a diagonal.
  [[nodiscard]] PIXELLIPSE_INLINE Reals sag(Reals depth) const {
    return (product_ * max(Reals{2} - abs(depth) * 8, Reals{-2}) + 1) * (Real{1} / 24);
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
        cap_starts_{static_cast<Real>((axes.major - 1.5) * std::abs(axes.major - 1.5))},
        least_trusted_cap_{axes.minor * axes.minor < levels.outer * axes.major
                               ? 3 * least_trusted_radius
                               : least_trusted_radius},
        levels_{levels},
        sector_{sector} {}

  /// Each cell's covered share, from 0 to 1. `depth` counts the cuts from a pixel to these cells.
  void measure(Cells<Real>& cells, Array& shares, int depth = 0) const {
    Reals{cells.x[0]}.store(&cells.x[cells.count]);  // Spare lanes repeat the first cell.
    Reals{cells.y[0]}.store(&cells.y[cells.count]);
    const auto cells_per_pixel = static_cast<Real>(1 << 2 * depth);
    Array doubtful;
    std::size_t doubts = 0;
    for (std::size_t at = 0; at < cells.count; at += Reals::count) {
      const Estimate estimate =
          guess(Reals::load(&cells.x[at]), Reals::load(&cells.y[at]), cells_per_pixel);
      estimate.share.store(&shares[at]);
      const Reals index = Reals::counting() + static_cast<Real>(at);
      doubts += store_where(estimate.doubtful && index < static_cast<Real>(cells.count), index,
                            &doubtful[doubts]);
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
  static constexpr auto least_trusted_radius = static_cast<Real>(1.25);
  static constexpr auto apex_reach = static_cast<Real>(1.5);

  struct Estimate {
    Reals share;
    Mask<Real> doubtful;
  };

  [[gnu::noinline]] void refine(const Cells<Real>& cells, std::span<const Real> chosen,
                                Array& shares, int depth) const {
    const Real size = Real{1} / static_cast<Real>(4 << 2 * depth);
    Cells<Real> smaller;
    for (const Real index : chosen) {
      for (std::size_t part = 0; part < parts; part += Reals::count) {
        const Reals number = Reals::counting() + static_cast<Real>(part);
        const Reals row = floor(number * Real{0.25});
        const auto cell = static_cast<std::size_t>(index);
        ((number - row * 4 - Real{1.5}) * size + cells.x[cell]).store(&smaller.x[smaller.count]);
        ((row - Real{1.5}) * size + cells.y[cell]).store(&smaller.y[smaller.count]);
        smaller.count += Reals::count;
      }
    }
    Array smaller_shares;
    measure(smaller, smaller_shares, depth + 1);
    const Real* share = smaller_shares.data();
    for (const Real index : chosen) {
      std::array<Real, 4> sums{};
      for (std::size_t part = 0; part < parts; ++part) {
        sums[part % 4] += *share++;
      }
      shares[static_cast<std::size_t>(index)] = (sums[0] + sums[1] + (sums[2] + sums[3])) / parts;
    }
  }

  [[nodiscard]] PIXELLIPSE_INLINE Estimate guess(Reals x, Reals y, Real scale) const {
    const Tangent<Real> tangent = field_.nearest(x, y, std::max(Real{0.02F} / scale, Real{0.004F}));
    const Edge<Real> edge{tangent.normal_x, tangent.normal_y};
    const Reals trusted =
        select(x * x + y * y < cap_starts_, Reals{least_trusted_radius}, Reals{least_trusted_cap_});
    Estimate band = enclosed(tangent, edge, static_cast<Real>(levels_.outer), trusted, scale);
    if (levels_.inner) {
      const Estimate hole =
          enclosed(tangent, edge, static_cast<Real>(*levels_.inner), least_trusted_radius, scale);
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
                                                    const Edge<Real>& edge, Real level,
                                                    Reals trusted, Real scale) const {
    const Reals h = tangent.support;
    const Reals h3 = h * h * h;
    const Reals depth = (Reals{level} - tangent.distance) * scale;
    const Reals curvature = h3 / max((h3 * level + d_) * scale, h3);
    const Reals inscribed = (Reals{minor_squared_} / h + level) * scale;
    const Reals share = edge.area(depth - curvature * edge.sag(depth));
    // A sliver covers no more of a cell than its own width.
    return {min(share, max(inscribed * 2, Reals{0})),
            inscribed < trusted && abs(depth) < half_diagonal};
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
  // Around a sharp tip the outer contour is a round cap, whose curvature ends abruptly.
  Real cap_starts_;  // The square of its distance from the centre.
  Real least_trusted_cap_;
  Levels levels_;
  const Sector* sector_;
};

PIXELLIPSE_END_KERNEL
#endif
