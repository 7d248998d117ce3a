// How a batch is shared out. Its bands have no byte in common, so they need no locks, and each
// draws its figures in their order, so the bytes are those of drawing one by one.
#pragma once

#include <bit>
#include <vector>

#include "pixellipse/batch/sample.hpp"
#include "pixellipse/paint/surface.hpp"

namespace pixellipse::detail {

/// A surface's clip rectangle, which is not empty, cut into bands.
class Bands {
 public:
  /// Bands fit a core's cache, unless that would cut many figures in two, and are a
  /// multiple of `threads` in number. They are of rows, unless columns would cut fewer outlines.
  Bands(const Surface& surface, const Sample& sample, int threads);

  [[nodiscard]] std::size_t count() const { return count_; }

  /// It may reach beyond the clip rectangle.
  [[nodiscard]] Rect area(std::size_t band) const;

  /// The bands that a shape other than a `published` outline may touch.
  [[nodiscard]] Interval touched(const Shape& shape) const;

 private:
  [[nodiscard]] Interval lines_of(const Area& area) const {
    return of_columns_ ? area.columns : area.rows;
  }

  Rect clip_;
  bool of_columns_;
  int first_line_;  // The first band's first row or column.
  int breadth_;
  std::size_t count_;
};

/// One bit for each band and figure: whether the figure may touch the band.
///
/// A `published` outline is in no band. Only a walk of its whole curve can tell where it goes, and
/// each band would repeat that walk.
class Membership {
 public:
  Membership(const Bands& bands, std::span<const Figure> figures, int threads);

  /// Calls `visit` with the index of each of a band's figures from `first` up to `end`, in order.
  template <class Visit>
  void for_each_in(std::size_t band, std::size_t first, std::size_t end, Visit visit) const {
    for (std::size_t word = first / word_bits; word * word_bits < end; ++word) {
      for (std::uint64_t bits = bits_[band * words_ + word]; bits != 0; bits &= bits - 1) {
        const std::size_t index =
            word * word_bits + static_cast<std::size_t>(std::countr_zero(bits));
        if (first <= index && index < end) {
          visit(index);
        }
      }
    }
  }

  /// The same for all the `published` outlines.
  template <class Visit>
  void for_each_published(Visit visit) const {
    for_each_in(published_, 0, words_ * word_bits, visit);
  }

 private:
  static constexpr std::size_t word_bits = 64;

  void sort_word(const Bands& bands, std::span<const Figure> figures, std::size_t word);

  std::size_t words_;      // For each band.
  std::size_t published_;  // The row of bits after the last band's.
  std::vector<std::uint64_t> bits_;
};

}  // namespace pixellipse::detail
