// Runs the method that a `Plan` names, and joins it to a writer. Each method is a function of its
// own with all else inlined into it, so that its loops have the registers to themselves.

#include "pixellipse/dispatch/compact.hpp"
#include "pixellipse/dispatch/plan.hpp"
#include "pixellipse/paint/direct_plotter-inl.hpp"
#include "pixellipse/raster/arc/filter-inl.hpp"
#include "pixellipse/raster/rows/scan-inl.hpp"
#include "pixellipse/raster/walk/list_plotter-inl.hpp"
#include "pixellipse/raster/walk/published.hpp"
#include "pixellipse/raster/walk/upright-inl.hpp"
#include "pixellipse/raster/walk/walk-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// The methods `contours` and `coverage`. Each kernel compiles them apart, from
/// by_distance-inl.hpp, so that a program that never takes them need not link them.
void run_by_distance(const Plan& plan, Order order, RunSink& sink);

/// Calls `walk(sink)` with the writer, or with a filter before it if the outline is an arc. `Real`
/// is the filter's.
template <class Real, class Walk>
PIXELLIPSE_INLINE void through_sector(const Plan& plan, Writer& writer, Walk walk) {
  static_assert(max_surface_side <= max_window_side);
  if (plan.sector() == nullptr) {
    walk(writer);
  } else {
    SectorFilter<Real> filter{*plan.sector(), plan.local, writer};
    walk(filter);
  }
}

/// Calls `walk(plotter type, sink)` with the quickest `Plotter` that will do.
template <class Walk>
PIXELLIPSE_INLINE void with_plotter(const Plan& plan, Writer& writer, Walk walk) {
  if (writer.solid_bytes() == 4 && plan.sector() == nullptr) [[likely]] {
    walk(std::type_identity<DirectPlotter<4>>{}, writer);
  } else {
    through_sector<float>(plan, writer, [&](OffsetSink& sink) PIXELLIPSE_LAMBDA {
      walk(std::type_identity<ListPlotter>{}, sink);
    });
  }
}

PIXELLIPSE_INLINE void run_quarter_walk(const Plan& plan, Writer& writer) {
  if (writer.solid_bytes() == 4) {
    walk_upright<std::int64_t, DirectPlotter<4>>(plan.local, writer);
  } else if (writer.solid_bytes() == 3) {
    walk_upright<std::int64_t, DirectPlotter<3>>(plan.local, writer);
  } else {
    walk_upright<std::int64_t, ListPlotter>(plan.local, writer);
  }
}

PIXELLIPSE_INLINE void run_half_walk(const Plan& plan, Writer& writer) {
  with_plotter(plan, writer,
               [&]<class Plot>(std::type_identity<Plot> /*plotter*/, auto& sink)
                   PIXELLIPSE_LAMBDA { walk_half<Broad, Plot>(plan.local, sink); });
}

PIXELLIPSE_INLINE void run_walk(const Plan& plan, Writer& writer) {
  with_plotter(plan, writer,
               [&]<class Plot>(std::type_identity<Plot> /*plotter*/, auto& sink)
                   PIXELLIPSE_LAMBDA { walk_visible<Broad, Plot>(plan.local, sink); });
}

PIXELLIPSE_INLINE void run_wide_walk(const Plan& plan, Writer& writer) {
  through_sector<double>(
      plan, writer, [&](OffsetSink& sink) { walk_visible<Wide, ListPlotter>(plan.local, sink); });
}

template <class P, Rounding Round>
PIXELLIPSE_FLATTEN void paint_masks(const Plan& plan, Writer& writer) {
  scan_masks<P, Round>(plan.local, plan.shape.style == Style::outline, plan.sector(), writer);
}

/// Only a vector kernel prefers masks.
PIXELLIPSE_INLINE void run_masks([[maybe_unused]] const Plan& plan,
                                 [[maybe_unused]] Writer& writer) {
#ifdef HWY_NAMESPACE
  with_precision(plan.local, [&]<class P>(P /*precision*/, auto rounding)
                                 PIXELLIPSE_LAMBDA { paint_masks<P, rounding>(plan, writer); });
#endif
}

