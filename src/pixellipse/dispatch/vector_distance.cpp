// The vector kernels' methods for strokes and antialiasing, once for each instruction set.
#include "pixellipse/dispatch/targets.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "pixellipse/dispatch/vector_distance.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#if HWY_TARGET & PIXELLIPSE_TARGETS
#include "pixellipse/dispatch/by_distance-inl.hpp"
#endif
