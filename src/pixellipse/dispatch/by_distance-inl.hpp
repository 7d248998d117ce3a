// The methods for shapes that are defined by distance.

#include "pixellipse/dispatch/coverage-inl.hpp"
#include "pixellipse/dispatch/half_turn-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

// It is declared in run-inl.hpp, and one source file includes this for each kernel.
void run_by_distance(const Plan& plan, Order order, RunSink& sink) {
  LocalEllipse local = plan.local;
  HalfTurn both_halves{local, sink};
  const bool halved =
      order == Order::any && plan.shape.arc.whole() && !is_dashed(plan.shape) && local.symmetric();
  if (halved) {
    local.window.rows.last = 0;
  }
  if (plan.method == Method::contours) {
    scan_contours(plan.shape, local, plan.sector(), order, halved ? both_halves : sink);
  } else {
    // Whole blocks are the quickest to paint. What is halved must have its opposite within the
    // clip.
    const Interval placed = local.window.columns.moved(local.origin_x);
    const Interval blocks{placed.first & -Cells::block, placed.last | (Cells::block - 1)};
    const Interval clip = plan.clip.columns.moved(-local.origin_x);
    local.window.columns = blocks.moved(-local.origin_x) & clip &
                           (halved ? clip.negated().moved(local.pivot_x()) : clip);
    scan_coverage(plan.shape, local, plan.sector(), order, halved ? both_halves : sink);
  }
}

PIXELLIPSE_END_KERNEL
