// Draws dashes on a mask. The band has already decided how deep a pixel may lie, so a dash is only
// the wedge between two normals, and a cap a whole disc. Both are convex, and cut one chord from
// each row. They may overlap freely.

#include "pixellipse/raster/boundary/dashes.hpp"
#include "pixellipse/raster/dash_mask/mask-inl.hpp"
#include "pixellipse/raster/dash_mask/nearest-inl.hpp"
#include "pixellipse/raster/distance/scan-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

class MaskPen final : public DashPen {
 public:
  using Layer = DashMask::Layer;

  /// It keeps references to all of these.
  MaskPen(const Recipe& recipe, const LocalEllipse& local, const PrincipalAxes& axes,
          const Curve& curve, const Dashes& dashes, DashMask& mask)
      : recipe_{recipe},
        local_{local},
        axes_{axes},
        curve_{curve},
        dashes_{dashes},
        mask_{mask},
        band_{recipe.band()},
        nearest_{local} {}

  /// Whether an inside stroke's caps may stick out of the curve's other side. The mask must then
  /// hold the pixels out there too, of which only the caps may keep any.
  static bool overhangs(const Recipe& recipe, const Curve& curve) {
    return recipe.cap == Cap::round && -recipe.band().middle() > curve.tip_radius();
  }

  PIXELLIPSE_NOINLINE void clear_exterior() {
    LocalEllipse inside = local_;
    inside.rule = ProbeRule::for_interior();
    RowBlock interior;
    for_each_block<1>(
        mask_.area().rows, [&](Interval rows) { interior.find(inside, rows); },
        [&](int y, int /*count*/) {
          const auto [first, last] = interior.at<std::int32_t>(y).extent;
          mask_.draw(Layer::cleared, y, {-far_away, first_lane(first) - 1});
          mask_.draw(Layer::cleared, y, {first_lane(last) + 1, far_away});
        });
  }

  bool draw(int first, std::span<const DashEnds> dashes) override {
    const Pattern& pattern = dashes_.pattern();
    for (int number = first; const auto& [from, to] : dashes) {
      if (!pattern.has_dots()) {
        draw_body(from, to, pattern.reaches_end(number++));
      }
      if (recipe_.cap == Cap::round && !pattern.has_dots()) {
        draw_cap(from);
      }
      // An outline's dot is just the pixel nearest to it.
      if (recipe_.cap == Cap::round && (!pattern.has_dots() || recipe_.style != Style::outline)) {
        draw_cap(to);
      }
    }
    if (recipe_.has_outline()) {
      draw_middles(first, dashes);
    }
    return true;
  }

 private:
  using Index = IndexFor<double>;

  /// A dash holds the pixels on both of its ends. But those on the end of the arc, or of a whole
  /// turn, belong to whatever starts there.
  void draw_body(const CurvePoint& from, const CurvePoint& to, bool is_last) {
    constexpr double noise = 1e-9;  // Of a phase. A part that short would bring back the last end.
    CurvePoint start = from;
    for (int quadrant = round_down(from.phase); to.phase > quadrant + 1 + noise; ++quadrant) {
      const CurvePoint end = curve_.at(quadrant + 1);
      draw_wedge(start, end, tie_margin);
      start = end;
    }
    draw_wedge(start, to, is_last ? -tie_margin : tie_margin);
  }

  /// Between two points of one quadrant.
  PIXELLIPSE_FLATTEN void draw_wedge(const CurvePoint& from, const CurvePoint& to,
                                     double end_margin) {
    const Interval rows = rows_of(from, to) & mask_.area().rows;
    if (!rows.empty()) {
      const auto sides = CurvePart::region(from, to, round_down(from.phase / 2));
      draw_chords(Layer::kept, rows,
                  Wedge<double>{sides, axes_, local_.center(), tie_margin, end_margin});
    }
  }

  PIXELLIPSE_FLATTEN void draw_cap(const CurvePoint& end) {
    const Point center = on_screen(end.at(band_.middle()));
    const double radius = band_.radius() + cap_margin;
    const Interval rows{-round_down(radius - center.y), round_down(center.y + radius)};
    draw_chords(overhangs(recipe_, curve_) ? Layer::pinned : Layer::kept, rows & mask_.area().rows,
                Capsule<double>{center, center, {0, 1}, radius});
  }

