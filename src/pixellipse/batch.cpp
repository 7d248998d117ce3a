#include "pixellipse/batch.hpp"

#include <array>
#include <atomic>

#include "pixellipse/batch/bands.hpp"
#include "pixellipse/batch/parallel.hpp"
#include "pixellipse/compiler.hpp"
#include "pixellipse/dispatch/table.hpp"

namespace pixellipse {
namespace {

/// Figures are sorted into bands and drawn this many at a time, which bounds the working memory.
constexpr std::size_t figures_per_round = 1 << 17;

/// Hands figures to a kernel many at a time, and counts the pixels that it writes.
class Queue {
 public:
  Queue(const Surface& surface, Kernel kernel) : surface_{surface}, kernel_{kernel} {}

  void add(const Figure& figure) {
    detail::prefetch(&figure.shape);
    detail::prefetch(&figure.paint);
    figures_[size_++] = &figure;
    if (size_ == figures_.size()) {
      flush();
    }
  }

  /// Draws what is waiting, and returns the count so far.
  std::size_t flush() {
    written_ += detail::KernelTable::of(kernel_).draw_many(surface_, {figures_.data(), size_});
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

/// The calling thread draws each `published` outline, and the figures between two of them too,
/// unless they are enough to share among the bands.
std::size_t draw_round(const Surface& surface, std::span<const Figure> figures, int threads,
                       Kernel kernel) {
  const detail::Bands bands{surface, figures, threads};
  std::atomic<std::size_t> written_in_bands = 0;
  Queue alone{surface, kernel};
  std::size_t next = 0;
  if (bands.worth_sharing(figures.size())) {
    const detail::Membership membership{bands, figures, threads};
    std::size_t after_published = 0;
    const auto share_up_to = [&](std::size_t end) {
      if (bands.worth_sharing(end - after_published)) {
        for (; next < after_published; ++next) {
          alone.add(figures[next]);
        }
        alone.flush();
        detail::parallel_for(bands.count(), threads, [&](std::size_t band) {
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

}  // namespace

std::size_t draw_batch(const Surface& surface, std::span<const Figure> figures,
                       BatchOptions options) {
  if (surface.clip().empty()) {
    return 0;
  }
  const int threads =
      options.threads > 0 ? std::min(options.threads, max_threads()) : max_threads();
  std::size_t written = 0;
  for (std::size_t done = 0; done < figures.size(); done += figures_per_round) {
    const auto round = figures.subspan(done, std::min(figures_per_round, figures.size() - done));
    written += draw_round(surface, round, threads, options.kernel);
  }
  return written;
}

int max_threads() noexcept {
  return detail::core_count();
}

}  // namespace pixellipse
