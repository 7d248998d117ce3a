#include "pixellipse/batch/round.hpp"

#include <array>
#include <atomic>
#include <cmath>

#include "pixellipse/batch/parallel.hpp"
#include "pixellipse/compiler.hpp"
#include "pixellipse/dispatch/table.hpp"

namespace pixellipse::detail {
namespace {

/// Nanoseconds to start a thread and join it, and to sort one figure into its bands.
constexpr double thread_price = 100'000;
constexpr double sorting_price = 15;

/// On one thread, bands repay their sorting through the cache once there are so many rows to draw.
constexpr int least_banded_rows = 2048;

/// The most threads that repay their price. The nth shortens the work by 1/(n − 1) − 1/n of itself.
int threads_worth(double nanoseconds) {
  return static_cast<int>((1 + std::sqrt(1 + 4 * nanoseconds / thread_price)) / 2);
}

/// Threads are no quicker than their slowest band, and a figure costs something in each of its own.
double nanoseconds_shared(const Sample& sample, const Bands& bands, int threads) {
  double sum = 0;
  double slowest = 0;
  for (std::size_t band = 0; band < bands.count(); ++band) {
    const double own = sample.nanoseconds_in(bands.area(band));
    sum += own;
    slowest = std::max(slowest, own);
  }
  return std::max(sum / threads, slowest);
}

/// Hands figures to a kernel many at a time, and counts the pixels that it writes.
class Queue {
 public:
  Queue(const Surface& surface, Kernel kernel) : surface_{surface}, kernel_{kernel} {}

  void add(const Figure& figure) {
    prefetch(&figure.shape);
    prefetch(&figure.paint);
    figures_[size_++] = &figure;
    if (size_ == figures_.size()) {
      flush();
    }
  }

  /// Draws what is waiting, and returns the count so far.
  std::size_t flush() {
    written_ += KernelTable::of(kernel_).draw_many(surface_, {figures_.data(), size_});
    size_ = 0;
    return written_;
  }

 private:
  Surface surface_;
  Kernel kernel_;
  std::array<const Figure*, 128> figures_{};
  std::size_t size_ = 0;
  std::size_t written_ = 0;
};

}  // namespace

Sharing plan_round(const Surface& surface, std::span<const Figure> figures,
                   const std::function<int()>& most_threads) {
  const Sample sample{figures, surface.clip()};
  const auto count = static_cast<double>(figures.size());
  const double alone = sample.nanoseconds_in(surface.clip());
  const double sorting = sorting_price * count;
  const int wanted = threads_worth(alone);
  for (int threads = wanted > 1 ? std::min(wanted, most_threads()) : 1; threads > 1; threads /= 2) {
    const Bands bands{surface, sample, threads};
    const int sorters = std::min(threads_worth(sorting), threads);
    const double saved = alone - nanoseconds_shared(sample, bands, threads) - sorting / sorters;
    if (const double price = thread_price * (threads - 1); saved > price) {
      return {.bands = bands,
              .threads = threads,
              .sorting_threads = sorters,
              .least_figures = static_cast<std::size_t>(std::ceil(count * price / saved))};
    }
  }
  return {.bands = Bands{surface, sample, 1},
          .least_figures = static_cast<std::size_t>(1 + least_banded_rows / sample.mean_height())};
}

// The calling thread draws each `published` outline, and the figures between two of them too,
// unless they are enough to share among the bands.
std::size_t draw_round(const Surface& surface, std::span<const Figure> figures,
                       const Sharing& sharing, Kernel kernel) {
  const Bands& bands = sharing.bands;
  std::atomic<std::size_t> written_in_bands = 0;
  Queue alone{surface, kernel};
  std::size_t next = 0;
  if (bands.count() > 1 && figures.size() >= sharing.least_figures) {
    const Membership membership{bands, figures, sharing.sorting_threads};
    std::size_t after_published = 0;
    const auto share_up_to = [&](std::size_t end) {
      if (end - after_published >= sharing.least_figures) {
        for (; next < after_published; ++next) {
          alone.add(figures[next]);
        }
        alone.flush();
        parallel_for(bands.count(), sharing.threads, [&](std::size_t band) {
          Queue queue{surface.clipped(bands.area(band)), kernel};
          membership.for_each_in(band, next, end,
                                 [&](std::size_t index) { queue.add(figures[index]); });
          written_in_bands += queue.flush();
        });
        next = end;
      }
      after_published = end + 1;
    };
    membership.for_each_published(share_up_to);
    share_up_to(figures.size());
  }
  for (const Figure& figure : figures.subspan(next)) {
    alone.add(figure);
  }
  return alone.flush() + written_in_bands;
}

}  // namespace pixellipse::detail
