#include "pixellipse/batch/parallel.hpp"

namespace pixellipse::detail {

int core_count() {
  return 1;
}

void parallel_for(std::size_t count, int /*threads*/,
                  const std::function<void(std::size_t)>& work) {
  for (std::size_t index = 0; index < count; ++index) {
    work(index);
  }
}

}  // namespace pixellipse::detail
