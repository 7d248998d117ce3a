#include "support/watchdog.hpp"

#include <condition_variable>
#include <cstdio>
#include <cstdlib>
#include <mutex>
#include <set>
#include <thread>
#include <utility>

namespace pixellipse::testing {

/// The one thread that looks at every watchdog, ten times a second.
class Watcher {
 public:
  static Watcher& instance() {
    static Watcher watcher;
    return watcher;
  }

  ~Watcher() {
    locked([this] { ending_ = true; });
    ended_.notify_one();
    thread_.join();
  }

  void add(const Watchdog* watchdog) {
    locked([&] { watchdogs_.insert(watchdog); });
  }

  void remove(const Watchdog* watchdog) {
    locked([&] { watchdogs_.erase(watchdog); });
  }

 private:
  template <typename Change>
  void locked(Change change) {
    const std::scoped_lock lock{mutex_};
    change();
  }

  void watch() {
    std::unique_lock lock{mutex_};
    while (!ended_.wait_for(lock, std::chrono::milliseconds{100}, [this] { return ending_; })) {
      for (const Watchdog* watchdog : watchdogs_) {
        if (std::chrono::steady_clock::now() > watchdog->deadline_) {
          std::fprintf(stderr, "This did not return: %s\n", watchdog->describe_().c_str());
          std::abort();
        }
      }
    }
  }

  std::mutex mutex_;
  std::condition_variable ended_;
  std::set<const Watchdog*> watchdogs_;
  bool ending_ = false;
  std::thread thread_{[this] { watch(); }};
};

Watchdog::Watchdog(std::function<std::string()> describe, std::chrono::milliseconds limit)
    : describe_{std::move(describe)}, deadline_{std::chrono::steady_clock::now() + limit} {
  Watcher::instance().add(this);
}

Watchdog::~Watchdog() {
  Watcher::instance().remove(this);
}

}  // namespace pixellipse::testing
