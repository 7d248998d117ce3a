// The ends of many rows' chords at once, for fills. A guess says which probe lies nearest each end,
// and the signs of Q and G there decide between the two pixels that are left.
#if defined(PIXELLIPSE_CHORDS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_CHORDS_INL
#undef PIXELLIPSE_CHORDS_INL
#else
#define PIXELLIPSE_CHORDS_INL
#endif

#include <bit>
#include <cstring>

#include "pixellipse/raster/lane_conic-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

inline void find_ends_in_lanes(const Chords& chords, Interval rows, Interval /*limits*/,
                               Interval* ends) {
  const LaneConic conic{chords};
  const std::int64_t probe = chords.probe;
  const std::int64_t a = chords.conic.a;
  const std::int64_t closed = chords.closed ? 1 : 0;
  const std::int64_t rise = a * probe * probe / one_pixel;
  const std::int64_t turn = a * probe + closed;
  const double shift = to_pixels(probe);
  const std::int64_t halves = probe / half_pixel;
  Integers y = Integers::counting() + (rows.first - conic.origin_y);
  for (int row = 0; row < rows.size(); row += int{Integers::count}) {
    const LaneConic::Guess chord = conic.guess(y);
    const Integers low = nearest_integer(chord.middle - shift - chord.half_length);
    const Integers high = nearest_integer(chord.middle + shift + chord.half_length);
    const LaneTerms l = conic.at(low, y);
    const LaneTerms h = conic.at(high, y);
    const Integers low_past = (l.sigma + l.slope_x * halves + rise) | (Integers{-turn} - l.slope_x);
    const Integers high_past = (h.sigma - h.slope_x * halves + rise) | (h.slope_x - turn);
    const Integers first = select(low_past < 0, low, low + 1) + conic.origin_x;
    const Integers last = select(high_past < 0, high, high - 1) + conic.origin_x;
    static_assert(std::endian::native == std::endian::little);
    ((first & 0xFFFFFFFF) | last << 32).store(reinterpret_cast<std::int64_t*>(ends + row));
    y = y + std::int64_t{Integers::count};
  }
}

PIXELLIPSE_END_KERNEL
#endif
