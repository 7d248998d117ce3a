// `Lanes<T>`: as many numbers as a kernel works on at once, with ordinary operators.
//
// A file named *-inl.hpp is compiled once for each kernel, into a namespace of that kernel's name:
// over Highway's vectors where Highway is iterating through its targets, and otherwise over single
// numbers. Such a file wraps its code in PIXELLIPSE_BEGIN_KERNEL and PIXELLIPSE_END_KERNEL. Most
// are included from one place and have no guard. The few that are shared have Highway's, as below.
//
// Floating-point lanes use only +, −, ×, ÷ and √, never fused, which round alike on every CPU.
#if defined(PIXELLIPSE_LANES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_LANES_INL
#undef PIXELLIPSE_LANES_INL
#else
#define PIXELLIPSE_LANES_INL
#endif

#ifdef HWY_NAMESPACE
#include "pixellipse/simd/vector-inl.hpp"
#else
#include "pixellipse/simd/single.hpp"
#endif

#include "pixellipse/simd/intervals-inl.hpp"
#include "pixellipse/simd/wide-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// The scalar kernel of a build for size, which may have little flash and little stack.
inline constexpr bool is_firmware = built_for_size && Lanes<float>::count == 1;

/// The nearest whole number, of one under 2²². Adding `rounder` pushes out the fraction.
template <class Real>
PIXELLIPSE_INLINE Lanes<Real> rounded(Lanes<Real> value) {
  constexpr Real rounder = sizeof(Real) == sizeof(double) ? 0x1.8p52F : 0x1.8p23F;
  return value + rounder - rounder;
}

PIXELLIPSE_END_KERNEL

#endif
