// The vector kernels' recorded walks, once for each instruction set.
#include "pixellipse/dispatch/record.hpp"
#include "pixellipse/dispatch/targets.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "pixellipse/dispatch/vector_record.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#if HWY_TARGET & PIXELLIPSE_TARGETS
#include "pixellipse/dispatch/record-inl.hpp"
#endif

#if HWY_ONCE
namespace pixellipse::detail {

std::array<RecordWalk*, max_vector_kernels> vector_recordings() {
#if HWY_ARCH_X86
  return {HWY_CHOOSE_AVX3(record_walk), HWY_CHOOSE_AVX2(record_walk), HWY_CHOOSE_SSE4(record_walk)};
#else
  return {PIXELLIPSE_CHOOSE_NEON(record_walk), HWY_CHOOSE_WASM(record_walk)};
#endif
}

}  // namespace pixellipse::detail
#endif
