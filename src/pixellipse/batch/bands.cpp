#include "pixellipse/batch/bands.hpp"

#include "pixellipse/batch/parallel.hpp"
#include "pixellipse/dispatch/bounds.hpp"

namespace pixellipse::detail {
namespace {

constexpr int max_bands = 240;
constexpr std::int64_t cache_bytes = 1 << 20;

/// A figure that two bands share is set up twice and loses its symmetry, so bands are at least
/// this many mean figures high.
constexpr std::int64_t figures_per_band_height = 8;

/// Bands of columns are a multiple of this wide, which is whole bytes in every format and whole
/// cache lines in most.
constexpr int column_step = 16;

bool is_hard_outline(const Shape& shape) {
  return shape.style == Style::outline && !shape.antialias;
}

}  // namespace

Bands::Bands(const Surface& surface, const Sample& sample, int threads) : clip_{surface.clip()} {
  const int page = surface.format() == Format::mono1_pages ? 8 : 1;  // Rows that share their bytes.
  const std::int64_t cached_rows = cache_bytes * page / std::abs(surface.stride());
  const std::int64_t least_rows = figures_per_band_height * sample.mean_height();
  const auto wanted = static_cast<int>(clip_.height / std::max(cached_rows, least_rows));
  const int count = std::min(std::max(wanted / threads, 1) * threads, max_bands);

  // Other styles cost something for each row, which bands of columns would repeat.
  of_columns_ = sample.mostly(is_hard_outline) && clip_.width > clip_.height &&
                clip_.height < count * least_rows;
  const int step = of_columns_ ? column_step : page;
  const Interval lines = lines_of(Area::of(clip_));
  first_line_ = lines.first - lines.first % step;
  const int total = lines.last - first_line_ + 1;
  breadth_ = (total + count * step - 1) / (count * step) * step;
  count_ = static_cast<std::size_t>((total + breadth_ - 1) / breadth_);
}

Rect Bands::area(std::size_t band) const {
  const int first = first_line_ + static_cast<int>(band) * breadth_;
  return of_columns_ ? Rect{first, clip_.y, breadth_, clip_.height}
                     : Rect{clip_.x, first, clip_.width, breadth_};
}

Interval Bands::touched(const Shape& shape) const {
  const Area visible = rough_bounds(shape) & Area::of(clip_);
  const Interval lines = lines_of(visible).moved(-first_line_);
  return visible.empty() ? Interval::none()
                         : Interval{lines.first / breadth_, lines.last / breadth_};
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
    const bool published = Recipe{shape}.kind == Kind::published;
    const Interval touched = published ? Interval{apart, apart} : bands.touched(shape);
    for (int band = touched.first; band <= touched.last; ++band) {
      bits_[static_cast<std::size_t>(band) * words_ + word] |= std::uint64_t{1} << bit;
    }
  }
}

}  // namespace pixellipse::detail
