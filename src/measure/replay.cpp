// Highway compiles this file once for each instruction set, and chooses among them at run time.
#include "measure/replay.hpp"

#include <algorithm>
#include <array>
#include <cstring>

#include "measure/canvas.hpp"

#ifdef PIXELLIPSE_MEASURE_HIGHWAY

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "measure/replay.cpp"
#include <hwy/cache_control.h>
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace pixellipse::measure::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// A short segment takes one masked store. A long one takes a whole vector at each end, and aligned
/// ones between. A short segment is prefetched 16 segments early. So many long ones would not fit
/// the nearest cache, and so they are prefetched 3 early.
template <class Word>
void store_words(std::span<const Segment> segments, Word* words, std::size_t per_pixel,
                 bool prefetch) {
  const hn::ScalableTag<Word> tag;
  const std::size_t lanes = hn::Lanes(tag);
  const auto inks = hn::Set(tag, static_cast<Word>(ink));
  for (std::size_t index = 0; index < segments.size(); ++index) {
    Word* const first = words + segments[index].offset * per_pixel;
    const std::size_t length = segments[index].length * per_pixel;
    const std::size_t lead = length < 8 * lanes ? 16 : 3;
    const Segment coming = segments[std::min(index + lead, segments.size() - 1)];
    const std::ptrdiff_t ahead = words + coming.offset * per_pixel - first;
    if (prefetch) {
      hwy::Prefetch(first + ahead);
      hwy::Prefetch(first + ahead + coming.length * per_pixel - 1);
    }
    if (length < lanes) {
#if HWY_MEM_OPS_MIGHT_FAULT
      std::fill_n(first, length, static_cast<Word>(ink));
#else
      hn::BlendedStore(inks, hn::FirstN(tag, length), tag, first);
#endif
      continue;
    }
    Word* const last = first + length - lanes;
    const std::size_t skew = reinterpret_cast<std::uintptr_t>(first) / sizeof(Word) & (lanes - 1);
    hn::StoreU(inks, tag, first);
    for (Word* next = first + lanes - skew; next < last; next += lanes) {
      if (prefetch) {
        hwy::Prefetch(next + ahead);
      }
      hn::Store(inks, tag, next);
    }
    hn::StoreU(inks, tag, last);
  }
}

void store_segments(std::span<const Segment> segments, std::uint8_t* data, std::size_t bytes,
                    bool prefetch) {
  if (bytes == sizeof(ink)) {
    store_words(segments, reinterpret_cast<std::uint32_t*>(data), 1, prefetch);
  } else {
    store_words(segments, data, bytes, prefetch);
  }
}

}  // namespace pixellipse::measure::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
#if !defined(PIXELLIPSE_MEASURE_HIGHWAY) || HWY_ONCE

namespace pixellipse::measure {
namespace {

template <std::size_t Bytes>
void store_pixels(std::span<const std::uint32_t> offsets, std::uint8_t* data,
                  [[maybe_unused]] bool prefetch) {
  std::size_t index = 0;
#ifdef PIXELLIPSE_MEASURE_HIGHWAY
  const std::size_t lead = 48;
  const std::size_t end = prefetch ? offsets.size() - std::min(lead, offsets.size()) : 0;
#pragma GCC unroll 8
  for (; index < end; ++index) {
    hwy::Prefetch(data + offsets[index + lead]);
    std::memcpy(data + offsets[index], &ink, Bytes);
  }
#endif
#pragma GCC unroll 8
  for (const std::uint32_t offset : offsets.subspan(index)) {
    std::memcpy(data + offset, &ink, Bytes);
  }
}

}  // namespace

#ifdef PIXELLIPSE_MEASURE_HIGHWAY
HWY_EXPORT(store_segments);
#endif

void replay(std::span<const Segment> segments, std::uint8_t* data, std::size_t bytes,
            [[maybe_unused]] bool prefetch) {
#ifdef PIXELLIPSE_MEASURE_HIGHWAY
  HWY_DYNAMIC_DISPATCH(store_segments)(segments, data, bytes, prefetch);
#else
  for (const Segment segment : segments) {
    std::memset(data + segment.offset * bytes, 0xff, segment.length * bytes);
  }
#endif
}

void replay(std::span<const std::uint32_t> offsets, std::uint8_t* data, std::size_t bytes,
            bool prefetch) {
  constexpr std::array stores{store_pixels<1>, store_pixels<2>, store_pixels<3>, store_pixels<4>};
  stores.at(bytes - 1)(offsets, data, prefetch);
}

}  // namespace pixellipse::measure

#endif