  template <class Region>
  PIXELLIPSE_INLINE void draw_chords(Layer layer, Interval rows, const Region& region) {
    constexpr int count = Lanes<Index>::count;
    for (int top = rows.first; top <= rows.last; top += count) {
      const LaneIntervals<Index> chords = region.chords(top, mask_.area().columns);
      std::array<std::int32_t, count> first;
      std::array<std::int32_t, count> last;
      store_low_words(chords.first, first.data());
      store_low_words(chords.last, last.data());
      const unsigned listed = (1U << std::min(rows.last - top + 1, count)) - 1;
      for (unsigned lanes = lane_bits(!chords.empty()) & listed; lanes != 0; lanes &= lanes - 1) {
        const auto lane = static_cast<unsigned>(std::countr_zero(lanes));
        mask_.draw(layer, top + static_cast<int>(lane), {first[lane], last[lane]});
      }
    }
  }

  /// The rows in which the band has pixels of a wedge. They lie between its four corners, unless
  /// the curve has its top or its bottom there. An outline's pixels are within 1 of the curve.
  [[nodiscard]] Interval rows_of(const CurvePoint& from, const CurvePoint& to) const {
    const double outer = std::max(band_.outer, 1.0) + 0.25;
    const double inner = std::min(band_.inner, -1.0) - 0.25;
    const bool reaches_axis = -inner > std::min(from.depth, to.depth);
    const Point down = axes_.from_screen({0, 1});
    const auto [top, bottom] = std::minmax({dot(from.at(outer), down), dot(to.at(outer), down),
                                            dot(from.at(reaches_axis ? -from.depth : inner), down),
                                            dot(to.at(reaches_axis ? -to.depth : inner), down)});
    const double leaving = dot(from.tangent(), down);
    const double arriving = dot(to.tangent(), down);
    const double y = local_.center().y;
    return {leaving < 0 && arriving > 0 ? -far_away : -round_down(0.125 - top - y),
            leaving > 0 && arriving < 0 ? far_away : round_down(bottom + y + 0.125)};
  }

  /// Each dash keeps the outline's pixel that is nearest to its middle. In a thin line each gap of
  /// under 4 pixels clears the one nearest to its own; in a thick line that would only be a flaw.
  PIXELLIPSE_NOINLINE void draw_middles(int first, std::span<const DashEnds> dashes) {
    const Pattern& pattern = dashes_.pattern();
    const bool clears = band_.radius() <= 0.5 && pattern.off() < 4;
    Ruler::List middles;
    std::array<Layer, Ruler::capacity> layers;
    std::size_t count = 0;
    for (int number = first; const DashEnds& dash : dashes) {
      const Pattern::Extent part = pattern.as_seen(number);
      const bool pins = part.to >= part.from && !is_sure(part, clears);
      if (pins && pattern.has_dots()) {
        draw_nearest(Layer::pinned, dash.from.point);
      } else if (pins) {
        layers[count] = Layer::pinned;
        middles[count++] = part.middle();
      }
      if (const auto gap = clears ? pattern.gap_after(number) : std::nullopt) {
        layers[count] = Layer::cleared;
        middles[count++] = gap->middle();
      }
      ++number;
    }
    dashes_.to_phases(middles, count);
    for (std::size_t at = 0; at < count; ++at) {
      draw_nearest(layers[at], curve_.point_at(middles[at]));
    }
  }

  /// Whether a dash has that pixel anyway, and no gap can clear it, so that it need not be found.
  ///
  /// The pixel is within √2 of the middle. If the curve is nowhere sharper than a circle of radius
  /// 2, the pixel's own nearest point is within 1.6 of it, and under the `nearest` rule within 0.9.
  /// The gap at a seam may be shorter than the others.
  [[nodiscard]] bool is_sure(Pattern::Extent dash, bool gaps_clear) const {
    if (recipe_.cap == Cap::round && band_.radius() >= 1.5) {
      return true;
    }
    const Pattern& pattern = dashes_.pattern();
    const double reach = recipe_.rule == Rule::nearest ? 0.9 : 1.6;
    const bool at_seam =
        dash.from < pattern.period() || dash.to > pattern.span() - pattern.period();
    const double length = dash.to - dash.from;
    return curve_.tip_radius() >= 2 && length >= 2 * reach &&
           (!gaps_clear || length + (at_seam ? 0 : pattern.off()) >= 4 * reach);
  }

  void draw_nearest(Layer layer, Point point) {
    if (const Area pixel = nearest_.to(on_screen(point), mask_.area()); !pixel.empty()) {
      mask_.draw(layer, pixel.rows.first, pixel.columns);
    }
  }

  [[nodiscard]] Point on_screen(Point point) const {
    return axes_.to_screen(point) + local_.center();
  }

  const Recipe& recipe_;
  const LocalEllipse& local_;
  const PrincipalAxes& axes_;
  const Curve& curve_;
  const Dashes& dashes_;
  DashMask& mask_;
  Band band_;
  NearestPixels nearest_;
};

PIXELLIPSE_END_KERNEL
