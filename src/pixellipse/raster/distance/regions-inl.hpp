// Which pixels of each row a shape *may* cover, and which it is *sure* to cover wholly. Only those
// between need measuring. Both sets start as a ring between two contours, are cut by the sector,
// and then gain a closed arc's straight edges.
#if defined(PIXELLIPSE_DISTANCE_REGIONS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_DISTANCE_REGIONS_INL
#undef PIXELLIPSE_DISTANCE_REGIONS_INL
#else
#define PIXELLIPSE_DISTANCE_REGIONS_INL
#endif

#include <optional>

#include "pixellipse/raster/arc/sector-inl.hpp"
#include "pixellipse/raster/distance/band.hpp"
#include "pixellipse/raster/distance/contour-inl.hpp"
#include "pixellipse/raster/distance/overhang-inl.hpp"
#include "pixellipse/raster/distance/straight_edges-inl.hpp"
#include "pixellipse/raster/rows/block-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// What a shape's regions are made from. `sector` is null for a whole shape, and `edges` for all
/// but closed arcs.
template <class Real>
struct Parts {
  [[nodiscard]] FixedPoint center() const {
    return {static_cast<int>(local.conic.center_x), static_cast<int>(local.conic.center_y)};
  }

  [[nodiscard]] PIXELLIPSE_INLINE auto chords(const Contour<Real>& contour, int top) const {
    return contour.chords(field, top, local.window.columns);
  }

  [[nodiscard]] Order order_for(int top, int count) const {
    return top + count > ordered_from ? Order::rows : Order::any;
  }

  /// Adds the pixels within `radius` of a closed arc's edges.
  PIXELLIPSE_INLINE void add_edges(RowSet<IndexFor<Real>>& set, double radius, int top) const {
    for (std::size_t edge = 0; radius > 0 && edge < edges->count; ++edge) {
      set.add(edges->chords(edge, static_cast<Real>(radius), local, top));
    }
  }

  const Shape& shape;
  const Band& band;
  const LocalEllipse& local;
  const DistanceField<Real>& field;
  const LaneSector<Real>* sector;
  const StraightEdges<Real>* edges;
  int ordered_from;  ///< The sink needs the rows from this one on in order.

  /// Regions know nothing of dashes, so for those only `DashPieces` has a use for sure pixels.
  bool wants_sure = !is_dashed(shape);
};

/// With antialiasing: contours half a pixel's diagonal to either side of each edge.
template <class Real>
class SmoothRegions {
 public:
  using Index = IndexFor<Real>;

  PIXELLIPSE_INLINE explicit SmoothRegions(const Parts<Real>& parts)
      : parts_{parts},
        overhang_{parts.shape, parts.band, parts.local},
        has_solid_{parts.wants_sure &&
                   (!parts.band.hollow || parts.band.outer - parts.band.inner > least_solid_band)},
        margin_{static_cast<Real>(pixel_reach +
                                  (ends_at_sector(parts.shape) ? 0 : spread_of(parts.shape)))} {
    const Band& band = parts.band;
    const FixedPoint center = parts.center();
    outermost_ =
        Contour<Real>::around(band.axes, center, band.outer + overhang_.growth + pixel_reach);
    if (band.hollow) {
      innermost_ = Contour<Real>::within(band.axes, center, band.inner - pixel_reach);
    }
    if (has_solid_) {
      solid_outside_ = Contour<Real>::within(band.axes, center, band.outer - pixel_reach);
    }
    if (has_solid_ && band.hollow) {
      solid_inside_ = Contour<Real>::around(band.axes, center, band.inner + pixel_reach);
    }
  }

  void start(Interval /*block*/) const {}

  PIXELLIPSE_INLINE void find(int top, RowSet<Index>& maybe, RowSet<Index>& sure) const {
    ring(maybe, outermost_, innermost_, top);
    overhang_.add_to(maybe, top);
    if (has_solid_) {
      ring(sure, solid_outside_, solid_inside_, top);
    } else {
      sure.clear();
    }
    if (parts_.sector != nullptr) {
      const Lanes<Index> y = Lanes<Index>::counting() + top;
      parts_.sector->cut(maybe, y, -margin_);
      parts_.sector->cut(sure, y, margin_);
    }
    if (parts_.edges != nullptr && !is_filled(parts_.shape)) {
      parts_.add_edges(maybe, parts_.band.outer + pixel_reach, top);
      parts_.add_edges(sure, parts_.band.outer - pixel_reach, top);
    }
  }

