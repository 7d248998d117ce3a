// The scalar kernel's methods, in only the few copies that a small display needs. They guess in
// floats, which a microcontroller may have in hardware. Past a radius of about 400 pixels that is
// too coarse, and every shape goes row by row in 128 bits.
#include "pixellipse/dispatch/compact.hpp"

#include "pixellipse/dispatch/plan.hpp"
#include "pixellipse/paint/direct_plotter-inl.hpp"
#include "pixellipse/raster/rows/block-inl.hpp"
#include "pixellipse/raster/walk/list_plotter-inl.hpp"
#include "pixellipse/raster/walk/upright-inl.hpp"
#include "pixellipse/raster/walk/walk-inl.hpp"

namespace pixellipse::detail {
namespace {

using namespace scalar;

template <class P>
PIXELLIPSE_FLATTEN void put_rows(const LocalEllipse& local, bool hollow, RunSink& sink) {
  const int first = first_to_scan(local, local.window.rows.first);
  LaneRows<P, Rounding::nearest> rows{local, first};
  RunBuffer runs{sink, local.origin_x, local.origin_y};
  for (int y = first; y <= local.window.rows.last; ++y) {
    const auto ring = rows.next();
    const Interval extent =
        local.window.columns & Interval{ring.extent.first.raw, ring.extent.last.raw};
    const Interval hole =
        hollow ? Interval{ring.hole.first.raw, ring.hole.last.raw} : Interval::none();
    for (const Interval part : {extent.before(hole), extent.after(hole)}) {
      runs.add(y, part.first, y < local.window.rows.first ? 0 : part.size());
    }
  }
  runs.flush();
}

struct CompactPlan {
  LocalEllipse local;
  Method method = Method::none;
};

/// It is a call of its own, so that the shape has left the stack before the drawing starts.
PIXELLIPSE_NOINLINE CompactPlan plan_compactly(const Surface& surface, const Ellipse& ellipse,
                                               bool hollow) {
  const Shape shape{.ellipse = ellipse, .style = hollow ? Style::outline : Style::fill};
  const Recipe recipe{shape};
  CompactPlan plan{{recipe, Area::of(surface.clip())}};
  plan.method =
      choose(recipe, plan.local,
             {.takes_pixels = true, .step_y = address_step_y(surface.format(), surface.stride())});
  return plan;
}

}  // namespace

void walk_compactly(const LocalEllipse& local, Method method, Writer& writer) {
  const bool stores_halves = writer.solid_bytes() == 2;
  if (method == Method::quarter_walk && stores_halves &&
      fits<std::int32_t>(local.conic, Reach::walk)) {
    walk_upright<std::int32_t, DirectPlotter<2>>(local, writer);
  } else if (stores_halves && Quarters::symmetric(local)) {
    walk_half<Narrow, DirectPlotter<2>>(local, writer);
  } else {
    walk_visible<Narrow, ListPlotter>(local, static_cast<OffsetSink&>(writer));
  }
}

std::size_t draw_compactly(const Surface& surface, const Ellipse& ellipse, bool hollow,
                           Paint paint) {
  const auto [local, method] = plan_compactly(surface, ellipse, hollow);
  Writer writer{surface, paint};
  if (method == Method::none) {
    return 0;
  }
  if (!fits_narrow(local.conic)) {
    put_rows<Wide>(local, hollow, writer);
  } else if (is_walk(method)) {
    walk_compactly(local, method, writer);
  } else {
    put_rows<Narrow>(local, hollow, writer);
  }
  return writer.written();
}

}  // namespace pixellipse::detail
