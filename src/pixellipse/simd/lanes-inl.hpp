// `Lanes<T>`: as many numbers as a kernel works on at once, with ordinary operators.
//
// A file named *-inl.hpp is compiled once for each kernel, into a namespace of that kernel's name:
// over Highway's vectors where Highway is iterating through its targets, and otherwise over single
// numbers. Such a file has Highway's toggling include guard, and wraps its code in
// PIXELLIPSE_BEGIN_KERNEL and PIXELLIPSE_END_KERNEL.
//
// Floating-point lanes use only +, −, ×, ÷ and √, never fused, which round alike on every CPU.
#ifdef HWY_NAMESPACE
#include "pixellipse/simd/vector-inl.hpp"
#else
#include "pixellipse/simd/single.hpp"
#endif
