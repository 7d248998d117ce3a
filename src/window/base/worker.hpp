#pragma once

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>

namespace pixellipse::window {

/// Runs one job at a time in the background; all that the window must not wait for goes through
/// this class. The job has a thread of its own or, where none can be started, takes turns with the
/// frames. The owner leaves the job's data alone from `start` until `finish` has returned true.
class Worker {
 public:
  using Seconds = std::chrono::duration<double>;

  /// Does a short piece of the job, and returns the share that is done: 1 ends it. After `cancel`
  /// it is called one last time, with `stop` set.
  using Step = std::function<double(bool stop)>;

  static constexpr Seconds forever = std::chrono::hours{24};

  /// Without a thread, each call of `finish` gives the job at least this long.
  static constexpr Seconds turn{0.006};

  /// Clear this to make new workers behave as they do where there are no threads.
  static inline bool use_threads = true;

  Worker();
  ~Worker();
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;

  /// The worker must not be busy.
  void start(Step step);
  void cancel();

  /// While held, the job takes no further step on its thread. `cancel` ends the hold.
  void hold(bool hold);

  /// Whether no step is under way on the thread, or about to be.
  [[nodiscard]] bool resting();

  /// Call once a frame. Returns true once for each job, if it ends within `patience`, or throws
  /// what the job threw.
  bool finish(Seconds patience = {});

  [[nodiscard]] bool busy() const { return static_cast<bool>(step_); }
  [[nodiscard]] bool has_thread() const { return thread_.joinable(); }

  /// What the latest step returned.
  [[nodiscard]] double progress() const { return progress_; }

 private:
  bool take_step();
  void serve();

  Step step_;
  std::exception_ptr failure_;
  std::atomic<double> progress_ = 0;
  std::atomic<bool> cancelled_ = false;
  std::mutex mutex_;  // Guards the flags below.
  std::condition_variable changed_;
  bool running_ = false;
  bool stepping_ = false;
  bool held_ = false;
  bool closing_ = false;
  std::thread thread_;
};

}  // namespace pixellipse::window
