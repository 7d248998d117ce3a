#include "pixellipse/batch/bands.hpp"

#include "pixellipse/batch/parallel.hpp"
#include "pixellipse/raster/bounds.hpp"

namespace pixellipse::detail {
namespace {

constexpr int max_bands = 240;
constexpr std::int64_t cache_bytes = 1 << 20;

/// A figure that two bands share is set up twice and loses its symmetry, so bands are at least
/// this many mean figures high.
constexpr std::int64_t figures_per_band_height = 8;

/// Waking a thread costs about as much as drawing this many rows.
constexpr std::int64_t least_shared_rows = 2048;

/// The mean number of visible rows, from a sample.
std::int64_t mean_height(std::span<const Figure> figures, const Area& clip) {
  const std::size_t samples = std::min<std::size_t>(figures.size(), 61);
  std::int64_t rows = 0;
  for (std::size_t sample = 0; sample < samples; ++sample) {
    const Shape& shape = figures[sample * figures.size() / samples].shape;
    rows += std::max((rough_bounds(shape).rows & clip.rows).size(), 1);
  }
  return rows / std::max<std::int64_t>(static_cast<std::int64_t>(samples), 1);
}

}  // namespace

Bands::Bands(const Surface& surface, std::span<const Figure> figures, int threads)
    : clip_{surface.clip()}, figure_height_{mean_height(figures, Area::of(clip_))} {
  // The rows of a page share their bytes, so bands are whole pages.
  const int page = surface.format() == Format::mono1_pages ? 8 : 1;
  top_ = clip_.y - clip_.y % page;
  const int rows = clip_.y + clip_.height - top_;
  const std::int64_t cached_rows = cache_bytes * page / std::abs(surface.stride());
  const std::int64_t wanted =
      rows / std::max(cached_rows, figures_per_band_height * figure_height_);
  const int count = std::min(std::max(static_cast<int>(wanted) / threads, 1) * threads, max_bands);
  height_ = (rows + count * page - 1) / (count * page) * page;
  count_ = static_cast<std::size_t>((rows + height_ - 1) / height_);
}

bool Bands::worth_sharing(std::size_t figures) const {
  return count_ > 1 && figure_height_ * static_cast<std::int64_t>(figures) >= least_shared_rows;
}

Interval Bands::touched(const Shape& shape) const {
  const Area bounds = rough_bounds(shape);
  const Interval rows = (bounds.rows & Area::of(clip_).rows).moved(-top_);
  return rows.empty() ? Interval::none() : Interval{rows.first / height_, rows.last / height_};
}

Membership::Membership(const Bands& bands, std::span<const Figure> figures, int threads)
    : words_{(figures.size() + word_bits - 1) / word_bits},
      published_{bands.count()},
      bits_((published_ + 1) * words_) {
  constexpr std::size_t words_per_task = 16;
  parallel_for((words_ + words_per_task - 1) / words_per_task, threads, [&](std::size_t task) {
    const std::size_t end = std::min((task + 1) * words_per_task, words_);
    for (std::size_t word = task * words_per_task; word < end; ++word) {
      sort_word(bands, figures, word);
    }
  });
}

void Membership::sort_word(const Bands& bands, std::span<const Figure> figures, std::size_t word) {
  const std::size_t first = word * word_bits;
  const auto apart = static_cast<int>(published_);
  for (std::size_t bit = 0; bit < std::min(word_bits, figures.size() - first); ++bit) {
    const Shape& shape = figures[first + bit].shape;
    const Interval touched = is_published(shape) ? Interval{apart, apart} : bands.touched(shape);
    for (int band = touched.first; band <= touched.last; ++band) {
      bits_[static_cast<std::size_t>(band) * words_ + word] |= std::uint64_t{1} << bit;
    }
  }
}

}  // namespace pixellipse::detail
