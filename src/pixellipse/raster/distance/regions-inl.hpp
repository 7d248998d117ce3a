// The pixels of a shape without antialiasing or dashes, row by row. They start as the band between
// two contours, with the exact rows wherever the shape shares them. An arc then cuts that, by its
// sector or by the curve's normals, and a closed arc adds its straight edges.

#include <optional>

#include "pixellipse/raster/arc/sector-inl.hpp"
#include "pixellipse/raster/distance/ends-inl.hpp"
#include "pixellipse/raster/distance/level_set-inl.hpp"
#include "pixellipse/raster/rows/block-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// Whether a shape has pixels of the outline that its band may lack. Those are within 1 of the
/// curve, and under `nearest` within √½ even for a speck.
constexpr bool needs_outline(const Recipe& recipe) {
  const double reach = recipe.rule == Rule::nearest ? 0.75 : 1.125;
  return recipe.has_outline() && recipe.band().outer < reach;
}

/// The whole band.
template <class Real>
class BandRows {
 public:
  using Index = IndexFor<Real>;

  /// A line is given a little width, so that it has normals.
  PIXELLIPSE_NOINLINE BandRows(const Recipe& recipe, const LocalEllipse& local)
      : BandRows{recipe, local, PrincipalAxes::of(local.conic, 0x1p-10)} {}

  PIXELLIPSE_NOINLINE void start(Interval block) {
    if (has_outline_) {
      outline_.find(local_, block);
    }
    if (has_interior_) {
      LocalEllipse inside = local_;
      inside.rule = ProbeRule::for_interior();
      interior_.find(inside, block);
    }
  }

  PIXELLIPSE_INLINE void find(int top, RowSet<Index>& set) const {
    const Interval columns = local_.window.columns;
    if (is_stroke_) {
      set.assign_ring(
          align_ == Align::inside ? interior(top) : outer_.chords(field_, top, columns),
          align_ == Align::outside ? interior(top) : inner_.chords(field_, top, columns));
    }
    if (has_outline_) {
      const auto [extent, hole] = outline_.template at<Index>(top);
      RowSet<Index> outline;
      (is_stroke_ ? outline : set).assign_ring(extent & LaneIntervals<Index>::of(columns), hole);
      set.add(outline);
    }
  }

  /// Of a fill, or a stroke that is not centred.
  [[nodiscard]] PIXELLIPSE_INLINE LaneIntervals<Index> interior(int top) const {
    return interior_.template at<Index>(top).extent &
           LaneIntervals<Index>::of(local_.window.columns);
  }

 private:
  PIXELLIPSE_INLINE BandRows(const Recipe& recipe, const LocalEllipse& local,
                             const PrincipalAxes& axes)
      : local_{local},
        field_{axes},
        align_{recipe.align},
        is_stroke_{recipe.style == Style::stroke},
        has_interior_{align_ != Align::center || recipe.style == Style::fill},
        has_outline_{needs_outline(recipe)} {
    constexpr double tolerance = 0.1;  // Of the ⅛ pixel that is free; rounding takes under 0.01.
    if (is_stroke_) {
      outer_ = {axes, local.fixed_center(), recipe.band().outer, tolerance};
      inner_ = {axes, local.fixed_center(), recipe.band().inner, tolerance};
    }
  }

  const LocalEllipse& local_;
  DistanceField<Real> field_;
  Align align_;
  bool is_stroke_;
  bool has_interior_;
  bool has_outline_;
  LevelSet<Real> outer_;
  LevelSet<Real> inner_;
  RowBlock outline_;
  RowBlock interior_;
};

/// What caps, or the edges of a closed arc, take from the band and add to it.
template <class Real>
class EndRows {
 public:
  using Index = IndexFor<Real>;

  PIXELLIPSE_NOINLINE EndRows(const Recipe& recipe, const LocalEllipse& local)
      : recipe_{recipe}, local_{local} {
    const PrincipalAxes axes = true_axes(recipe.ellipse());
    const ArcEnds ends = ArcEnds::of(recipe, axes);
    const Curve curve = Curve::of(axes);
    const CurvePart part{curve, axes, ends};
    add_wedges(part, curve, axes);

    const Band band = recipe.band();
    const auto add_capsule = [&](Point from, Point to, Point way) {
      const double radius = band.radius() + cap_margin;
      capsules_[capsule_count_++] = {from + local.center(), to + local.center(), way, radius};
    };
    if (recipe.cap == Cap::round) {
      for (const CurvePoint& end : {part.start, part.end}) {
        const Point center = axes.to_screen(end.at(band.middle()));
        add_capsule(center, center, {0, 1});
      }
    } else if (recipe.style == Style::stroke && recipe.ending == Ending::pie) {
      add_capsule({}, ends.start.offset, ends.start.direction);
      add_capsule({}, ends.end.offset, ends.end.direction);
    } else if (recipe.style == Style::stroke && recipe.ending == Ending::chord) {
      add_capsule(ends.end.offset, ends.start.offset, ends.chord);
    }
    if (needs_outline(recipe) && recipe.closed()) {
      corners_ = {ends.start.fixed_offset(), ends.end.fixed_offset(), FixedPoint{}};
      line_count_ = recipe.ending == Ending::pie ? 2 : 1;
    }
  }

