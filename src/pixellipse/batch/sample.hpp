// A few of a batch's figures, which stand for all of them when its work is planned.
#pragma once

#include <algorithm>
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

  /// Whether most of the shapes pass a test.
  [[nodiscard]] bool mostly(auto test) const {
    return 2 * std::ranges::count_if(
                   entries(), test,
                   [](const Entry& entry) -> const Shape& { return *entry.shape; }) >
           std::ssize(entries());
  }

  /// The estimated time for all the figures' pixels in a band.
  [[nodiscard]] double seconds_in(const Rect& band) const;

 private:
  struct Entry {
    const Shape* shape;
    Area visible;
    double seconds;  ///< For all that is visible.
    double weight;   ///< How many figures it stands for.
  };

  [[nodiscard]] std::span<const Entry> entries() const { return {entries_.data(), count_}; }

  Rect clip_;
  std::array<Entry, 61> entries_;  // A prime number of them follows no short pattern in the list.
  std::size_t count_;
};

}  // namespace pixellipse::detail
