// The tuned kernels. Highway includes this file once for each instruction set.
#include "pixellipse/kernels/table.hpp"

// Newer sets add nothing that these kernels use, and `Lanes` needs vectors of a fixed size.
// Highway insists on a fallback; the scalar kernel is ours, so that one stays empty.
#define PIXELLIPSE_TARGETS (HWY_AVX3 | HWY_AVX2 | HWY_SSE4 | HWY_NEON)
#define HWY_DISABLED_TARGETS ~(PIXELLIPSE_TARGETS | HWY_EMU128 | HWY_SCALAR)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "pixellipse/kernels/vector.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#if HWY_TARGET & PIXELLIPSE_TARGETS

#include "pixellipse/paint/word_writer-inl.hpp"
#include "pixellipse/raster/chords-inl.hpp"
#include "pixellipse/raster/quarters-inl.hpp"
#include "pixellipse/raster/rasterize-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

void walk_outline(const Quarters& quarters, const Conic& conic, const Area& window, bool clipped,
                  PixelSink& sink) {
  if (!fits_lanes(conic)) {
    walk_quarters(quarters, window, sink);
  } else if (quarters.outward()) {
    walk_quarters_in_lanes<true>(quarters, conic, window, clipped, sink);
  } else {
    walk_quarters_in_lanes<false>(quarters, conic, window, clipped, sink);
  }
}

void scan_filled(const Shape& shape, const Area& window, RunSink& sink) {
  const Conic conic = Conic::of(shape.ellipse);
  scan_rows(shape, window, fits_lanes(conic) && conic.root_d != 0 ? find_ends_in_lanes : walk_ends,
            sink);
}

std::size_t draw(const Surface& surface, const Shape& shape, Paint paint) {
  if (!WordWriter::suits(surface)) {
    return draw_plainly(surface, shape, paint, rasterize);
  }
  WordWriter writer{surface, surface.format() == Format::argb32 ? Brush::of<Argb32>(paint)
                                                                : Brush::of<Rgba32>(paint)};
  rasterize(shape, Area::of(surface.clip()), writer);
  return writer.written();
}

constexpr KernelTable table{HWY_TARGET == HWY_AVX3   ? "AVX-512"
                            : HWY_TARGET == HWY_AVX2 ? "AVX2"
                            : HWY_TARGET == HWY_SSE4 ? "SSE4"
                                                     : "NEON",
                            draw, rasterize_runs};

PIXELLIPSE_END_KERNEL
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
  return {if_supported(HWY_NEON, HWY_CHOOSE_NEON(table))};
#endif
}

}  // namespace pixellipse::detail
#endif
