#include "window/base/worker.hpp"

#include <algorithm>
#include <system_error>
#include <utility>

namespace pixellipse::window {

Worker::Worker() {
  try {
    thread_ = use_threads ? std::thread{&Worker::serve, this} : std::thread{};
  } catch (const std::system_error&) {
    return;  // As in a browser: `finish` then takes the steps.
  }
}

Worker::~Worker() {
  if (has_thread()) {
    cancel();
    {
      const std::scoped_lock lock{mutex_};
      closing_ = true;
    }
    changed_.notify_all();
    thread_.join();
  }
}

void Worker::start(Step step) {
  step_ = std::move(step);
  progress_ = 0;
  cancelled_ = false;
  {
    const std::scoped_lock lock{mutex_};
    running_ = true;
  }
  changed_.notify_all();
}

void Worker::cancel() {
  cancelled_ = true;
  hold(false);
}

void Worker::hold(bool hold) {
  const std::scoped_lock lock{mutex_};
  if (std::exchange(held_, hold) && !hold) {
    changed_.notify_all();
  }
}

bool Worker::resting() {
  const std::scoped_lock lock{mutex_};
  return !stepping_ && (held_ || !running_);
}

bool Worker::finish(Seconds patience) {
  if (!busy()) {
    return false;
  }
  std::unique_lock lock{mutex_};
  if (has_thread()) {
    changed_.wait_for(lock, patience, [this] { return !running_; });
  } else {
    const auto end = std::chrono::steady_clock::now() + std::max(patience, turn);
    do {
      running_ = take_step();
    } while (running_ && std::chrono::steady_clock::now() < end);
  }
  if (running_) {
    return false;
  }
  step_ = nullptr;
  if (failure_) {
    std::rethrow_exception(std::exchange(failure_, nullptr));
  }
  return true;
}

/// Returns whether the job goes on.
bool Worker::take_step() {
  try {
    const bool stop = cancelled_;
    progress_ = step_(stop);
    return !stop && progress_ < 1;
  } catch (const std::exception&) {
    failure_ = std::current_exception();
    return false;
  }
}

void Worker::serve() {
  std::unique_lock lock{mutex_};
  while (!closing_ || running_) {
    if (!running_ || held_) {
      changed_.wait(lock);
      continue;
    }
    stepping_ = true;
    lock.unlock();
    const bool goes_on = take_step();
    lock.lock();
    stepping_ = false;
    running_ = goes_on;
    changed_.notify_all();
  }
}

}  // namespace pixellipse::window
