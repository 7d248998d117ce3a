// Point symmetry, for shapes that go out as runs.
#if defined(PIXELLIPSE_HALF_TURN_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_HALF_TURN_INL
#undef PIXELLIPSE_HALF_TURN_INL
#else
#define PIXELLIPSE_HALF_TURN_INL
#endif

#include <algorithm>

#include "pixellipse/geometry/conic.hpp"
#include "pixellipse/simd/lanes-inl.hpp"
#include "pixellipse/sink.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// Halves the work on a shape whose centre is on the half-pixel lattice: takes its runs down to the
/// centre's row, and passes them on together with their opposites. That breaks their order.
class HalfTurn final : public RunSink {
 public:
  HalfTurn(const Conic& conic, RunSink& next)
      : pivot_x_{static_cast<int>(conic.center_x / half_pixel)},
        pivot_y_{static_cast<int>(conic.center_y / half_pixel)},
        next_{next} {}

  void put_runs(std::span<const Run> runs, std::span<const Share> coverage) override {
    next_.put_runs(runs, coverage);
    while (!runs.empty() &&
           2 * runs.back().y == pivot_y_) {  // The centre's row is its own opposite.
      if (runs.back().shares != Run::solid) {
        coverage = coverage.first(static_cast<std::size_t>(runs.back().shares));
      }
      runs = runs.first(runs.size() - 1);
    }
    std::array<Run, max_runs> turned;
    std::array<Share, max_shares + list_padding> reversed;
    std::reverse_copy(coverage.begin(), coverage.end(), reversed.begin());
    std::transform(runs.rbegin(), runs.rend(), turned.begin(),
                   [&, end = static_cast<int>(coverage.size())](const Run& run) {
                     return Run{
                         pivot_y_ - run.y, pivot_x_ - run.x - run.length + 1, run.length,
                         run.shares == Run::solid ? Run::solid : end - run.shares - run.length};
                   });
    next_.put_runs({turned.data(), runs.size()}, {reversed.data(), coverage.size()});
  }

 private:
  int pivot_x_;  // Twice the centre.
  int pivot_y_;
  RunSink& next_;
};

PIXELLIPSE_END_KERNEL
#endif
