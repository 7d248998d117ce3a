// The caller of a job works through it, and waits only for helpers that have joined in. So a job is
// finished whether or not any helper could be started, or ever wakes.
#include <algorithm>
#include <array>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <mutex>
#include <thread>

#include "pixellipse/batch/parallel.hpp"

#if defined(__unix__) || defined(__APPLE__)
#define PIXELLIPSE_HAS_FORK
#include <pthread.h>
#include <sched.h>
#endif

namespace pixellipse::detail {
namespace {

struct Job {
  std::size_t count;
  const std::function<void(std::size_t)>& work;
  int vacancies;  ///< How many more helpers may join.
  std::atomic<std::size_t> next = 0;

  void work_through() noexcept {
    for (std::size_t index = next++; index < count; index = next++) {
      work(index);
    }
  }
};

/// Helpers for one job at a time.
class Pool {
 public:
  /// Does the whole job, alone if another job has the helpers.
  void run(Job& job) {
    std::unique_lock lock{mutex_};
    if (taken_) {
      lock.unlock();
      job.work_through();
      return;
    }
    hire(job.vacancies);
    taken_ = true;
    open_job_ = &job;
    ++jobs_posted_;
    lock.unlock();
    posted_.notify_all();
    job.work_through();
    lock.lock();
    open_job_ = nullptr;
    await(left_, lock, [this] { return working_ == 0; });
    taken_ = false;
  }

 private:
  /// Waking a thread can take a tenth of a frame's batch, so it stays awake about that long.
  template <class Ready>
  static void await(std::condition_variable& signal, std::unique_lock<std::mutex>& lock,
                    Ready ready) {
    using Clock = std::chrono::steady_clock;
    lock.unlock();
    const auto bedtime = Clock::now() + std::chrono::microseconds{200};
    while (!(ready() && lock.try_lock())) {
      if (Clock::now() >= bedtime) {
        lock.lock();
        break;
      }
      std::this_thread::yield();
    }
    signal.wait(lock, ready);
  }

  void hire(int wanted) {
    try {
      for (; helpers_ < wanted; ++helpers_) {
        std::thread{[this] { help(); }}.detach();
      }
    } catch (const std::exception&) {
      return;  // There is no room for another thread. The next job will try again.
    }
  }

  [[noreturn]] void help() {
    std::unique_lock lock{mutex_};
    for (;;) {
      const unsigned seen = jobs_posted_;
      if (Job* const job = open_job_; job != nullptr && job->vacancies > 0) {
        --job->vacancies;
        ++working_;
        lock.unlock();
        job->work_through();
        lock.lock();
        --working_;
        left_.notify_one();
      }
      await(posted_, lock, [&] { return jobs_posted_ != seen; });
    }
  }

  // The mutex guards every change. The atomics are also read without it, by those still awake.
  std::mutex mutex_;
  std::condition_variable posted_;
  std::condition_variable left_;
  bool taken_ = false;
  Job* open_job_ = nullptr;
  int helpers_ = 0;
  std::atomic<unsigned> jobs_posted_ = 0;
  std::atomic<int> working_ = 0;
};

/// The pool is never destroyed, so a batch may run at any time until the process ends.
Pool& pool() {
  alignas(Pool) static std::array<std::byte, sizeof(Pool)> storage;
  static Pool* const instance = [] {
#ifdef PIXELLIPSE_HAS_FORK
    // A forked child has none of the helpers, and one of them may have held the mutex.
    pthread_atfork(nullptr, nullptr, [] { new (storage.data()) Pool; });
#endif
    return new (storage.data()) Pool;
  }();
  return *instance;
}

}  // namespace

int core_count() {
  static const int cores = [] {
#ifdef __linux__
    if (cpu_set_t allowed; sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
      return CPU_COUNT(&allowed);
    }
#endif
    return std::max(static_cast<int>(std::thread::hardware_concurrency()), 1);
  }();
  return cores;
}

void parallel_for(std::size_t count, int threads, const std::function<void(std::size_t)>& work) {
  const auto workers = static_cast<int>(std::min(count, static_cast<std::size_t>(threads)));
  Job job{.count = count, .work = work, .vacancies = workers - 1};
  if (workers > 1) {
    pool().run(job);
  } else {
    job.work_through();
  }
}

}  // namespace pixellipse::detail
