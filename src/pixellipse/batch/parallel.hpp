// The threads of a batch. They start when first needed, and sleep when there is nothing to do.
#pragma once

#include <cstddef>
#include <functional>

namespace pixellipse::detail {

/// The cores that this process may use; 1 in a build without threads.
int core_count();

/// Calls `work`, which must not throw, once with each index below `count`. The caller takes part,
/// and up to `threads` − 1 others help if they can be had.
void parallel_for(std::size_t count, int threads, const std::function<void(std::size_t)>& work);

}  // namespace pixellipse::detail