 private:
  /// A narrower band is quicker measured whole than split into three runs.
  static constexpr double least_solid_band = 8;

  PIXELLIPSE_INLINE void ring(RowSet<Index>& set, const Contour<Real>& outside,
                              const Contour<Real>& inside, int top) const {
    if (parts_.band.hollow) {
      set.assign_ring(parts_.chords(outside, top), parts_.chords(inside, top));
    } else {
      set.assign(parts_.chords(outside, top));
    }
  }

  const Parts<Real>& parts_;
  Overhang overhang_;
  bool has_solid_;
  Real margin_;  // How far to either side of the sector's boundaries a pixel may be cut.
  Contour<Real> outermost_;
  Contour<Real> solid_outside_;
  Contour<Real> solid_inside_;
  Contour<Real> innermost_;
};

/// Without antialiasing: the contours themselves, and the exact rows wherever a shape shares them.
template <class Real>
class SharpRegions {
 public:
  using Index = IndexFor<Real>;

  PIXELLIPSE_NOINLINE explicit SharpRegions(const Parts<Real>& parts)
      : parts_{parts},
        overhang_{parts.shape, parts.band, parts.local},
        align_{align_of(parts.shape)},
        stroke_{parts.shape.style == Style::stroke} {
    const Band& band = parts.band;
    // An outline's pixels are within 1 of the curve, and under `nearest` within √½ even for a
    // speck.
    const double outline_reach = parts.shape.rule == Rule::nearest ? 0.75 : 1.125;
    has_outline_ = !stroke_ || (align_ == Align::center && band.outer < outline_reach);
    if (stroke_) {
      outer_ = {band.axes, parts.center(), band.outer + overhang_.growth, tolerance};
      inner_ = {band.axes, parts.center(), band.inner, tolerance};
    }
  }

  PIXELLIPSE_NOINLINE void start(Interval block) {
    const LocalEllipse& local = parts_.local;
    if (has_outline_) {
      outline_.find(local, block);
    }
    if (align_ != Align::center || parts_.shape.style == Style::fill) {
      LocalEllipse inside = local;
      inside.rule = ProbeRule::for_interior();
      interior_.find(inside, block);
    }
    for (std::size_t edge = 0; has_lines() && edge < parts_.edges->count; ++edge) {
      const LocalEllipse line = line_of(edge);
      line_origins_[edge] = {line.origin_x, line.origin_y};
      lines_[edge].find(line, block.moved(-line.origin_y));
    }
  }

  /// The whole band, within the sector if that is where it ends.
  PIXELLIPSE_FLATTEN void find_band(int top, RowSet<Index>& set) const {
    const auto columns = LaneIntervals<Index>::of(parts_.local.window.columns);
    if (stroke_) {
      const bool exact_outside = align_ == Align::inside && overhang_.growth == 0;
      set.assign_ring(exact_outside ? interior(top) : parts_.chords(outer_, top),
                      align_ == Align::outside ? interior(top) : parts_.chords(inner_, top));
    }
    if (has_outline_) {
      const auto [extent, hole] = outline_.template at<Index>(top);
      RowSet<Index> outline;
      (stroke_ ? outline : set).assign_ring(extent & columns, hole);
      set.add(outline);
    }
    if (parts_.sector != nullptr && ends_at_sector(parts_.shape)) {
      parts_.sector->cut(set, Lanes<Index>::counting() + top);
    }
  }

