// An `Interval` in each lane.

#include <type_traits>

#include "pixellipse/geometry/interval.hpp"

PIXELLIPSE_BEGIN_KERNEL

template <class Int>
struct LaneIntervals {
  using Ints = Lanes<Int>;

  Ints first;
  Ints last;

  PIXELLIPSE_INLINE static LaneIntervals of(Interval interval) {
    return {interval.first, interval.last};
  }

  /// The pixels within `reach` of `middle`, as in `Interval`.
  PIXELLIPSE_INLINE static LaneIntervals around(Ints middle, Ints reach) {
    return {-((reach - middle) >> unit_bits), (middle + reach) >> unit_bits};
  }

  [[nodiscard]] PIXELLIPSE_INLINE Mask<Int> empty() const { return last < first; }

  [[nodiscard]] PIXELLIPSE_INLINE LaneIntervals moved(Ints by) const {
    return {first + by, last + by};
  }

  [[nodiscard]] PIXELLIPSE_INLINE Mask<Int> lacks(Ints value) const {
    return value < first || value > last;
  }

  [[nodiscard]] PIXELLIPSE_INLINE LaneIntervals widened(Int by) const {
    return {first - by, last + by};
  }

  [[nodiscard]] PIXELLIPSE_INLINE LaneIntervals hull(LaneIntervals other) const {
    return {min(first, other.first), max(last, other.last)};
  }

  PIXELLIPSE_INLINE LaneIntervals operator&(LaneIntervals other) const {
    return {max(first, other.first), min(last, other.last)};
  }

  /// `Interval::none()` in the chosen lanes.
  [[nodiscard]] PIXELLIPSE_INLINE LaneIntervals unless(Mask<Int> empty) const {
    return {select(empty, Ints{far_away}, first), select(empty, Ints{-far_away}, last)};
  }

  struct Bits {
    Ints forward;   ///< Bit n is the nth of the columns.
    Ints backward;  ///< Bit n is the nth from their end.
  };

  /// Which of 1 to 32 columns lie in these intervals.
  [[nodiscard]] PIXELLIPSE_INLINE Bits bits(LaneIntervals columns) const {
    const Unsigneds every = Unsigneds{0xFFFFFFFF} >> shift(columns.first - columns.last + 31);
    const Unsigneds before = shift(max(first - columns.first, Ints{0}));
    const Unsigneds after = shift(max(columns.last - last, Ints{0}));
    const auto all = bits_as<Unsigned>(
        select(last < columns.first || first > columns.last, Ints{0}, bits_as<Int>(every)));
    return {bits_as<Int>(all << before & all >> after), bits_as<Int>(all << after & all >> before)};
  }

 private:
  using Unsigned = std::make_unsigned_t<Int>;
  using Unsigneds = Lanes<Unsigned>;

  PIXELLIPSE_INLINE static Unsigneds shift(Ints places) { return bits_as<Unsigned>(places & 31); }
};

PIXELLIPSE_END_KERNEL
