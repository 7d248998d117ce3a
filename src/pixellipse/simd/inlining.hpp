// Lanes stay in registers only while no call lies between their uses.
//
//   PIXELLIPSE_INLINE   before a function: always inline it
//   PIXELLIPSE_LAMBDA   after a lambda's parameters: the same
//   PIXELLIPSE_FLATTEN   before a function: inline all that it calls, but never the function itself
#pragma once

// In a debug or sanitized build, all that inlining would only cost minutes and gigabytes.
#if defined(__OPTIMIZE__) && !defined(PIXELLIPSE_SANITIZE)
#define PIXELLIPSE_INLINE [[gnu::always_inline]] inline
#define PIXELLIPSE_LAMBDA __attribute__((always_inline))
#define PIXELLIPSE_FLATTEN [[gnu::noinline, gnu::flatten]]
#else
#define PIXELLIPSE_INLINE inline
#define PIXELLIPSE_LAMBDA
#define PIXELLIPSE_FLATTEN
#endif
