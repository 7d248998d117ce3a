// The methods for shapes that are defined by distance. Each kernel compiles them apart from its
// others, from scan-inl.hpp, so that a program that never takes them need not link them.
#if defined(PIXELLIPSE_DISTANCE_METHODS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_DISTANCE_METHODS_INL
#undef PIXELLIPSE_DISTANCE_METHODS_INL
#else
#define PIXELLIPSE_DISTANCE_METHODS_INL
#endif

#include "pixellipse/raster/arc/sector.hpp"
#include "pixellipse/simd/lanes-inl.hpp"
#include "pixellipse/sink.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// A stroke without antialiasing, whole or cut along rays. `sector` is null for a whole shape.
void scan_contours(const Shape& shape, const LocalEllipse& local, const Sector* sector, Order order,
                   RunSink& sink);

/// Any other: its edge pixels are measured.
void scan_coverage(const Shape& shape, const LocalEllipse& local, const Sector* sector, Order order,
                   RunSink& sink);

PIXELLIPSE_END_KERNEL
#endif
