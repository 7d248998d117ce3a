#include "pixellipse/batch/round.hpp"

#include <array>
#include <atomic>
#include <cmath>

#include "pixellipse/batch/parallel.hpp"
#include "pixellipse/compiler.hpp"
#include "pixellipse/dispatch/table.hpp"

namespace pixellipse::detail {
namespace {

/// Seconds to start a thread, wait until it has a core and join it; and to sort one figure into its
/// bands.
constexpr double thread_price = 250e-6;
constexpr double sorting_price = 30e-9;

/// On one thread, bands need so many rows to draw before they save any cache misses.
constexpr int least_banded_rows = 2048;

/// The most threads that repay their price. The nth shortens the work by 1/(n − 1) − 1/n of itself.
int threads_worth(double seconds) {
  return static_cast<int>((1 + std::sqrt(1 + 4 * seconds / thread_price)) / 2);
}

/// Threads are no quicker than their slowest band, and a figure costs something in each of its own.
double seconds_shared(const Sample& sample, const Bands& bands, int threads) {
  double sum = 0;
  double slowest = 0;
  for (std::size_t band = 0; band < bands.count(); ++band) {
    const double own = sample.seconds_in(bands.area(band));
    sum += own;
    slowest = std::max(slowest, own);
  }
  return std::max(sum / threads, slowest);
}

/// Only figures that are stored row by row wait for memory long enough to repay their sorting. A
/// walk asks for its cache lines ahead, and the methods by distance spend their time computing.
bool waits_for_memory(Method method) {
  return method == Method::row_masks || method == Method::rows;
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
  std::array<const Figure*, 128> figures_;
  std::size_t size_ = 0;
  std::size_t written_ = 0;
};

}  // namespace

bool outgrows_cache(const Surface& surface) {
  constexpr std::int64_t shared_cache_bytes = 16 << 20;
  return std::int64_t{surface.clip().height} * std::abs(surface.stride()) > shared_cache_bytes;
}

std::optional<Sharing> plan_round(const Surface& surface, std::span<const Figure> figures,
                                  Kernel kernel, const std::function<int()>& most_threads) {
  const Sample sample{figures, surface.clip()};
  const auto count = static_cast<double>(figures.size());
  const double alone = sample.seconds_in(surface.clip());
  const double sorting = sorting_price * count;
  const int wanted = threads_worth(alone);
  for (int threads = wanted > 1 ? std::min(wanted, most_threads()) : 1; threads > 1; threads /= 2) {
    const Bands bands{surface, sample, threads};
    const int sorters = std::min(threads_worth(sorting), threads);
    const double saved = alone - seconds_shared(sample, bands, threads) - sorting / sorters;
    if (const double price = thread_price * (threads - 1); saved > price) {
      return Sharing{.bands = bands,
                     .threads = threads,
                     .sorting_threads = sorters,
                     .least_figures = static_cast<std::size_t>(std::ceil(count * price / saved))};
    }
  }
  const auto waits = [&](const Shape& shape) {
    return waits_for_memory(method_for(surface, shape, kernel));
  };
  if (!outgrows_cache(surface) || !sample.mostly(waits)) {
    return {};
  }
  return Sharing{
      .bands = Bands{surface, sample, 1},
      .least_figures = static_cast<std::size_t>(1 + least_banded_rows / sample.mean_height())};
}

std::size_t draw_unsorted(const Surface& surface, std::span<const Figure> figures, Kernel kernel) {
  Queue queue{surface, kernel};
  for (const Figure& figure : figures) {
    queue.add(figure);
  }
  return queue.flush();
}

// The calling thread draws each `published` outline, and the figures between two of them too,
// unless they are enough to share among the bands.
std::size_t draw_round(const Surface& surface, std::span<const Figure> figures,
                       const Sharing& sharing, Kernel kernel) {
  const Bands& bands = sharing.bands;
  if (bands.count() == 1 || figures.size() < sharing.least_figures) {
    return draw_unsorted(surface, figures, kernel);
  }
  const Membership membership{bands, figures, sharing.sorting_threads};
  std::atomic<std::size_t> written = 0;
  std::size_t next = 0;
  std::size_t after_published = 0;
  const auto share_up_to = [&](std::size_t end) {
    if (end - after_published >= sharing.least_figures) {
      written += draw_unsorted(surface, figures.subspan(next, after_published - next), kernel);
      parallel_for(bands.count(), sharing.threads, [&](std::size_t band) {
        Queue queue{surface.clipped(bands.area(band)), kernel};
        membership.for_each_in(band, after_published, end,
                               [&](std::size_t index) { queue.add(figures[index]); });
        written += queue.flush();
      });
      next = end;
    }
    after_published = end + 1;
  };
  membership.for_each_published(share_up_to);
  share_up_to(figures.size());
  return written + draw_unsorted(surface, figures.subspan(next), kernel);
}

}  // namespace pixellipse::detail
