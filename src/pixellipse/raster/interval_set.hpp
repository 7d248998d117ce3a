#pragma once

#include <array>
#include <cstddef>

#include "pixellipse/geometry/interval.hpp"

namespace pixellipse::detail {

/// A few pixel intervals of one row: sorted, not empty, and not touching one another.
class IntervalSet {
 public:
  /// The most that any row needs: the two runs each of an outline and a band.
  static constexpr std::size_t capacity = 4;

  /// The union with one more interval.
  void add(Interval added) {
    if (added.empty()) {
      return;
    }
    std::size_t kept = 0;
    for (const Interval interval : *this) {
      if ((interval & added.widened(1)).empty()) {
        intervals_[kept++] = interval;
      } else {
        added = added.hull(interval);
      }
    }
    size_ = kept + 1;
    for (; kept > 0 && intervals_[kept - 1].first > added.first; --kept) {
      intervals_[kept] = intervals_[kept - 1];
    }
    intervals_[kept] = added;
  }

  /// The union with what `extent` has outside `hole`.
  void add_ring(Interval extent, Interval hole) {
    add(extent.before(hole));
    add(extent.after(hole));
  }

  [[nodiscard]] const Interval* begin() const { return intervals_.data(); }
  [[nodiscard]] const Interval* end() const { return intervals_.data() + size_; }

 private:
  std::array<Interval, capacity> intervals_{};
  std::size_t size_ = 0;
};

}  // namespace pixellipse::detail