  PIXELLIPSE_NOINLINE void start(Interval block) {
    for (std::size_t edge = 0; edge < line_count_; ++edge) {
      const LocalEllipse line = line_of(edge);
      line_origins_[edge] = {line.origin_x, line.origin_y};
      lines_[edge].find(line, block.moved(-line.origin_y));
    }
  }

  PIXELLIPSE_FLATTEN void finish(int top, RowSet<Index>& set) const {
    const Interval columns = local_.window.columns;
    RowSet<Index> dropped;
    dropped.assign(LaneIntervals<Index>::of(columns));
    for (const Wedge<Real>& region : std::span{regions_.data(), region_count_}) {
      dropped.remove(region.chords(top, columns));
    }
    // A cap only keeps pixels of the band, but an inside stroke's may stick out of the curve.
    const bool adds = recipe_.closed() || recipe_.align == Align::inside;
    const std::span capsules{capsules_.data(), capsule_count_};
    for (const Capsule<Real>& capsule : capsules.first(adds ? 0 : capsules.size())) {
      dropped.remove(capsule.chords(top, columns));
    }
    set.remove(dropped);
    for (const Capsule<Real>& capsule : capsules.first(adds ? capsules.size() : 0)) {
      set.add(capsule.chords(top, columns));
    }
    if (line_count_ > 0) {
      add_lines(top, set);
    }
  }

 private:
  /// An arc with round caps or closed ends keeps every pixel on the sides of its wedges. Butt arcs
  /// must tile instead. So their wedges have no margin, and are turned back by a hair, which gives
  /// a pixel on a normal to the arc that starts there, as a sector does. An even smaller shift
  /// gives the pixel at the centre to one arc. Both move a side by well under the ⅛ pixel that is
  /// free.
  void add_wedges(const CurvePart& part, const Curve& curve, PrincipalAxes axes) {
    const bool tiles = recipe_.cap == Cap::butt;
    const double hair = !tiles ? 0 : sizeof(Real) == sizeof(float) ? 0x1p-17 : 0x1p-26;
    const Point heading = axes.to_screen({1, -hair});
    axes.cos = heading.x;
    axes.sin = heading.y;
    const Point center = local_.center() - axes.to_screen({hair / 4, hair / 37});
    const double margin = tiles ? 0 : tie_margin;
    part.for_each_region(curve, [&](const std::array<HalfPlane, 4>& sides) {
      regions_[region_count_++] = {sides, axes, center, margin, margin};
    });
  }

  /// A straight edge as a flat ellipse, whose pixels count from the same origin.
  [[nodiscard]] LocalEllipse line_of(std::size_t edge) const {
    const FixedPoint to = corners_[edge];
    const FixedPoint from = corners_[line_count_];
    const FixedPoint center = local_.fixed_center();
    const auto half = [](int units) { return units - units / 2; };
    const FixedPoint axis{half(to.x - from.x), half(to.y - from.y)};
    const Conic conic =
        Conic::of({center.x + half(to.x + from.x), center.y + half(to.y + from.y)}, axis, {});
    const FixedPoint half_size{std::abs(axis.x), std::abs(axis.y)};
    return {conic, half_size, ProbeRule::for_outline(recipe_.rule, conic), one_pixel, everywhere};
  }

  /// The pixels nearest the corners close the loop.
  PIXELLIPSE_INLINE void add_lines(int top, RowSet<Index>& set) const {
    using Intervals = LaneIntervals<Index>;
    const Intervals columns = Intervals::of(local_.window.columns);
    for (std::size_t edge = 0; edge < line_count_; ++edge) {
      const auto [x, y] = line_origins_[edge];
      set.add(lines_[edge].template at<Index>(top - y).extent.moved(x) & columns);
    }
    for (const FixedPoint corner : std::span{corners_.data(), line_count_ + 1}) {
      const int x = local_.fixed_center().x + corner.x;
      const int y = local_.fixed_center().y + corner.y;
      // On a row or a column, the corner is a chord's end like any other.
      if (x % one_pixel != 0 && y % one_pixel != 0) {
        const auto elsewhere =
            Intervals::of(Interval::around(y, half_pixel)).lacks(Lanes<Index>::counting() + top);
        set.add(Intervals::of(Interval::around(x, half_pixel)).unless(elsewhere) & columns);
      }
    }
  }

  const Recipe& recipe_;
  const LocalEllipse& local_;
  std::size_t region_count_ = 0;
  std::size_t capsule_count_ = 0;
  std::size_t line_count_ = 0;
  std::array<Wedge<Real>, 3> regions_;
  std::array<Capsule<Real>, 2> capsules_;
  std::array<FixedPoint, 3> corners_;  // In units from the centre: the two ends, and a pie's apex.
  std::array<RowBlock, 2> lines_;
  std::array<std::array<int, 2>, 2> line_origins_;
};

PIXELLIPSE_END_KERNEL
