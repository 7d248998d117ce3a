#include "pixellipse/batch.hpp"

#include "pixellipse/batch/parallel.hpp"
#include "pixellipse/batch/round.hpp"

namespace pixellipse {

std::size_t draw_batch(const Surface& surface, std::span<const Figure> figures,
                       BatchOptions options) {
  if (options.threads == 1 && !detail::outgrows_cache(surface)) {  // There is nothing to plan.
    return detail::draw_unsorted(surface, figures, options.kernel);
  }
  const auto most_threads = [&options] {
    return options.threads > 0 ? std::min(options.threads, max_threads()) : max_threads();
  };
  std::size_t written = 0;
  while (!figures.empty() && !surface.clip().empty()) {
    const auto round = figures.first(std::min(detail::figures_per_round, figures.size()));
    const auto sharing = detail::plan_round(surface, round, options.kernel, most_threads);
    written += sharing ? detail::draw_round(surface, round, *sharing, options.kernel)
                       : detail::draw_unsorted(surface, round, options.kernel);
    figures = figures.subspan(round.size());
  }
  return written;
}

int max_threads() noexcept {
  return detail::core_count();
}

}  // namespace pixellipse
