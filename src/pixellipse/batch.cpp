#include "pixellipse/batch.hpp"

#include <array>
#include <atomic>

#include "pixellipse/batch/bands.hpp"
#include "pixellipse/batch/parallel.hpp"
#include "pixellipse/dispatch/table.hpp"

namespace pixellipse {
namespace {

/// Figures are sorted into bands and drawn this many at a time, which bounds the working memory.
constexpr std::size_t figures_per_round = 1 << 17;

std::size_t draw_band(const Surface& band_surface, std::span<const Figure> figures,
                      const detail::Membership& membership, std::size_t band, Kernel kernel) {
  std::array<const Figure*, 128> queue{};
  std::size_t queued = 0;
  std::size_t written = 0;
  const auto flush = [&] {
    written += detail::KernelTable::of(kernel).draw_many(band_surface, {queue.data(), queued});
    queued = 0;
  };
  membership.for_each_in(band, [&](std::size_t index) {
    __builtin_prefetch(&figures[index].shape);
    __builtin_prefetch(&figures[index].paint);
    queue[queued++] = &figures[index];
    if (queued == queue.size()) {
      flush();
    }
  });
  flush();
  return written;
}

}  // namespace

std::size_t draw_batch(const Surface& surface, std::span<const Figure> figures,
                       BatchOptions options) {
  if (surface.clip().empty()) {
    return 0;
  }
  const int threads =
      options.threads > 0 ? std::min(options.threads, max_threads()) : max_threads();
  std::atomic<std::size_t> written = 0;
  for (std::size_t done = 0; done < figures.size(); done += figures_per_round) {
    const auto round = figures.subspan(done, std::min(figures_per_round, figures.size() - done));
    const detail::Bands bands{surface, round, threads};
    const detail::Membership membership{bands, round, threads};
    detail::parallel_for(bands.count(), 1, threads, [&](std::size_t band) {
      written +=
          draw_band(surface.clipped(bands.area(band)), round, membership, band, options.kernel);
    });
  }
  return written;
}

int max_threads() noexcept {
  return detail::core_count();
}

}  // namespace pixellipse