  PIXELLIPSE_INLINE void find(int top, RowSet<Index>& maybe, RowSet<Index>& sure) const {
    find_band(top, maybe);
    if (!parts_.wants_sure) {
      sure.clear();
    } else {
      sure.assign(maybe);
    }
    if (overhang_.has_boxes()) {  // Without antialiasing, nothing else keeps the hole clear.
      overhang_.add_to(maybe, top);
      maybe.remove(parts_.chords(inner_, top));
    }
    if (parts_.sector != nullptr && !ends_at_sector(parts_.shape)) {
      const Lanes<Index> y = Lanes<Index>::counting() + top;
      const auto margin = static_cast<Real>(spread_of(parts_.shape) + 0.01);
      parts_.sector->cut(maybe, y, -margin);
      parts_.sector->cut(sure, y, margin);
    }
    if (parts_.edges != nullptr) {
      RowSet<Index> closing;
      find_closing(top, closing);
      maybe.add(closing);
      sure.add(closing);
    }
  }

 private:
  static constexpr double tolerance =
      0.1;  // Of the ⅛ pixel that is free; rounding takes under 0.01.

  [[nodiscard]] bool has_lines() const { return has_outline_ && parts_.edges != nullptr; }

  [[nodiscard]] PIXELLIPSE_INLINE LaneIntervals<Index> interior(int top) const {
    return interior_.template at<Index>(top).extent &
           LaneIntervals<Index>::of(parts_.local.window.columns);
  }

  /// The corners of a closed arc, in units from the centre: its two ends, and a pie's apex.
  [[nodiscard]] std::array<FixedPoint, 3> corners() const {
    const ArcEnds& ends = parts_.edges->ends;
    return {ends.start.fixed_offset(), ends.end.fixed_offset(), FixedPoint{}};
  }

  /// A straight edge as a flat ellipse, whose pixels count from the same origin.
  [[nodiscard]] LocalEllipse line_of(std::size_t edge) const {
    const FixedPoint to = corners()[edge];
    const FixedPoint from = corners()[parts_.edges->count];
    const auto half = [](int units) { return units - units / 2; };
    const Conic conic = Conic::of(
        {parts_.center().x + half(to.x + from.x), parts_.center().y + half(to.y + from.y)},
        {half(to.x - from.x), half(to.y - from.y)}, {});
    return {conic, ProbeRule::for_outline(parts_.shape.rule, conic), one_pixel, everywhere};
  }

  /// What a closed arc has besides the arc itself. The pixels nearest its corners close the loop.
  PIXELLIPSE_NOINLINE void find_closing(int top, RowSet<Index>& set) const {
    const Lanes<Index> y = Lanes<Index>::counting() + top;
    if (parts_.shape.style == Style::fill) {
      set.assign(interior(top));
      parts_.sector->cut(set, y);
    }
    if (stroke_) {
      parts_.add_edges(set, parts_.band.outer + 1.0 / 64, top);  // So that ties are all kept.
    }
    for (std::size_t edge = 0; has_lines() && edge < parts_.edges->count; ++edge) {
      const auto [x, origin_y] = line_origins_[edge];
      set.add(lines_[edge].template at<Index>(top - origin_y).extent.moved(x));
    }
    for (std::size_t index = 0; has_lines() && index <= parts_.edges->count; ++index) {
      const int x = parts_.center().x + corners()[index].x;
      const int level = parts_.center().y + corners()[index].y;
      if (x % one_pixel == 0 || level % one_pixel == 0) {
        continue;  // On a row or a column, the corner is a chord's end like any other.
      }
      const Interval columns = Interval::around(x, half_pixel);
      const Interval rows = Interval::around(level, half_pixel);
      set.add(LaneIntervals<Index>::of(columns).unless(LaneIntervals<Index>::of(rows).lacks(y)));
    }
    set.keep(LaneIntervals<Index>::of(parts_.local.window.columns));
  }

  const Parts<Real>& parts_;
  Overhang overhang_;
  Align align_;
  bool stroke_;
  bool has_outline_;
  Contour<Real> outer_;
  Contour<Real> inner_;
  RowBlock outline_;
  RowBlock interior_;
  std::array<RowBlock, 2> lines_;
  std::array<std::array<int, 2>, 2> line_origins_;
};

PIXELLIPSE_END_KERNEL
#endif
