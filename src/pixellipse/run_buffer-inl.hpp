// The `RunTaker` for any `RunSink`.
#if defined(PIXELLIPSE_RUN_BUFFER_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_RUN_BUFFER_INL
#undef PIXELLIPSE_RUN_BUFFER_INL
#else
#define PIXELLIPSE_RUN_BUFFER_INL
#endif

#include <array>
#include <utility>

#include "pixellipse/simd/lanes-inl.hpp"
#include "pixellipse/sink.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// How many runs go to a sink together. A kernel of single lanes may have little stack.
inline constexpr std::size_t runs_at_once = Lanes<float>::count > 1 ? max_runs
                                            : built_for_size        ? 4
                                                                    : 16;

/// The same for shares.
inline constexpr std::size_t shares_at_once =
    Lanes<float>::count > 1 ? max_shares : 2 * runs_at_once;

/// Gathers solid runs, so that a sink is called once for many.
class RunBuffer {
 public:
  /// Pixels will count from this one.
  explicit RunBuffer(RunSink& sink, int origin_x = 0, int origin_y = 0)
      : sink_{sink}, origin_x_{origin_x}, origin_y_{origin_y} {}

  /// As `RunTaker` asks.
  template <class Source>
  PIXELLIPSE_INLINE void take_runs(Source source) {
    std::size_t size = size_;  // Copies, which the stores below cannot alias.
    source([&, origin_x = origin_x_, origin_y = origin_y_](int y, int x, int length)
               PIXELLIPSE_LAMBDA {
                 runs_[size] = {y + origin_y, x + origin_x, length, Run::solid};
                 size += length > 0 ? 1U : 0U;
                 if (size == runs_.size()) [[unlikely]] {
                   sink_.put_runs({runs_.data(), std::exchange(size, 0)}, {});
                 }
               });
    size_ = size;
  }

  void add(int y, int x, int length) {
    take_runs([=](auto put) PIXELLIPSE_LAMBDA { put(y, x, length); });
  }

  void flush() {
    sink_.put_runs({runs_.data(), size_}, {});
    size_ = 0;
  }

 private:
  RunSink& sink_;
  int origin_x_;
  int origin_y_;
  std::size_t size_ = 0;
  std::array<Run, std::min(runs_at_once, max_runs / 2)> runs_;
};

PIXELLIPSE_END_KERNEL
#endif