template <class Sink>
inline constexpr Order order_for = std::is_same_v<Sink, Writer> ? Order::any : Order::rows;

template <class Sink>
PIXELLIPSE_INLINE void run_rows(const Plan& plan, Sink& sink) {
  const bool hollow = plan.shape.style == Style::outline;
  if constexpr (RunTaker<Sink> && Lanes<float>::count > 1) {
    if (!hollow && plan.sector() == nullptr) [[likely]] {
      with_precision(plan.local, [&]<class P>(P /*precision*/, auto rounding) PIXELLIPSE_LAMBDA {
        scan_filled<P, rounding>(plan.local, sink);
      });
      return;
    }
  }
  scan_runs<float>(plan.local, hollow, plan.sector(), order_for<Sink>, sink);
}

/// For the methods that only a `Writer`'s `Outlet` allows. Firmware has only the copies of the
/// walks that `draw_outline` needs too, and takes a large outline row by row.
template <void (*Run)(const Plan&, Writer&), class Sink>
PIXELLIPSE_INLINE void if_painting(const Plan& plan, Sink& sink) {
  if constexpr (std::is_same_v<Sink, Writer> && !is_firmware) {
    Run(plan, sink);
  } else if constexpr (std::is_same_v<Sink, Writer>) {
    if (!fits_narrow(plan.local.conic)) {
      scan_runs<double>(plan.local, true, plan.sector(), Order::any, sink);
    } else if (plan.sector() == nullptr) {
      walk_compactly(plan.local, plan.method, sink);
    } else {
      SectorFilter<float> filter{*plan.sector(), plan.local, sink};
      walk_visible<Narrow, ListPlotter>(plan.local, static_cast<OffsetSink&>(filter));
    }
  }
}

/// `Sink` is a `Writer`, or a `RunSink` whose plan had the default `Outlet`.
template <class Sink>
PIXELLIPSE_INLINE void run(const Plan& plan, Sink& sink) {
  constexpr Order order = order_for<Sink>;
  switch (plan.method) {
    case Method::none:
      break;
    case Method::paper_loops:
      walk_published(plan.shape.ellipse, plan.clip, plan.sector(), sink);
      break;
    case Method::quarter_walk:
      if_painting<run_quarter_walk>(plan, sink);
      break;
    case Method::half_walk:
      if_painting<run_half_walk>(plan, sink);
      break;
    case Method::walk:
      if_painting<run_walk>(plan, sink);
      break;
    case Method::wide_walk:
      if_painting<run_wide_walk>(plan, sink);
      break;
    case Method::row_masks:
      if_painting<run_masks>(plan, sink);
      break;
    case Method::rows:
      run_rows(plan, sink);
      break;
    case Method::wide_rows:
      scan_runs<double>(plan.local, plan.shape.style == Style::outline, plan.sector(), order, sink);
      break;
    case Method::contours:
    case Method::coverage:
      run_by_distance(plan, order, sink);
      break;
  }
}

PIXELLIPSE_INLINE Plan plan_for(const Surface& surface, const Shape& shape, const Writer& writer) {
  return {shape,
          Area::of(surface.clip()),
          {.takes_pixels = true,
           .prefers_masks = Writer::prefers_masks(surface),
           .step_y = writer.step_y()}};
}

// A kernel's entry points. The vector kernels add one for batches, in many-inl.hpp.

PIXELLIPSE_FLATTEN inline std::size_t draw_one(const Surface& surface, const Shape& shape,
                                               const Paint& paint) {
  Writer writer{surface, paint};
  run(plan_for(surface, shape, writer), writer);
  return writer.written();
}

inline void rasterize_runs(const Shape& shape, const Area& clip, RunSink& sink) {
  run(Plan{shape, clip, {}}, sink);
}

inline Method method_for(const Surface& surface, const Shape& shape) {
  return plan_for(surface, shape, Writer{surface, {}}).method;
}

PIXELLIPSE_END_KERNEL
