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

/// The methods `contours`, `coverage` and `dash_mask`. Each kernel compiles them apart, from
/// by_distance-inl.hpp, so that a program that never takes them need not link them.
void run_by_distance(const Plan& plan, Order order, RunSink& sink);

/// Walks an outline with the quickest `Plotter` that will do, and through a filter if it is an arc.
/// As a template, it is compiled without the branch that its kernel does not take.
template <class AnyWriter>
PIXELLIPSE_INLINE void run_walk(const Plan& plan, AnyWriter& writer) {
  static_assert(max_surface_side <= max_window_side);
  const LocalEllipse& local = plan.local;
  const auto listed = [&]<class Real>(Real /*filter's*/, auto walk) PIXELLIPSE_LAMBDA {
    if (plan.sector() == nullptr) {
      walk(local, writer);
    } else {
      SectorFilter<Real> filter{*plan.sector(), local, writer};
      walk(local, filter);
    }
  };
  const int bytes = plan.sector() == nullptr ? writer.solid_bytes() : 0;
  const bool halved = plan.method == Method::half_walk;
  if constexpr (is_firmware) {  // It has only the copies that `draw_outline` needs too.
    if (!fits_narrow(local.conic)) {
      scan_runs<double>(local, true, plan.sector(), Order::any, writer);
    } else if (plan.sector() == nullptr) {
      walk_compactly(local, plan.method, writer);
    } else {
      listed(float{}, walk_visible<Narrow, ListPlotter, OffsetSink>);
    }
  } else if (plan.method == Method::quarter_walk) {
    (bytes == 4   ? walk_upright<std::int64_t, DirectPlotter<4>, Writer>
     : bytes == 3 ? walk_upright<std::int64_t, DirectPlotter<3>, Writer>
                  : walk_upright<std::int64_t, ListPlotter, Writer>)(local, writer);
  } else if (plan.method == Method::wide_walk) {
    listed(double{}, walk_visible<Wide, ListPlotter, OffsetSink>);
  } else if (bytes == 4) {
    (halved ? walk_half<Broad, DirectPlotter<4>, Writer>
            : walk_visible<Broad, DirectPlotter<4>, Writer>)(local, writer);
  } else {
    listed(float{}, halved ? walk_half<Broad, ListPlotter, OffsetSink>
                           : walk_visible<Broad, ListPlotter, OffsetSink>);
  }
}

template <class P, Rounding Round>
PIXELLIPSE_FLATTEN void paint_masks(const Plan& plan, Writer& writer) {
  scan_masks<P, Round>(plan.local, plan.recipe.style == Style::outline, plan.sector(), writer);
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
  const bool hollow = plan.recipe.style == Style::outline;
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

/// For the methods that only a `Writer`'s `Outlet` allows.
template <void (*Run)(const Plan&, Writer&), class Sink>
PIXELLIPSE_INLINE void if_painting(const Plan& plan, Sink& sink) {
  if constexpr (std::is_same_v<Sink, Writer>) {
    Run(plan, sink);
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
      walk_published(plan.recipe.ellipse(), plan.clip, plan.sector(), sink);
      break;
    case Method::quarter_walk:
    case Method::half_walk:
    case Method::walk:
    case Method::wide_walk:
      if_painting<run_walk<Writer>>(plan, sink);
      break;
    case Method::row_masks:
      if_painting<run_masks>(plan, sink);
      break;
    case Method::rows:
      run_rows(plan, sink);
      break;
    case Method::wide_rows:
      scan_runs<double>(plan.local, plan.recipe.style == Style::outline, plan.sector(), order,
                        sink);
      break;
    case Method::contours:
    case Method::coverage:
    case Method::dash_mask:
      run_by_distance(plan, order, sink);
      break;
  }
}

// A kernel's entry points. The vector kernels add one for batches, in many-inl.hpp.

inline Outlet outlet_for(const Surface& surface) {
  return {.takes_pixels = true,
          .prefers_masks = Writer::prefers_masks(surface),
          .step_y = address_step_y(surface.format(), surface.stride())};
}

PIXELLIPSE_FLATTEN inline std::size_t draw_one(const Surface& surface, const Shape& shape,
                                               const Paint& paint) {
  Writer writer{surface, paint};
  run(Plan{shape, Area::of(surface.clip()), outlet_for(surface)}, writer);
  return writer.written();
}

inline void rasterize_runs(const Shape& shape, const Area& clip, RunSink& sink) {
  run(Plan{shape, clip, {}}, sink);
}

PIXELLIPSE_END_KERNEL
