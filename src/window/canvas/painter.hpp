#pragma once

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstdint>
#include <exception>
#include <memory>
#include <mutex>
#include <optional>
#include <thread>

#include "window/canvas/picture.hpp"

namespace pixellipse::window {

/// Paints one job at a time on a thread of its own, so that no scene can hold up the panels.
class Painter {
 public:
  Painter();

  /// Starts the job if the painter is idle. If it has long been busy with a picture that an edit
  /// has made obsolete, that one is cut short instead, to make way.
  void offer(const Job& job);

  /// Ends the picture in hand after its present slice.
  void cut_short() { cut_ = true; }

  /// Swaps the finished picture, if one comes within `patience`, into `picture`.
  /// Throws what painting it threw.
  bool take(std::unique_ptr<Picture>& picture, measure::Seconds patience = {});

  /// Whether a job was started and has not been taken.
  [[nodiscard]] bool busy() const { return job_.has_value(); }

  /// The share that is done, once a picture has taken long enough for that to be worth showing.
  [[nodiscard]] std::optional<double> progress() const;

 private:
  using Clock = std::chrono::steady_clock;
  enum class Turn : std::uint8_t { nobody, painter, owner };

  void work(const std::stop_token& stop);

  std::mutex mutex_;
  std::condition_variable_any changed_;
  Turn turn_ = Turn::nobody;  // Who may touch `picture_` and `failure_`.
  std::optional<Job> job_;    // Changed by the owner, and never in the painter's turn.
  std::unique_ptr<Picture> picture_ = std::make_unique<Picture>();
  std::exception_ptr failure_;
  Clock::time_point started_;
  std::atomic<double> progress_ = 0;
  std::atomic<bool> cut_ = false;
  std::jthread thread_;  // Last, so that it ends first.
};

}  // namespace pixellipse::window
