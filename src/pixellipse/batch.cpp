// A batch is drawn in horizontal bands. Bands share no pixel, so they need no locks, and each draws
// its figures in their order, so the bytes are those of drawing one by one.
#include "pixellipse/batch.hpp"

#include <atomic>
#include <bit>
#include <vector>

#include "pixellipse/parallel.hpp"
#include "pixellipse/raster/bounds.hpp"
#include "pixellipse/raster/published.hpp"

namespace pixellipse {
namespace {

using detail::Interval;

/// Figures are sorted and drawn this many at a time, which bounds the working memory.
constexpr std::size_t figures_per_round = 1 << 16;
constexpr std::size_t figures_per_word = 64;
constexpr int max_bands = 256;

/// The clip rectangle, cut into bands that fit a core's cache.
class Bands {
 public:
  Bands(const Surface& surface, int threads) : clip_{surface.clip()} {
    constexpr std::ptrdiff_t cache_bytes = 1 << 20;
    const auto cached_rows = std::max<std::ptrdiff_t>(cache_bytes / std::abs(surface.stride()), 1);
    const auto wanted = static_cast<int>((clip_.height + cached_rows - 1) / cached_rows);
    const int shared_evenly = (wanted + threads - 1) / threads * threads;
    const int count = std::min(shared_evenly, max_bands);
    height_ = (clip_.height + count - 1) / count;
  }

  [[nodiscard]] std::size_t count() const {
    return static_cast<std::size_t>((clip_.height + height_ - 1) / height_);
  }

  [[nodiscard]] Rect area(std::size_t band) const {
    return {clip_.x, clip_.y + static_cast<int>(band) * height_, clip_.width, height_};
  }

  /// The bands that a shape may touch.
  [[nodiscard]] Interval touched(const Shape& shape) const {
    const detail::Area bounds = detail::is_published(shape)
                                    ? detail::published_bounds(shape.ellipse)
                                    : rough_bounds(shape, detail::Conic::of(shape.ellipse));
    const detail::Area visible = bounds & detail::Area::of(clip_);
    if (visible.empty()) {
      return Interval::none();
    }
    return {(visible.rows.first - clip_.y) / height_, (visible.rows.last - clip_.y) / height_};
  }

 private:
  Rect clip_;
  int height_;
};

/// One bit for each band and figure: whether the figure may touch the band.
class Membership {
 public:
  Membership(const Bands& bands, std::span<const Figure> figures, int threads)
      : words_{(figures.size() + figures_per_word - 1) / figures_per_word},
        bits_(bands.count() * words_) {
    detail::parallel_for(words_, 16, threads, [&](std::size_t word) {
      const std::size_t first = word * figures_per_word;
      for (std::size_t bit = 0; bit < std::min(figures_per_word, figures.size() - first); ++bit) {
        const Interval touched = bands.touched(figures[first + bit].shape);
        for (int band = touched.first; band <= touched.last; ++band) {
          bits_[static_cast<std::size_t>(band) * words_ + word] |= std::uint64_t{1} << bit;
        }
      }
    });
  }

  /// Calls `visit` with the index of each of a band's figures, in order.
  template <class Visit>
  void for_each_in(std::size_t band, Visit visit) const {
    for (std::size_t word = 0; word < words_; ++word) {
      for (std::uint64_t bits = bits_[band * words_ + word]; bits != 0; bits &= bits - 1) {
        visit(word * figures_per_word + static_cast<std::size_t>(std::countr_zero(bits)));
      }
    }
  }

 private:
  std::size_t words_;
  std::vector<std::uint64_t> bits_;
};

}  // namespace

std::size_t draw_batch(const Surface& surface, std::span<const Figure> figures,
                       BatchOptions options) {
  if (surface.clip().empty()) {
    return 0;
  }
  const int threads =
      options.threads > 0 ? std::min(options.threads, max_threads()) : max_threads();
  const Bands bands{surface, threads};
  std::atomic<std::size_t> written = 0;
  for (std::size_t done = 0; done < figures.size(); done += figures_per_round) {
    const auto round = figures.subspan(done, std::min(figures_per_round, figures.size() - done));
    const Membership membership{bands, round, threads};
    detail::parallel_for(bands.count(), 1, threads, [&](std::size_t band) {
      const Surface view = surface.clipped(bands.area(band));
      std::size_t pixels = 0;
      membership.for_each_in(band, [&](std::size_t index) {
        pixels += draw(view, round[index].shape, round[index].paint, options.kernel);
      });
      written += pixels;
    });
  }
  return written;
}

int max_threads() noexcept {
  return detail::core_count();
}

}  // namespace pixellipse
