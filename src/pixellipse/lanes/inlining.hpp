// Lanes stay in registers only while no call lies between their uses.
#pragma once

/// Before a function, and after a lambda's parameters: always inline it.
#define PIXELLIPSE_INLINE [[gnu::always_inline]] inline
#define PIXELLIPSE_LAMBDA __attribute__((always_inline))

/// Before a function: inline all that it calls, but never the function itself.
#define PIXELLIPSE_METHOD [[gnu::noinline, gnu::flatten]]
