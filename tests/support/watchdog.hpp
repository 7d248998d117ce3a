#pragma once

#include <chrono>
#include <functional>
#include <string>

namespace pixellipse::testing {

/// Turns a call that never returns into a failure. If one outlives its limit, the program prints
/// `describe()` and aborts. The limit is no measure of speed: the slowest emulator is far within
/// it.
class Watchdog {
 public:
  explicit Watchdog(std::function<std::string()> describe,
                    std::chrono::milliseconds limit = std::chrono::seconds{30});
  Watchdog(const Watchdog&) = delete;
  Watchdog& operator=(const Watchdog&) = delete;
  ~Watchdog();

 private:
  friend class Watcher;

  std::function<std::string()> describe_;
  std::chrono::steady_clock::time_point deadline_;
};

}  // namespace pixellipse::testing
