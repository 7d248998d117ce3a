// Point symmetry, for shapes that go out as runs.

#include "pixellipse/raster/local_ellipse.hpp"
#include "pixellipse/run_buffer-inl.hpp"
#include "pixellipse/sink.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// Halves the work on a shape whose centre is on the half-pixel lattice: takes its solid runs down
/// to the centre's row, and passes them on together with their opposites. That breaks their order.
class HalfTurn final : public RunSink {
 public:
  HalfTurn(const LocalEllipse& local, RunSink& next)
      : pivot_x_{2 * local.origin_x + local.pivot_x()},
        pivot_y_{2 * local.origin_y + local.pivot_y()},
        next_{next} {}

  void put_runs(std::span<const Run> runs, std::span<const Share> /*none*/) override {
    std::array<Run, runs_at_once> opposites;
    std::size_t count = 0;
    for (const Run& run : runs) {
      opposites[count] = {pivot_y_ - run.y, pivot_x_ - run.x - run.length + 1, run.length,
                          Run::solid};
      count += 2 * run.y != pivot_y_ ? 1U : 0U;  // The centre's row is its own opposite.
    }
    next_.put_runs(runs, {});
    next_.put_runs({opposites.data(), count}, {});
  }

 private:
  int pivot_x_;  // Twice the centre.
  int pivot_y_;
  RunSink& next_;
};

PIXELLIPSE_END_KERNEL
