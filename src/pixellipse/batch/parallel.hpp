// Threads, from oneTBB where the build has it. Its workers sleep when there is nothing to do.
#pragma once

#include <cstddef>
#include <functional>

namespace pixellipse::detail {

/// 1 in a build without threads.
int core_count();

/// Calls `work` once with each index below `count`, on up to `threads` threads, which take about
/// `grain` indices at a time.
void parallel_for(std::size_t count, std::size_t grain, int threads,
                  const std::function<void(std::size_t)>& work);

}  // namespace pixellipse::detail
