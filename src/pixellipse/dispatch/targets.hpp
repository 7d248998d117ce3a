// The instruction sets that have a vector kernel. It comes before any of Highway's headers.
//
// Newer sets add nothing that these kernels use, and `Lanes` needs vectors of a fixed size. Highway
// insists on a fallback; the scalar kernel is ours, so that one stays empty.
#pragma once

// Highway's plain NEON also needs AES, which a Raspberry Pi 4 lacks. The one without came in 1.0.4.
#ifdef PIXELLIPSE_NEON_NEEDS_AES
#define PIXELLIPSE_NEON HWY_NEON
#define PIXELLIPSE_CHOOSE_NEON HWY_CHOOSE_NEON
#else
#define PIXELLIPSE_NEON HWY_NEON_WITHOUT_AES
#define PIXELLIPSE_CHOOSE_NEON HWY_CHOOSE_NEON_WITHOUT_AES
#endif

#define PIXELLIPSE_TARGETS (HWY_AVX3 | HWY_AVX2 | HWY_SSE4 | PIXELLIPSE_NEON | HWY_WASM)
#define HWY_DISABLED_TARGETS ~(PIXELLIPSE_TARGETS | HWY_EMU128 | HWY_SCALAR)
