// What the library takes from GCC and Clang, and does without elsewhere. PIXELLIPSE_PORTABLE does
// without it everywhere.
#pragma once

#if defined(__GNUC__) && !defined(PIXELLIPSE_PORTABLE)
#define PIXELLIPSE_GNU 1
#define PIXELLIPSE_ATTRIBUTE(...) __attribute__((__VA_ARGS__))
#define PIXELLIPSE_UNROLL _Pragma("GCC unroll 16")
#else
#define PIXELLIPSE_GNU 0
#define PIXELLIPSE_ATTRIBUTE(...)
#define PIXELLIPSE_UNROLL
#endif

// For small functions of doubles. A compiler takes their arithmetic to be a few bytes, but on a
// microcontroller each operation is a call.
#ifdef __OPTIMIZE_SIZE__
#define PIXELLIPSE_COMPACT PIXELLIPSE_ATTRIBUTE(noinline)
#else
#define PIXELLIPSE_COMPACT
#endif

namespace pixellipse::detail {

// These two have no effect that GCC can see, so it drops any call that it has not inlined at once.

/// Lets the compiler rely on a condition.
PIXELLIPSE_ATTRIBUTE(always_inline) inline void assume([[maybe_unused]] bool condition) noexcept {
#if PIXELLIPSE_GNU
  if (!condition) {
    __builtin_unreachable();
  }
#endif
}

/// Starts to fetch memory that will soon be written. Any address will do.
///
/// It pays even just before the store. Stores leave a core in order, so on some CPUs each waits for
/// the cache miss of the one before, whereas many prefetches are under way at once.
PIXELLIPSE_ATTRIBUTE(always_inline)
inline void prefetch([[maybe_unused]] const void* address) noexcept {
#if PIXELLIPSE_GNU && \
    !(defined(__ARM_ARCH_PROFILE) && __ARM_ARCH_PROFILE == 'M')  // It has no cache.
  __builtin_prefetch(address, 1);
#endif
}

}  // namespace pixellipse::detail
