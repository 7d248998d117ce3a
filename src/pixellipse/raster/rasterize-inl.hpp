// Chooses the method for a shape, among those that every kernel has.
#if defined(PIXELLIPSE_RASTERIZE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_RASTERIZE_INL
#undef PIXELLIPSE_RASTERIZE_INL
#else
#define PIXELLIPSE_RASTERIZE_INL
#endif

#include "pixellipse/raster/bounds.hpp"
#include "pixellipse/raster/half_turn-inl.hpp"
#include "pixellipse/raster/published.hpp"
#include "pixellipse/raster/quarters.hpp"
#include "pixellipse/raster/smooth-inl.hpp"
#include "pixellipse/raster/stroke-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

// Each kernel defines these two, with its own methods.

/// A fill or an interior, as runs in order.
void scan_filled(const Shape& shape, const Area& window, RunSink& sink);

/// Any shape, in any order.
void rasterize(const Shape& shape, const Area& clip, PixelSink& sink);

/// Strokes and antialiased shapes, which are defined by distance.
inline void scan_by_distance(const Shape& shape, const Conic& conic, const Sector* sector,
                             const Area& window, RunSink& sink) {
  constexpr double least_radius = 0x1p-10;  // Adds 0.7/255 to a line's coverage at most.
  constexpr double float_reach = 4096;      // Up to here a float's error is about 1/1000 pixel.
  const auto axes = PrincipalAxes::of(conic, least_radius);
  const double thickness = shape.style == Style::stroke ? shape.thickness.pixels() : 1;
  const bool small = axes.major + thickness / 2 < float_reach;
  if (!shape.antialias) {
    (small ? scan_stroke<float> : scan_stroke<double>)(shape, axes, window, sink);
  } else if (shape.style == Style::interior ? conic.root_d != 0 : thickness > 0) {
    (small ? scan_smooth<float> : scan_smooth<double>)(shape, axes, sector, window, sink);
  }
}

/// A shape's runs inside `clip`, in order. `sector` is for antialiasing; other shapes ignore it.
inline void scan(const Shape& shape, const Sector* sector, const Area& clip, RunSink& sink) {
  if (is_published(shape)) {
    walk_published(shape.ellipse, clip, sink);
    return;
  }
  const Conic conic = Conic::of(shape.ellipse);
  const Area window = clip & rough_bounds(shape, conic);
  if (window.empty()) {
    return;
  }
  if (shape.antialias || shape.style == Style::stroke) {
    scan_by_distance(shape, conic, sector, window, sink);
  } else if (shape.style == Style::outline) {
    scan_rows(shape, window, sink);
  } else {
    scan_filled(shape, window, sink);
  }
}

/// Any shape, as runs in order.
inline void rasterize_runs(const Shape& shape, const Area& clip, RunSink& sink) {
  if (shape.arc.whole()) {
    scan(shape, nullptr, clip, sink);
    return;
  }
  const Sector sector{shape};
  SectorFilter filter{sector, sink};
  scan(shape, &sector, clip, shape.antialias ? sink : filter);
}

/// Draws a whole shape by a quicker way than runs in order, if there is one.
inline bool rasterize_unordered(const Shape& shape, const Area& clip, PixelSink& sink) {
  if (is_published(shape)) {
    walk_published(shape.ellipse, clip, sink);
    return true;
  }
  if (shape.antialias || shape.style == Style::stroke) {
    const Conic conic = Conic::of(shape.ellipse);
    const Area bounds = rough_bounds(shape, conic);
    if (!conic.on_lattice() || !clip.holds(bounds)) {
      return false;
    }
    const Area upper_half{bounds.columns, {bounds.rows.first, floor_pixel(conic.center_y)}};
    HalfTurn both_halves{conic, sink};
    scan_by_distance(shape, conic, nullptr, upper_half, both_halves);
    return true;
  }
  const Placed placed{shape.ellipse, shape.rule, clip};
  if (shape.style != Style::outline || placed.window.empty() || !Quarters::suffice(placed)) {
    return false;
  }
  walk_quarters(placed, sink);
  return true;
}

/// Any shape, in any order, by the methods that every kernel has.
[[gnu::noinline]] inline void rasterize_plainly(const Shape& shape, const Area& clip,
                                                PixelSink& sink) {
  if (!shape.arc.whole() && !shape.antialias) {
    const Sector sector{shape};
    SectorPixelFilter filter{sector, sink};
    Shape whole = shape;
    whole.arc = {};
    rasterize(whole, clip, filter);
  } else if (!shape.arc.whole() || !rasterize_unordered(shape, clip, sink)) {
    rasterize_runs(shape, clip, sink);
  }
}

PIXELLIPSE_END_KERNEL
#endif
