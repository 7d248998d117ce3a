// The threads of a batch. None outlives the call that starts it, and nothing is kept between calls,
// so the host may fork, exit or unload the library as if it had no threads.
#pragma once

#include <cstddef>
#include <functional>

namespace pixellipse::detail {

/// The cores that the calling thread may use now; 1 in a build without threads.
int core_count();

/// Calls `work`, which must not throw, once with each index below `count`. The caller takes part,
/// and up to `threads` − 1 others help if they can be started.
void parallel_for(std::size_t count, int threads, const std::function<void(std::size_t)>& work);

}  // namespace pixellipse::detail
