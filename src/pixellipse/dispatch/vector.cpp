// The tuned kernels. Highway includes this file once for each instruction set.
#include "pixellipse/dispatch/table.hpp"
#include "pixellipse/dispatch/targets.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "pixellipse/dispatch/vector.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#if HWY_TARGET & PIXELLIPSE_TARGETS

#include "pixellipse/dispatch/many-inl.hpp"

namespace pixellipse::detail::HWY_NAMESPACE {

constexpr KernelTable table{HWY_TARGET == HWY_AVX3   ? "AVX-512"
                            : HWY_TARGET == HWY_AVX2 ? "AVX2"
                            : HWY_TARGET == HWY_SSE4 ? "SSE4"
                            : HWY_TARGET == HWY_WASM ? "WASM"
                                                     : "NEON",
                            draw_one,
                            draw_many,
                            rasterize_runs,
                            painter_for,
                            outlet_for};

}  // namespace pixellipse::detail::HWY_NAMESPACE
#endif

#if HWY_ONCE
namespace pixellipse::detail {

std::array<const KernelTable*, max_vector_kernels> vector_kernels() {
  const auto if_supported = [](std::int64_t target, const KernelTable* table) {
    return (hwy::SupportedTargets() & target) != 0 ? table : nullptr;
  };
#if HWY_ARCH_X86
  return {if_supported(HWY_AVX3, HWY_CHOOSE_AVX3(table)),
          if_supported(HWY_AVX2, HWY_CHOOSE_AVX2(table)),
          if_supported(HWY_SSE4, HWY_CHOOSE_SSE4(table))};
#else
  return {if_supported(PIXELLIPSE_NEON, PIXELLIPSE_CHOOSE_NEON(table)),
          if_supported(HWY_WASM, HWY_CHOOSE_WASM(table))};
#endif
}

}  // namespace pixellipse::detail
#endif
