// A batch is drawn in rounds. Each is planned from a sample, sorted into bands if that will
// repay itself, and then drawn.
#pragma once

#include <functional>
#include <optional>

#include "pixellipse/batch.hpp"
#include "pixellipse/batch/bands.hpp"

namespace pixellipse::detail {

/// The most figures in a round, which bounds the working memory.
inline constexpr std::size_t figures_per_round = 1 << 17;

/// How a round is shared out. No choice changes a byte of the picture.
struct Sharing {
  Bands bands;
  int threads = 1;
  int sorting_threads = 1;
  std::size_t least_figures = 1;  ///< Fewer than this in a row are not worth drawing in bands.
};

/// Whether the clipped rows are too large for a CPU's shared cache. If not, bands gain nothing on
/// one thread.
bool outgrows_cache(const Surface& surface);

/// Gives nothing if the figures are best drawn unsorted. Takes only as many threads as the work
/// repays, and at most `most_threads()`. That may be a system call, so it is not asked about a
/// short round.
std::optional<Sharing> plan_round(const Surface& surface, std::span<const Figure> figures,
                                  Kernel kernel, const std::function<int()>& most_threads);

/// These return the number of pixels written.
std::size_t draw_round(const Surface& surface, std::span<const Figure> figures,
                       const Sharing& sharing, Kernel kernel);
std::size_t draw_unsorted(const Surface& surface, std::span<const Figure> figures, Kernel kernel);

}  // namespace pixellipse::detail
