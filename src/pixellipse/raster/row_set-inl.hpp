// Sets of pixels, one row in each lane. Rings, sectors and unions are all made from these three
// steps: add an interval, remove one, or keep only what lies in one.
//
// A set is the sorted starts and the sorted ends of its intervals. Each list can be sorted on its
// own, by minima and maxima alone, so no step branches on a single lane.

#include <array>
#include <bit>

#include "pixellipse/run_buffer-inl.hpp"
#include "pixellipse/simd/lanes-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

template <class Int>
class RowSet {
 public:
  using Ints = Lanes<Int>;
  using Intervals = LaneIntervals<Int>;
  static constexpr int rows = Ints::count;

  /// A thin closed stroke takes the most: a band and an outline, four cuts in them, two edges as
  /// bands and as lines, and three corners.
  static constexpr std::size_t capacity = 15;

  /// What `extent` has outside `hole`.
  PIXELLIPSE_INLINE void assign_ring(Intervals extent, Intervals hole) {
    const Intervals gap = hole & extent;
    const Ints end = max(extent.last + 1, extent.first);
    starts_[0] = extent.first;
    ends_[0] = select(gap.empty(), end, gap.first);
    starts_[1] = select(gap.empty(), end, gap.last + 1);
    ends_[1] = end;
    size_ = 2;
  }

  PIXELLIPSE_INLINE void assign(Intervals extent) {
    starts_[0] = extent.first;
    ends_[0] = max(extent.last + 1, extent.first);
    size_ = 1;
  }

  PIXELLIPSE_NOINLINE void add(const Intervals& added) {
    if (!insert(added.first, added.last + 1, added.empty())) {
      return;
    }
    // An interval that reaches the next one hands it its pixels, and is left empty.
    for (std::size_t index = 1; index < size_; ++index) {
      const Mask<Int> apart = starts_[index] > ends_[index - 1];
      starts_[index] = select(apart, starts_[index], starts_[index - 1]);
      ends_[index - 1] = select(apart, ends_[index - 1], starts_[index - 1]);
    }
  }

  void add(const RowSet& other) {
    for (std::size_t index = 0; index < other.size_; ++index) {
      add(Intervals{other.starts_[index], other.ends_[index] - 1});
    }
  }

  PIXELLIPSE_INLINE void remove(Intervals hole) {
    if (insert(hole.last + 1, hole.first, hole.empty())) {
      for (std::size_t index = 0; index < size_; ++index) {
        ends_[index] = max(ends_[index], starts_[index]);
      }
    }
  }

  PIXELLIPSE_INLINE void remove(const RowSet& other) {
    for (std::size_t index = 0; index < other.size_; ++index) {
      remove(Intervals{other.starts_[index], other.ends_[index] - 1});
    }
  }

  PIXELLIPSE_INLINE void keep(Intervals kept) {
    for (std::size_t index = 0; index < size_; ++index) {
      starts_[index] = min(max(starts_[index], kept.first), kept.last + 1);
      ends_[index] = min(max(ends_[index], kept.first), kept.last + 1);
    }
  }

  /// Hands over the runs of the first `count` rows, where the first row is `top`.
  template <RunTaker Taker>
  PIXELLIPSE_INLINE void put_runs(int top, int count, Order order, Taker& taker) const {
    Slots slots;
    for (std::size_t index = 0; index < size_; ++index) {
      slots.add(starts_[index], ends_[index] - starts_[index]);
    }
    taker.take_runs([&](auto put) PIXELLIPSE_LAMBDA {
      slots.for_each(count, order, [&](int lane, int x, int length) PIXELLIPSE_LAMBDA {
        put(top + lane, x, length);
      });
    });
  }

 private:
  /// Lanes of runs as plain numbers, without those that are empty in every row.
  class Slots {
   public:
    PIXELLIPSE_INLINE void add(Ints x, Ints length) {
      store_low_words(x, slots_[size_].x.data());
      store_low_words(length, slots_[size_].length.data());
      slots_[size_].lanes = lane_bits(length > 0);
      size_ += any(length > 0) ? 1U : 0U;
    }

    template <class Put>
    PIXELLIPSE_INLINE void for_each(int count, Order order, Put put) const {
      const auto put_slot = [&put](const Slot& slot, int lane) PIXELLIPSE_LAMBDA {
        const auto at = static_cast<std::size_t>(lane);
        put(lane, slot.x[at], slot.length[at]);
      };
      // The two sides of a ring are worth a loop of their own.
      if (rows > 1 && size_ == 2 && 2 * std::popcount(slots_[0].lanes & slots_[1].lanes) > count) {
        for (int lane = 0; lane < count; ++lane) {
          put_slot(slots_[0], lane);
          put_slot(slots_[1], lane);
        }
        return;
      }
      // In order, each turn takes one row. Otherwise one turn takes all, with fewer branches.
      for (unsigned left = (1U << count) - 1; left != 0;) {
        const unsigned turn = size_ > 1 && order == Order::rows ? left & -left : left;
        left ^= turn;
        for (const Slot& slot : std::span{slots_.data(), size_}) {
          for (unsigned lanes = slot.lanes & turn; lanes != 0; lanes &= lanes - 1) {
            put_slot(slot, std::countr_zero(lanes));
          }
        }
      }
    }

   private:
    struct Slot {
      std::array<std::int32_t, Ints::count> x;
      std::array<std::int32_t, Ints::count> length;
      unsigned lanes;  // One bit for each that has pixels.
    };

    std::size_t size_ = 0;
    std::array<Slot, capacity> slots_;
  };

  PIXELLIPSE_INLINE static void insert_sorted(Ints* list, std::size_t size, Ints value) {
    for (std::size_t index = 0; index < size; ++index) {
      const Ints listed = list[index];
      list[index] = min(listed, value);
      value = max(listed, value);
    }
    list[size] = value;
  }

  /// False if every lane is empty.
  PIXELLIPSE_INLINE bool insert(Ints start, Ints end, Mask<Int> empty) {
    if (!any(!empty)) {
      return false;
    }
    insert_sorted(starts_.data(), size_, select(empty, Ints{far_away}, start));
    insert_sorted(ends_.data(), size_, select(empty, Ints{far_away}, end));
    ++size_;
    return true;
  }

  std::array<Ints, capacity> starts_;
  std::array<Ints, capacity> ends_;  // One past the last pixel.
  std::size_t size_ = 0;
};

PIXELLIPSE_END_KERNEL
