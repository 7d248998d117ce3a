// Point symmetry, for shapes that go out as runs.
#if defined(PIXELLIPSE_DISTANCE_HALF_TURN_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_DISTANCE_HALF_TURN_INL
#undef PIXELLIPSE_DISTANCE_HALF_TURN_INL
#else
#define PIXELLIPSE_DISTANCE_HALF_TURN_INL
#endif

#include <algorithm>

#include "pixellipse/raster/distance/cell-inl.hpp"
#include "pixellipse/raster/local_ellipse.hpp"
#include "pixellipse/run_buffer-inl.hpp"
#include "pixellipse/sink.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// Halves the work on a shape whose centre is on the half-pixel lattice: takes its runs down to the
/// centre's row, which must come last, and passes them on together with their opposites. That
/// breaks their order.
class HalfTurn final : public RunSink {
 public:
  HalfTurn(const LocalEllipse& local, RunSink& next)
      : pivot_x_{2 * local.origin_x + local.pivot_x()},
        pivot_y_{2 * local.origin_y + local.pivot_y()},
        next_{next} {}

  void put_runs(std::span<const Run> runs, std::span<const Share> shares) override {
    next_.put_runs(runs, shares);
    while (!runs.empty() &&
           2 * runs.back().y == pivot_y_) {  // The centre's row is its own opposite.
      if (runs.back().shares != Run::solid) {
        shares = shares.first(static_cast<std::size_t>(runs.back().shares));
      }
      runs = runs.first(runs.size() - 1);
    }
    std::array<Run, runs_at_once> turned;
    std::array<Share, cells_at_once + list_padding> reversed;
    std::reverse_copy(shares.begin(), shares.end(), reversed.begin());
    const auto end = static_cast<int>(shares.size());
    for (std::size_t at = runs.size(); const Run& run : runs) {
      turned[--at] = {pivot_y_ - run.y, pivot_x_ - run.x - run.length + 1, run.length,
                      run.shares == Run::solid ? Run::solid : end - run.shares - run.length};
    }
    next_.put_runs({turned.data(), runs.size()}, {reversed.data(), shares.size()});
  }

  void expect(std::span<const Run> runs) override { next_.expect(runs); }

 private:
  int pivot_x_;  // Twice the centre.
  int pivot_y_;
  RunSink& next_;
};

PIXELLIPSE_END_KERNEL
#endif
