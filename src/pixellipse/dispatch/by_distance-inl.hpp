// The methods for shapes that are defined by distance. Each kernel compiles them apart from its
// others, so that a program that never takes them need not link them.

#include "pixellipse/dispatch/plan.hpp"
#include "pixellipse/simd/lanes-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// A shape without antialiasing or dashes. `sector` is null for a whole one.
void scan_contours(const Shape& shape, const LocalEllipse& local, const Sector* sector, Order order,
                   RunSink& sink);

/// Any other. Its runs always come in order.
void scan_coverage(const Plan& plan, RunSink& sink);

PIXELLIPSE_END_KERNEL
