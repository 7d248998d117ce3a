// Lanes stay in registers only while no call lies between their uses.
//
//   PIXELLIPSE_INLINE     before a function: always inline it
//   PIXELLIPSE_LAMBDA     after a lambda's parameters: the same
//   PIXELLIPSE_NOINLINE   before a function: never inline it
//   PIXELLIPSE_FLATTEN    likewise, but inline all that it calls
//   PIXELLIPSE_PER_PIXEL  in place of either of the first two: inline it even in a build for size
#pragma once

#include "pixellipse/compiler.hpp"

#define PIXELLIPSE_NOINLINE PIXELLIPSE_ATTRIBUTE(noinline)

// In a build for size the compiler knows best. In a debug or sanitized one, all that inlining would
// only cost minutes and gigabytes.
#if defined(__OPTIMIZE_SIZE__)
#define PIXELLIPSE_INLINE inline
#define PIXELLIPSE_LAMBDA
#define PIXELLIPSE_FLATTEN PIXELLIPSE_NOINLINE
#define PIXELLIPSE_PER_PIXEL PIXELLIPSE_ATTRIBUTE(always_inline)
#elif defined(__OPTIMIZE__) && !defined(PIXELLIPSE_SANITIZE)
#define PIXELLIPSE_INLINE PIXELLIPSE_ATTRIBUTE(always_inline) inline
#define PIXELLIPSE_LAMBDA PIXELLIPSE_ATTRIBUTE(always_inline)
#define PIXELLIPSE_FLATTEN PIXELLIPSE_ATTRIBUTE(noinline, flatten)
#define PIXELLIPSE_PER_PIXEL PIXELLIPSE_ATTRIBUTE(always_inline)
#else
#define PIXELLIPSE_INLINE inline
#define PIXELLIPSE_LAMBDA
#define PIXELLIPSE_FLATTEN
#define PIXELLIPSE_PER_PIXEL
#endif

namespace pixellipse::detail {

/// Whether the library is optimised for size, as firmware is. It then spares flash and stack at
/// some cost in speed. No pixel changes.
#ifdef __OPTIMIZE_SIZE__
inline constexpr bool built_for_size = true;
#else
inline constexpr bool built_for_size = false;
#endif

}  // namespace pixellipse::detail
