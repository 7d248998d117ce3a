// Highway compiles this file once for each instruction set, and chooses among them at run time.
#include "measure/replay.hpp"

#include <algorithm>
#include <cstddef>

#ifdef PIXELLIPSE_MEASURE_HIGHWAY

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "measure/replay.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace pixellipse::measure::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// A short run takes one masked store. A long one takes a whole vector at each end, and aligned
/// ones between.
void replay_runs(std::span<const Run> runs, std::uint32_t* pixels, std::uint32_t color) {
  const hn::ScalableTag<std::uint32_t> tag;
  const std::size_t lanes = hn::Lanes(tag);
  const auto colors = hn::Set(tag, color);
  for (const Run run : runs) {
    std::uint32_t* const first = pixels + run.offset;
    if (run.length < lanes) {
#if HWY_MEM_OPS_MIGHT_FAULT
      std::fill_n(first, run.length, color);
#else
      hn::BlendedStore(colors, hn::FirstN(tag, run.length), tag, first);
#endif
      continue;
    }
    std::uint32_t* const last = first + run.length - lanes;
    const std::size_t skew = reinterpret_cast<std::uintptr_t>(first) / sizeof(color) & (lanes - 1);
    hn::StoreU(colors, tag, first);
    for (std::uint32_t* next = first + lanes - skew; next < last; next += lanes) {
      hn::Store(colors, tag, next);
    }
    hn::StoreU(colors, tag, last);
  }
}

}  // namespace pixellipse::measure::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace pixellipse::measure {

HWY_EXPORT(replay_runs);

void replay(std::span<const Run> runs, std::uint32_t* pixels, std::uint32_t color) {
  HWY_DYNAMIC_DISPATCH(replay_runs)(runs, pixels, color);
}

}  // namespace pixellipse::measure
#endif

#else

void pixellipse::measure::replay(std::span<const Run> runs, std::uint32_t* pixels,
                                 std::uint32_t color) {
  for (const Run run : runs) {
    std::fill_n(pixels + run.offset, run.length, color);
  }
}

#endif
