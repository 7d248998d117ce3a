// Point symmetry, for shapes that go out as runs.

#include <algorithm>

#include "pixellipse/raster/local_ellipse.hpp"
#include "pixellipse/run_buffer-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// Halves the work on a shape whose centre is on the half-pixel lattice: takes its runs down to the
/// centre's row, and passes them on together with their opposites. That breaks their order.
class HalfTurn final : public RunSink {
 public:
  HalfTurn(const LocalEllipse& local, RunSink& next)
      : pivot_x_{2 * local.origin_x + local.pivot_x()},
        pivot_y_{2 * local.origin_y + local.pivot_y()},
        next_{next} {}

  /// With shares, the runs must come in order.
  void put_runs(std::span<const Run> runs, std::span<const Share> shares) override {
    std::array<Run, runs_at_once> opposites;
    std::array<Share, shares_at_once + Lanes<Share>::count> backward;
    std::size_t count = 0;
    int end = static_cast<int>(shares.size());
    for (std::size_t at = runs.size(); at-- > 0;) {
      const auto [y, x, length, first] = runs[at];
      if (2 * y == pivot_y_) [[unlikely]] {  // The centre's row is its own opposite.
        end = first == Run::solid ? end : first;
        continue;
      }
      opposites[count++] = {pivot_y_ - y, pivot_x_ - x - length + 1, length,
                            first == Run::solid ? Run::solid : end - first - length};
    }
    reverse(shares.first(static_cast<std::size_t>(end)), backward.data());
    const Fetcher fetch = next_.fetcher();
    for (const Run& run : std::span{opposites.data(), shares.empty() ? 0 : count}) {
      fetch(run.x, run.y);
      fetch(run.x + run.length - 1, run.y);
    }
    next_.put_runs(runs, shares);
    next_.put_runs({opposites.data(), count}, {backward.data(), static_cast<std::size_t>(end)});
  }

  [[nodiscard]] Fetcher fetcher() const override { return next_.fetcher(); }

 private:
  static void reverse(std::span<const Share> shares, Share* to) {
    using Shares = Lanes<Share>;
    for (; shares.size() >= Shares::count; shares = shares.first(shares.size() - Shares::count)) {
      reversed(Shares::load(shares.last(Shares::count).data()))
          .store(std::exchange(to, to + Shares::count));
    }
    std::reverse_copy(shares.begin(), shares.end(), to);
  }

  int pivot_x_;  // Twice the centre.
  int pivot_y_;
  RunSink& next_;
};

PIXELLIPSE_END_KERNEL
