#include <algorithm>
#include <atomic>
#include <mutex>
#include <thread>
#include <vector>

#include "pixellipse/batch/parallel.hpp"

#if defined(__unix__) || defined(__APPLE__)
#define PIXELLIPSE_POSIX
#include <pthread.h>
#include <sched.h>

#include <csignal>
#endif

namespace pixellipse::detail {
namespace {

/// Runs `start` with signals blocked, so that the threads it starts never take one of the host's.
/// Faults are left alone: only the thread that causes one can handle it.
void with_signals_blocked(auto start) noexcept {
#ifdef PIXELLIPSE_POSIX
  sigset_t blocked;
  sigset_t before;
  sigfillset(&blocked);
  for (const int fault : {SIGBUS, SIGFPE, SIGILL, SIGSEGV, SIGSYS, SIGTRAP}) {
    sigdelset(&blocked, fault);
  }
  pthread_sigmask(SIG_BLOCK, &blocked, &before);
  start();
  pthread_sigmask(SIG_SETMASK, &before, nullptr);
#else
  start();
#endif
}

/// Runs `wait` to its end, even if the host cancels this thread meanwhile.
void without_cancellation(auto wait) {
#if defined(PIXELLIPSE_POSIX) && defined(PTHREAD_CANCEL_DISABLE)
  int before = 0;
  pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &before);
  wait();
  pthread_setcancelstate(before, &before);
#else
  wait();
#endif
}

/// Linux often queues a new thread behind its busy creator, though another core is idle. Denying it
/// the creator's core for a moment moves it. The thread must not end meanwhile.
void move_off_this_core([[maybe_unused]] std::thread& helper) {
#if defined(__linux__) && !defined(__ANDROID__)
  cpu_set_t allowed;
  if (const int core = sched_getcpu();
      core >= 0 && sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
    cpu_set_t others = allowed;
    CPU_CLR(static_cast<std::size_t>(core), &others);
    pthread_setaffinity_np(helper.native_handle(), sizeof others, &others);
    pthread_setaffinity_np(helper.native_handle(), sizeof allowed, &allowed);
  }
#endif
}

}  // namespace

int core_count() {
#ifdef __linux__
  if (cpu_set_t allowed; sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
    return CPU_COUNT(&allowed);
  }
#endif
  return std::max(static_cast<int>(std::thread::hardware_concurrency()), 1);
}

void parallel_for(std::size_t count, int threads, const std::function<void(std::size_t)>& work) {
  std::atomic<std::size_t> next = 0;
  const auto work_through = [&]() noexcept {
    for (std::size_t index = next++; index < count; index = next++) {
      work(index);
    }
  };
  const std::size_t workers = std::min(count, static_cast<std::size_t>(threads));
  if (workers <= 1) {
    work_through();
    return;
  }
  std::mutex starting;
  const auto help = [&] {
    work_through();
    const std::lock_guard until_all_have_started{starting};
  };
  std::vector<std::thread> helpers;
  with_signals_blocked([&] {
    const std::lock_guard lock{starting};
    try {
      while (helpers.size() + 1 < workers) {
        move_off_this_core(helpers.emplace_back(help));
      }
    } catch (const std::exception&) {
      return;  // There is no room for another thread, so the others do its share.
    }
  });
  work_through();
  without_cancellation([&] {
    for (std::thread& helper : helpers) {
      helper.join();
    }
  });
}

}  // namespace pixellipse::detail
