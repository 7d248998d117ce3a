#include "pixellipse/batch/bands.hpp"

#include "pixellipse/batch/parallel.hpp"
#include "pixellipse/raster/bounds.hpp"
#include "pixellipse/raster/published.hpp"

namespace pixellipse::detail {
namespace {

constexpr int max_bands = 256;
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
    rows += std::max((rough_bounds(shape, Conic::of(shape.ellipse)).rows & clip.rows).size(), 1);
  }
  return rows / std::max<std::int64_t>(static_cast<std::int64_t>(samples), 1);
}

}  // namespace

Bands::Bands(const Surface& surface, std::span<const Figure> figures, int threads)
    : clip_{surface.clip()}, height_{clip_.height} {
  const std::int64_t figure_height = mean_height(figures, Area::of(clip_));
  if (figure_height * std::ssize(figures) < least_shared_rows) {
    return;
  }
  const std::int64_t cached_rows = cache_bytes / std::abs(surface.stride());
  const std::int64_t wanted =
      clip_.height / std::max(cached_rows, figures_per_band_height * figure_height);
  const int count = std::min(std::max(static_cast<int>(wanted) / threads, 1) * threads, max_bands);
  height_ = (clip_.height + count - 1) / count;
}

Interval Bands::touched(const Shape& shape) const {
  const Area bounds = is_published(shape) ? published_bounds(shape.ellipse)
                                          : rough_bounds(shape, Conic::of(shape.ellipse));
  const Interval rows = (bounds.rows & Area::of(clip_).rows).moved(-clip_.y);
  return rows.empty() ? Interval::none() : Interval{rows.first / height_, rows.last / height_};
}

Membership::Membership(const Bands& bands, std::span<const Figure> figures, int threads)
    : words_{(figures.size() + word_bits - 1) / word_bits}, bits_(bands.count() * words_) {
  constexpr std::size_t words_per_task = 32;
  const bool alone = bands.count() == 1;
  parallel_for(words_, words_per_task, threads, [&](std::size_t word) {
    const std::size_t first = word * word_bits;
    for (std::size_t bit = 0; bit < std::min(word_bits, figures.size() - first); ++bit) {
      const Interval touched = alone ? Interval{0, 0} : bands.touched(figures[first + bit].shape);
      for (int band = touched.first; band <= touched.last; ++band) {
        bits_[static_cast<std::size_t>(band) * words_ + word] |= std::uint64_t{1} << bit;
      }
    }
  });
}

}  // namespace pixellipse::detail
