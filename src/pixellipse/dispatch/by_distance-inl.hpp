// The methods for shapes that are defined by distance.

#include "pixellipse/dispatch/coverage-inl.hpp"
#include "pixellipse/dispatch/half_turn-inl.hpp"
#include "pixellipse/dispatch/plan.hpp"
#include "pixellipse/raster/dash_mask/scan-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

// It is declared in run-inl.hpp, and one source file includes this for each kernel.
void run_by_distance(const Plan& plan, Order order, RunSink& sink) {
  const LocalEllipse& local = plan.local;
  if (plan.method == Method::dash_mask) {
    scan_dashes(plan.recipe, local, plan.sector(), sink);
    return;
  }
  const bool halved =
      order == Order::any && plan.recipe.whole() && !plan.recipe.dashed && local.symmetric();
  HalfTurn both_halves{local, sink};
  RunSink& taker = halved ? both_halves : sink;
  const Interval rows{local.window.rows.first, halved ? 0 : local.window.rows.last};
  if (plan.method == Method::contours) {
    LocalEllipse part = local;
    part.window.rows = rows;
    scan_contours(plan.recipe, part, plan.sector(), order, taker);
    return;
  }
  // Whole blocks are the quickest to paint. What is halved must have its opposite within the clip.
  const Interval placed = local.window.columns.moved(local.origin_x);
  const Interval blocks{placed.first & -Cells::block, placed.last | (Cells::block - 1)};
  const Interval clip = plan.clip.columns.moved(-local.origin_x);
  const Interval columns = blocks.moved(-local.origin_x) & clip &
                           (halved ? clip.negated().moved(local.pivot_x()) : clip);
  scan_coverage(plan.recipe, local, {columns, rows}, order, taker);
}

PIXELLIPSE_END_KERNEL
