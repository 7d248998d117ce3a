#include "pixellipse/batch/parallel.hpp"

#ifdef PIXELLIPSE_HAS_TBB
#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>
#endif

namespace pixellipse::detail {

int core_count() {
#ifdef PIXELLIPSE_HAS_TBB
  static const int cores = tbb::info::default_concurrency();
  return cores;
#else
  return 1;
#endif
}

void parallel_for(std::size_t count, [[maybe_unused]] std::size_t grain,
                  [[maybe_unused]] int threads, const std::function<void(std::size_t)>& work) {
  const auto work_on = [&work](std::size_t first, std::size_t end) {
    for (std::size_t index = first; index < end; ++index) {
      work(index);
    }
  };
#ifdef PIXELLIPSE_HAS_TBB
  if (threads > 1 && count > grain) {
    using Range = tbb::blocked_range<std::size_t>;
    const auto share_out = [&] {
      tbb::parallel_for(
          Range{0, count, grain}, [&](const Range& range) { work_on(range.begin(), range.end()); },
          tbb::simple_partitioner{});
    };
    if (threads >= tbb::this_task_arena::max_concurrency()) {
      share_out();
    } else {
      tbb::task_arena{threads}.execute(share_out);
    }
    return;
  }
#endif
  work_on(0, count);
}

}  // namespace pixellipse::detail
