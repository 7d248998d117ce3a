// How a batch is shared out. Bands of rows have no pixel in common, so they need no locks, and each
// draws its figures in their order, so the bytes are those of drawing one by one.
#pragma once

#include <bit>
#include <vector>

#include "pixellipse/batch.hpp"
#include "pixellipse/geometry/interval.hpp"

namespace pixellipse::detail {

/// A surface's clip rectangle, which is not empty, cut into bands.
class Bands {
 public:
  /// Bands fit a core's cache, unless that would cut many of these figures in two, and are a
  /// multiple of `threads` in number. Too little work to be worth sharing gets one band.
  Bands(const Surface& surface, std::span<const Figure> figures, int threads);

  [[nodiscard]] std::size_t count() const {
    return static_cast<std::size_t>((clip_.height + height_ - 1) / height_);
  }

  [[nodiscard]] Rect area(std::size_t band) const {
    return {clip_.x, clip_.y + static_cast<int>(band) * height_, clip_.width, height_};
  }

  /// The bands that a shape may touch.
  [[nodiscard]] Interval touched(const Shape& shape) const;

 private:
  Rect clip_;
  int height_;
};

/// One bit for each band and figure: whether the figure may touch the band.
class Membership {
 public:
  Membership(const Bands& bands, std::span<const Figure> figures, int threads);

  /// Calls `visit` with the index of each of a band's figures, in order.
  template <class Visit>
  void for_each_in(std::size_t band, Visit visit) const {
    for (std::size_t word = 0; word < words_; ++word) {
      for (std::uint64_t bits = bits_[band * words_ + word]; bits != 0; bits &= bits - 1) {
        visit(word * word_bits + static_cast<std::size_t>(std::countr_zero(bits)));
      }
    }
  }

 private:
  static constexpr std::size_t word_bits = 64;

  std::size_t words_;  // For each band.
  std::vector<std::uint64_t> bits_;
};

}  // namespace pixellipse::detail
