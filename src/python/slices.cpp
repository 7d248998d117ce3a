#include "python/slices.hpp"

#include <chrono>

#include "python/gil.hpp"

namespace pixellipse::python {

void interruptibly(const std::function<bool()>& step) {
  // Taking the GIL back can mean a wait of 5 ms, so it is not done after every short step.
  using Clock = std::chrono::steady_clock;
  constexpr std::chrono::milliseconds turn{40};
  while (true) {
    {
      const WithoutGil released;
      for (const auto end = Clock::now() + turn; Clock::now() < end;) {
        if (!step()) {
          return;
        }
      }
    }
    if (PyErr_CheckSignals() != 0) {
      throw py::error_already_set{};
    }
  }
}

}  // namespace pixellipse::python
