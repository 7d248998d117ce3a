#include "window/canvas/painter.hpp"

#include <utility>

namespace pixellipse::window {
namespace {

/// A picture that takes longer than this shows its progress, and yields to an edit.
constexpr std::chrono::milliseconds long_time{250};

/// Whether two jobs differ in no more than the moment and the zoom.
bool same_work(const Job& one, const Job& other) {
  return one.scene == other.scene && one.subject == other.subject &&
         one.options.kernel == other.options.kernel && one.options.threads == other.options.threads;
}

}  // namespace

Painter::Painter() : thread_{[this](const std::stop_token& stop) { work(stop); }} {}

void Painter::offer(const Job& job) {
  if (job_) {
    if (progress() && !same_work(job, *job_)) {
      cut_short();
    }
    return;
  }
  const std::scoped_lock lock{mutex_};
  job_ = job;
  started_ = Clock::now();
  progress_ = 0;
  cut_ = false;
  turn_ = Turn::painter;
  changed_.notify_all();
}

bool Painter::take(std::unique_ptr<Picture>& picture, measure::Seconds patience) {
  std::unique_lock lock{mutex_};
  if (!busy() || !changed_.wait_for(lock, patience, [this] { return turn_ == Turn::owner; })) {
    return false;
  }
  turn_ = Turn::nobody;
  job_.reset();
  if (failure_) {
    std::rethrow_exception(std::exchange(failure_, nullptr));
  }
  std::swap(picture, picture_);
  return true;
}

std::optional<double> Painter::progress() const {
  if (busy() && Clock::now() - started_ > long_time) {
    return progress_.load();
  }
  return std::nullopt;
}

void Painter::work(const std::stop_token& stop) {
  std::unique_lock lock{mutex_};
  while (changed_.wait(lock, stop, [this] { return turn_ == Turn::painter; })) {
    lock.unlock();
    try {
      paint(job_.value(), *picture_, [&](double share) {
        progress_ = share;
        return !cut_ && !stop.stop_requested();
      });
    } catch (const std::exception&) {
      failure_ = std::current_exception();
    }
    lock.lock();
    turn_ = Turn::owner;
    changed_.notify_all();
  }
}

}  // namespace pixellipse::window
