#include <algorithm>
#include <atomic>
#include <optional>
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

using Job = std::function<void()>;

#ifdef PIXELLIPSE_POSIX

using Thread = pthread_t;

/// Drawing needs a third of this. Some systems give a thread only 128 KiB, as musl does.
constexpr std::size_t least_stack = 512 << 10;

/// Gives nothing if the system refuses. The thread blocks every signal, so that it never takes one
/// of the host's, but for faults: only the thread that causes one can handle it.
std::optional<Thread> start(Job& job) {
  pthread_attr_t attributes;
  if (pthread_attr_init(&attributes) != 0) {
    return {};
  }
  // A larger default stays, since the host's thread-local data may need its room.
  std::size_t stack = 0;
  pthread_attr_getstacksize(&attributes, &stack);
  pthread_attr_setstacksize(&attributes, std::max(stack, least_stack));

  sigset_t blocked;
  sigset_t before;
  sigfillset(&blocked);
  for (const int fault : {SIGBUS, SIGFPE, SIGILL, SIGSEGV, SIGSYS, SIGTRAP}) {
    sigdelset(&blocked, fault);
  }
  const auto run = [](void* own) -> void* {
    (*static_cast<Job*>(own))();
    return nullptr;
  };
  Thread thread{};
  pthread_sigmask(SIG_BLOCK, &blocked, &before);
  const int error = pthread_create(&thread, &attributes, run, &job);
  pthread_sigmask(SIG_SETMASK, &before, nullptr);
  pthread_attr_destroy(&attributes);
  return error == 0 ? std::optional{thread} : std::nullopt;
}

/// Waits to the end, even if the host cancels the waiting thread meanwhile.
void join(Thread& thread) {
#ifdef PTHREAD_CANCEL_DISABLE
  int before = 0;
  pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &before);
  pthread_join(thread, nullptr);
  pthread_setcancelstate(before, &before);
#else
  pthread_join(thread, nullptr);
#endif
}

#else

using Thread = std::thread;  // Windows gives it the main thread's stack size.

std::optional<Thread> start(Job& job) {
#ifdef __cpp_exceptions
  try {
    return Thread{job};
  } catch (const std::exception&) {
    return {};
  }
#else
  return Thread{job};
#endif
}

void join(Thread& thread) {
  thread.join();
}

#endif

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
  Job work_through = [&]() noexcept {
    for (std::size_t index = next++; index < count; index = next++) {
      work(index);
    }
  };
  // If the system refuses a helper, the others do its share.
  const std::size_t workers = std::min(count, static_cast<std::size_t>(threads));
  std::vector<std::optional<Thread>> helpers(workers > 1 ? workers - 1 : 0);
  for (std::optional<Thread>& helper : helpers) {
    helper = start(work_through);
  }
  work_through();
  for (std::optional<Thread>& helper : helpers) {
    if (helper) {
      join(*helper);
    }
  }
}

}  // namespace pixellipse::detail
