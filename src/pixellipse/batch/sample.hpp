// A few of a batch's figures, which stand for all of them when its work is planned.
#pragma once

#include <array>
#include <span>

#include "pixellipse/figure.hpp"
#include "pixellipse/geometry/interval.hpp"

namespace pixellipse::detail {

class Sample {
 public:
  /// Takes figures at equal intervals from a list that is not empty.
  Sample(std::span<const Figure> figures, const Rect& clip);

  /// In visible rows; at least 1.
  [[nodiscard]] int mean_height() const;

  /// Whether most figures are outlines that integers decide.
  [[nodiscard]] bool mostly_outlines() const;

  /// The time that a fast core needs for all the figures' pixels in a band. It errs on the short
  /// side, so that no thread is started in vain.
  [[nodiscard]] double nanoseconds_in(const Rect& band) const;

 private:
  struct Entry {
    const Shape* shape;
    Area visible;
    double weight;  ///< How many figures it stands for.

    [[nodiscard]] double nanoseconds_in(const Area& band) const;
  };

  [[nodiscard]] std::span<const Entry> entries() const { return {entries_.data(), count_}; }

  std::array<Entry, 61> entries_;  // A prime number of them follows no short pattern in the list.
  std::size_t count_;
};

}  // namespace pixellipse::detail
